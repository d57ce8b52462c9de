package dev.haversack.formats.table.problem;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.ColumnLimits;
import dev.haversack.formats.table.layout.ColumnRole;
import dev.haversack.formats.table.layout.Explanation;
import dev.haversack.formats.table.layout.Header;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.Names;
import dev.haversack.formats.table.layout.Objective;
import dev.haversack.formats.table.layout.RowRole;
import dev.haversack.formats.text.NumberRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the problem that a layout describes. It reads the items' numbers exactly, and guesses nothing. */
public final class TableProblem {
    /** A problem keeps no more of its items' cells than this, which take about 10 MB. */
    private static final long KEPT_CELLS = 1_000_000;

    private final Layout layout;
    private final Header header;
    private final List<Row> items;
    private final NumberReader reader;
    /** That of the profits, then those of the constraints. */
    private final List<Integer> columns;

    private TableProblem(Layout layout) {
        this.layout = layout;
        header = layout.header();
        items = layout.rows(RowRole.ITEM);
        reader = new NumberReader(layout.grid(), layout.notation());
        columns = Stream.concat(Stream.of(layout.objective().column()), layout.constraints().stream())
                .toList();
    }

    /** The problem, with its names, cells, notes and warnings. */
    public static NamedProblem build(Layout layout, GivenRules rules) {
        return new TableProblem(layout).build(rules);
    }

    private NamedProblem build(GivenRules rules) {
        List<NumberRow> numbers = readItems();
        // A limit must be written as its column is: in the same currency, or as a percentage.
        layout.limits().forEach(limits -> limits.cells().forEach(cell -> reader.read(cell, limits.name())));
        NamedProblem problem =
                rules.isEmpty() && hasOnlyCapacities() ? plainProblem(numbers) : ruledProblem(numbers, rules);
        return withCells(problem)
                .withObjectiveName(layout.objective().name(header))
                .withNotes(joined(Explanation.notes(layout), reader.notes()))
                .withWarnings(Explanation.warnings(layout, joined(reader.warnings(), problem.warnings())));
    }

    private List<NumberRow> readItems() {
        List<String> names = columns.stream().map(header::name).toList();
        List<NumberRow> numbers = columns.stream().map(_ -> new NumberRow()).toList();
        for (Row item : items) {
            for (int k = 0; k < columns.size(); k++) {
                BigDecimal value = reader.read(item, columns.get(k), names.get(k));
                try {
                    numbers.get(k).add(value);
                } catch (IllegalArgumentException e) {
                    throw layout.grid()
                            .error(item.cell(columns.get(k)).line(), names.get(k), String.valueOf(e.getMessage()));
                }
            }
        }
        return numbers;
    }

    private boolean hasOnlyCapacities() {
        return !layout.objective().minimises()
                && layout.objective().sum().isEmpty()
                && layout.objective().tieBreak().isEmpty()
                && layout.itemRules().isEmpty()
                && layout.limits().stream()
                        .allMatch(limits -> !limits.isOnCount()
                                && limits.range().lower() == null
                                && limits.range().allowsZero());
    }

    private NamedProblem plainProblem(List<NumberRow> numbers) {
        List<String> names = columns.stream().map(header::name).toList();
        List<BigDecimal> capacities = layout.limits().stream()
                .flatMap(limits -> limits.range().ends().stream())
                .toList();
        Knapsack knapsack;
        try {
            knapsack = NumberRow.toKnapsack(numbers.getFirst(), numbers.subList(1, numbers.size()), capacities);
        } catch (IllegalArgumentException e) {
            throw header.error(e.getMessage() + " (the profits and constraints are " + quoteAll(names) + ")");
        }
        return NamedProblem.of(layout.grid().problemName(), knapsack)
                .withItemNames(itemNames())
                .withConstraintNames(names.subList(1, names.size()));
    }

    private NamedProblem ruledProblem(List<NumberRow> numbers, GivenRules rules) {
        Draft draft = new Draft(layout.grid().problemName(), items.size(), itemNames());
        int[] everyItem = draft.everyItem();
        for (int k = 0; k < layout.limits().size(); k++) {
            ColumnLimits limits = layout.limits().get(k);
            if (limits.isOnCount()) {
                draft.limitCount(limits.name(), everyItem, limits.range());
            } else {
                draft.limit(limits.name(), everyItem, numbers.get(k + 1).decimals(), limits.range());
            }
        }
        ItemConstraints.addTo(draft, layout, items);
        TableValues values = new TableValues(layout, items, reader);
        rules.addTo(draft, header, values);
        Objective objective = layout.objective();
        objective
                .sum()
                .ifPresentOrElse(
                        sum -> draft.optimise(sum, objective.minimises(), values),
                        () -> draft.optimise(numbers.getFirst().decimals(), objective.minimises()));
        objective.tieBreak().ifPresent(sum -> draft.breakTies(sum, objective.tieBreakMinimises(), values));
        return draft.build();
    }

    /** A name for each item, with its number standing in for a missing one; none if the table has no names. */
    private List<String> itemNames() {
        int column = layout.nameColumn();
        return IntStream.range(0, column < 0 ? 0 : items.size())
                .mapToObj(item -> {
                    String name = Names.unescape(items.get(item).text(column));
                    return name.isEmpty() ? Integer.toString(item) : name;
                })
                .toList();
    }

    private NamedProblem withCells(NamedProblem problem) {
        List<Integer> hidden = joined(layout.columns(ColumnRole.IGNORED), layout.columns(ColumnRole.LIMIT));
        List<Integer> named = header.row()
                .filled()
                .boxed()
                .filter(column -> !hidden.contains(column))
                .toList();
        List<Integer> kept =
                named.contains(layout.nameColumn()) ? named : joined(layout.columns(ColumnRole.NAMES), named);
        if ((long) kept.size() * items.size() > KEPT_CELLS) {
            return problem;
        }
        return problem.withCells(
                kept.stream()
                        .map(column -> Names.unescape(header.row().text(column)))
                        .toList(),
                Stream.concat(items.stream(), problem.indicators().stream().map(_ -> Row.BLANK))
                        .map(row -> kept.stream()
                                .map(column -> shown(row.visible(column)))
                                .toList())
                        .toList());
    }

    private static String shown(Cell cell) {
        return Names.unescape(cell.shown());
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
