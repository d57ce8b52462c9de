package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds what a grid's rows and columns mean. Each step takes what it needs from those before it, and changes nothing.
 */
public final class LayoutFinder {
    private LayoutFinder() {}

    /** The header is where {@link HeaderFinder} found it. */
    public static Layout find(Header found, ReadOptions options, GivenRules rules) {
        // The options go before anything that the table says.
        GivenColumns given = GivenColumns.of(found, options);
        Objective objective = Objective.find(found.reserving(given.all()), options);
        List<Integer> optimised = objective.columns(Goal::summed);
        Header header = DurationColumns.converted(
                found.reserving(given.all()), union(rules.timedIn(found), optimised, List.of(objective.column())));
        List<Integer> summed = union(rules.summedIn(header), optimised);
        List<Integer> inRules = union(rules.namedIn(header), objective.columns(Goal::named));

        // Limits come next, since only a column that has one holds weights.
        Body body = RowSorter.sort(header, objective);
        StatedLimits stated = StatedLimits.find(body, given, options, summed);
        if (rules.limits().isEmpty()) {
            stated.requireSome();
        }
        MainColumns main = MainColumns.find(body, given, stated, summed);
        Notation notation = Notation.of(
                header.grid(),
                options.decimalMark(),
                numbers(body, given, stated, main, union(rules.comparedIn(header), objective.columns(Goal::compared))));

        // The profits and weights tell the items from the totals.
        Map<Row, Decision<RowRole>> rows = RowRoles.decide(body, stated, main, notation);
        Items items = Items.of(body, rows, main, notation);

        // The items' cells tell which other columns state rules, and which of several limits count.
        RuleColumns.Found ruleColumns = RuleColumns.find(items, given);
        List<ColumnLimits> limits = stated.constrained().stream()
                .map(column -> CompetingLimits.settle(column, stated, items))
                .toList();
        ColumnRoles columns = new ColumnRoles(items, given, ruleColumns, limits, rules, inRules);
        return new Layout(
                header,
                body.objective(),
                notation,
                rows,
                columns.decide(),
                limits,
                ruleColumns.rules(),
                inRules,
                items.references().keys(),
                stated.notes(),
                stated.certainty(notation, rules.limits()));
    }

    @SafeVarargs
    private static List<Integer> union(List<Integer>... lists) {
        Set<Integer> all = new TreeSet<>();
        for (List<Integer> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** The cells that will be read as numbers. */
    private static Stream<Cell> numbers(
            Body body, GivenColumns given, StatedLimits stated, MainColumns main, List<Integer> compared) {
        List<Integer> columns = new ArrayList<>(main.numbers());
        columns.addAll(compared);
        columns.addAll(given.of(Role.QUANTITY));
        main.spare().stream()
                .filter(column -> RuleColumn.isQuantities(body.header(), column))
                .forEach(columns::add);
        Stream<Cell> cells = stated.otherRows().stream()
                .filter(body::hasProfit)
                .flatMap(row -> columns.stream().map(row::cell));
        return Stream.concat(cells, stated.cells());
    }

    /**
     * Whether some row would be left out as a total, of a header and items with a name, a profit and so many weights.
     */
    public static boolean findsTotals(Grid grid, int weights) {
        Header header = HeaderFinder.inFirstRow(grid, Optional.empty());
        Body body = RowSorter.sort(header, Objective.find(header, ReadOptions.defaults()));
        List<Integer> numbers = IntStream.rangeClosed(1, weights + 1).boxed().toList();
        ProfitRows rows = ProfitRows.of(body, body.rows(), new Notation('.', Optional.empty()), 0, numbers);
        return !Decision.having(TotalRows.find(body, rows), RowRole.TOTAL).isEmpty();
    }
}
