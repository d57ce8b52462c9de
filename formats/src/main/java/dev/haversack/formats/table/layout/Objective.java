package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import java.util.List;

/** The column of profits or, if it minimises, of costs. */
public record Objective(int column, boolean minimises) {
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
        return new Objective(
                column,
                options.profitColumn().isPresent()
                        ? options.minimises()
                        : Header.saysMinimise(header.row().text(column)));
    }

    boolean isIn(Row row) {
        return row.cell(column).isAmount();
    }

    /** A cost that is minimised may have a limit like any weight, so a number under it does not make an item. */
    boolean isLimitedBy(Label label) {
        return minimises
                && label.isLimit()
                && label.plain()
                && label.subject().stream().allMatch(Vocabulary.MONEY::has);
    }
}
