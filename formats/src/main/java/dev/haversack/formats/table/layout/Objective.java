package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What is optimised.
 *
 * @param column that of the profits or, if it minimises, of the costs; for a sum, its {@link LeadColumn}
 * @param sum empty if it is simply that column
 * @param mayHaveLimit whether the column may be one of weights too
 */
public record Objective(
        int column,
        boolean minimises,
        Optional<Goal> sum,
        boolean mayHaveLimit,
        Optional<Goal> tieBreak,
        boolean tieBreakMinimises) {
    static Objective find(Header header, ReadOptions options) {
        List<Integer> profits = header.profitColumns(options.profitColumn());
        if (profits.isEmpty()) {
            throw header.error("no column is left for the profits; name one with --profit COLUMN");
        }
        if (profits.size() > 1) {
            throw header.error("the profit could be any of the columns " + header.listed(profits)
                    + "; name one with --profit COLUMN, or rename one");
        }
        int column = profits.getFirst();
        boolean minimises = options.profitColumn().isPresent()
                ? options.minimises()
                : Header.saysMinimise(header.row().text(column));
        Optional<Goal> sum = options.profitColumn()
                .flatMap(text -> LeadColumn.tryRead(header, text)
                        .filter(goal ->
                                header.named(text).isEmpty() || goal.doubt().isPresent()));
        String flag = options.tieBreakMinimises() ? "--then-minimise" : "--then-maximise";
        return new Objective(
                column,
                minimises,
                sum,
                sum.isPresent() ? !LeadColumn.holdsProfits(header, column) : minimises,
                options.tieBreak().map(text -> new Goal(flag, text, header)),
                options.tieBreakMinimises());
    }

    /** Some of the columns that the sum and the tie-break speak of. */
    List<Integer> columns(Function<Goal, List<Integer>> which) {
        return Stream.concat(sum.stream(), tieBreak.stream())
                .flatMap(goal -> which.apply(goal).stream())
                .toList();
    }

    /** As the user calls it. */
    public String name(Header header) {
        return sum.map(Goal::name)
                .orElseGet(() -> header.name(column).replaceFirst("(?i)\\s*\\((?:to )?minimi[sz]ed?\\)$", ""));
    }

    boolean isIn(Row row) {
        return row.cell(column).isAmount();
    }

    /** A cost that is minimised may have a limit like any weight, so a number under it does not make an item. */
    boolean isLimitedBy(Label label) {
        return mayHaveLimit()
                && label.isLimit()
                && label.plain()
                && label.subject().stream().allMatch(Vocabulary.MONEY::has);
    }
}
