package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary.Phrases;
import dev.haversack.formats.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Recognises the second row of a header that has no merged cells to show it, as "2027, 2028" under "Cash outlay". */
final class Banners {
    private Banners() {}

    /** The banner and the own name of each column that the second row names; none if it is no such row. */
    static Map<Integer, List<String>> paths(Row top, Row below, List<Integer> profits) {
        if (profits.stream().anyMatch(column -> below.cell(column).isAmount())) {
            return Map.of();
        }
        Map<Integer, List<String>> paths = new HashMap<>();
        String banner = "";
        for (int column = top.first() + 1; column <= below.last(); column++) {
            Cell cell = below.cell(column);
            boolean continues = top.text(column).isEmpty() || isRepeated(top, below, column, column - 1);
            boolean opens = !below.text(column + 1).isEmpty()
                    && (top.text(column + 1).isEmpty() || isRepeated(top, below, column, column + 1));
            banner = cell.isEmpty() ? "" : top.text(column).isEmpty() ? banner : top.text(column);
            if (!cell.isEmpty() && !profits.contains(column) && (continues || opens)) {
                paths.put(column, banner.isEmpty() ? List.of(cell.text()) : List.of(banner, cell.text()));
            }
        }
        boolean periods = below.amounts().findAny().isPresent();
        boolean names = below.amounts().allMatch(column -> paths.containsKey(column) && isPeriod(below, column))
                && (periods || below.text(top.first()).isEmpty())
                && paths.keySet().stream().map(below::cell).allMatch(Banners::mayBeName);
        return names && paths.values().stream().anyMatch(path -> path.size() > 1) ? paths : Map.of();
    }

    /** A banner may be written over each of its columns. Words below it without a digit are then taken for units. */
    private static boolean isRepeated(Row top, Row below, int column, int neighbour) {
        return top.text(column).equals(top.text(neighbour))
                && below.text(column).chars().anyMatch(Character::isDigit);
    }

    /** A number is a name only as one of a series, such as 1, 2, 3 or 2025, 2030. Others may be limits. */
    private static boolean isPeriod(Row row, int column) {
        return follows(row.text(column - 1), row.text(column)) || follows(row.text(column), row.text(column + 1));
    }

    private static boolean follows(String earlier, String later) {
        if (!earlier.matches("\\d{1,4}") || !later.matches("\\d{1,4}")) {
            return false;
        }
        int step = Integer.parseInt(later) - Integer.parseInt(earlier);
        return step == 1 || (step > 0 && earlier.matches(Phrases.YEAR) && later.matches(Phrases.YEAR));
    }

    private static boolean mayBeName(Cell cell) {
        boolean unit = Unit.of(cell.text()).power().isPresent()
                && Words.key(cell.text()).length() <= "usd".length();
        return !unit && Sense.ofSign(cell).isEmpty() && Sense.ofLimit(cell).isEmpty();
    }
}
