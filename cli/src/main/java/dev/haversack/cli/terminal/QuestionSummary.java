package dev.haversack.cli.terminal;

import dev.haversack.cli.result.Text;
import dev.haversack.cli.whatif.Explanation;
import dev.haversack.cli.whatif.Sweep;
import dev.haversack.cli.whatif.Tables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The lines that answer {@code explain} and {@code sweep}. */
public final class QuestionSummary {
    private static final Tables TABLES = new Tables(Text::number);
    private static final int MAX_ROWS = 1000;

    private QuestionSummary() {}

    public static List<String> of(Explanation explanation) {
        List<String> lines = new ArrayList<>(Summary.of(explanation.first()));
        section(lines, "If one limit were tighter or looser:", TABLES.limits(explanation));
        section(lines, "If one decision were reversed, and the rest chosen anew:", TABLES.items(explanation));
        return closed(lines, Tables.hasUnproven(explanation), explanation.elapsed());
    }

    public static List<String> of(Sweep sweep) {
        List<String> lines = new ArrayList<>();
        lines.add(sweep.problem().name() + ": " + Text.count(sweep.points().size(), "value"));
        sweep.problem().notes().forEach(note -> lines.add("  " + note));
        lines.add("");
        List<List<String>> rows = TABLES.points(sweep);
        lines.addAll(TextTable.lines(rows, rows.getFirst().getLast().equals("items")));
        lines.add("");
        return closed(lines, Tables.hasUnproven(sweep), sweep.elapsed());
    }

    private static void section(List<String> lines, String title, List<List<String>> rows) {
        if (rows.size() > 1) {
            lines.addAll(List.of("  " + title, ""));
            lines.addAll(TextTable.lines(rows.subList(0, Math.min(rows.size(), MAX_ROWS + 1)), false));
            if (rows.size() > MAX_ROWS + 1) {
                lines.add("  and " + (rows.size() - MAX_ROWS - 1) + " more; --json and --report list them all");
            }
            lines.add("");
        }
    }

    private static List<String> closed(List<String> lines, boolean unproven, Duration elapsed) {
        lines.add(
                "  Answered in " + Text.time(elapsed) + ". " + (unproven ? Tables.LEGEND : "Every figure is proven."));
        return lines;
    }
}
