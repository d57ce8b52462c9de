package dev.haversack.formats.table.layout;

import dev.haversack.formats.InputException;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a grid's header, after turning the grid round if its items are in columns. */
public final class HeaderFinder {
    static final int SEARCHED_ROWS = 100;
    /** How far a header is looked for, to say that it comes too late. */
    private static final int SURVEYED_ROWS = 10_000;

    private HeaderFinder() {}

    public static Header find(Grid grid, Optional<String> profit) {
        Header header = likeliest(grid, profit)
                .or(() -> firstRows(grid)
                        .max(Comparator.comparingLong(HeaderFinder::words))
                        .flatMap(wordiest -> counted(wordiest, profit)))
                .orElseThrow(() -> notFound(grid, profit));
        if (isRowOfProfits(header, profit)) {
            Grid turned = grid.transposed(header.row().first());
            header = new Header(turned, 0);
            if (header.profitColumns(profit).isEmpty()) {
                throw notFound(turned, profit);
            }
        }
        return StackedHeader.join(header, profit);
    }

    /** For a grid that is known to start with its header, as that of JSON records does. */
    public static Header inFirstRow(Grid grid, Optional<String> profit) {
        Header header = new Header(grid, 0);
        if (header.profitColumns(profit).isEmpty()) {
            return counted(header, profit).orElseThrow(() -> header.lacksProfits(profit));
        }
        return header;
    }

    /** An objective that only counts needs no column of numbers. */
    private static Optional<Header> counted(Header header, Optional<String> profit) {
        return profit.flatMap(text -> LeadColumn.tryRead(header, text)).map(_ -> LeadColumn.ofOnes(header));
    }

    /** Of the first rows that name a profit column, the one with most words: a title or an item has fewer. */
    static Optional<Header> likeliest(Grid grid, Optional<String> profit) {
        return firstRows(grid)
                .filter(header -> !header.profitColumns(profit).isEmpty())
                .max(Comparator.comparingLong(HeaderFinder::words)
                        .thenComparing(
                                header -> header.row().first() < header.row().last()));
    }

    private static Stream<Header> firstRows(Grid grid) {
        return IntStream.range(0, Math.min(SEARCHED_ROWS, grid.rows().size()))
                .mapToObj(index -> new Header(grid, index));
    }

    private static long words(Header header) {
        return header.row().filled().count() - header.row().amounts().count();
    }

    /** Whether what seems a header is the word for profits followed by the profits themselves. */
    private static boolean isRowOfProfits(Header header, Optional<String> profit) {
        Row row = header.row();
        int column = row.first();
        long amounts = row.amounts().count();
        if (!header.profitColumns(profit).contains(column) || amounts == 0) {
            return false;
        }
        if (header.rowsBelow().stream().noneMatch(below -> below.cell(column).isAmount())) {
            return true;
        }
        // The constraints may be labelled with years, but then a row of names stands above.
        List<Row> above = header.rowsAbove();
        return amounts > 1
                && !above.isEmpty()
                && row.amounts().mapToObj(above.getLast()::cell).allMatch(name -> !name.isEmpty() && !name.isNumber());
    }

    private static InputException notFound(Grid grid, Optional<String> profit) {
        for (int index = SEARCHED_ROWS;
                index < Math.min(SURVEYED_ROWS, grid.rows().size());
                index++) {
            Header late = new Header(grid, index);
            if (words(late) > 1 && !late.profitColumns(profit).isEmpty()) {
                return late.error("this row looks like the header, but that must be among the first " + SEARCHED_ROWS
                        + " rows that are not blank; delete some of those above it");
            }
        }
        Optional<Header> likeliest = firstRows(grid).max(Comparator.comparingLong(HeaderFinder::words));
        if (likeliest.isEmpty() || words(likeliest.get()) < 2) {
            return grid.error(
                    grid.rows().isEmpty() ? 1 : grid.rows().getFirst().line(),
                    "a table needs a header row, such as name,profit,weight"
                            + (grid.rows().size() > SEARCHED_ROWS ? ", among its first " + SEARCHED_ROWS + " rows" : "")
                            + "; if this is no table, give --format");
        }
        return likeliest.get().lacksProfits(profit);
    }
}
