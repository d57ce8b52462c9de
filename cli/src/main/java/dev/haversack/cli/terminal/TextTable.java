package dev.haversack.cli.terminal;

import dev.haversack.cli.result.Text;
import java.util.ArrayList;
import java.util.List;

/** Sets rows in columns: the first to the left, and the others to the right. */
final class TextTable {
    private TextTable() {}

    /** @param endsInProse whether the last column is set to the left too */
    static List<String> lines(List<List<String>> rows, boolean endsInProse) {
        int[] widths = new int[rows.getFirst().size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] =
                        Math.max(widths[column], Text.printable(row.get(column)).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = Text.printable(row.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                boolean left = column == 0 || (endsInProse && column == widths.length - 1);
                line.append("  ").append(left ? cell + padding : padding + cell);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
