package dev.haversack.cli.terminal;

import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.Selection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The lines that tell a person how a solve or a check came out. */
public final class Summary {
    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = 11;
    private static final int MAX_CONSTRAINTS = 30;
    private static final int MAX_ITEMS = 1000;

    private final Selection selection;
    private final List<String> lines = new ArrayList<>();

    private Summary(Selection selection) {
        this.selection = selection;
        lines.add(selection.problem().name() + ": " + selection.shape());
        selection.problem().notes().forEach(note -> lines.add("  " + note));
        lines.add("");
        field(selection.valueLabel(), Text.number(selection.value()) + statedOptimum());
    }

    /** The summary of a solve. */
    public static List<String> of(Result result) {
        Summary summary = new Summary(result.selection());
        summary.field("bound", Text.number(result.bound()) + " (gap " + Text.gap(result.gap()) + ")");
        summary.field("status", result.status() + ", " + result.ending());
        summary.field(
                "time",
                Text.time(result.solution().elapsed()) + ", best found at "
                        + Text.time(result.solution().timeToBest()));
        return summary.finish();
    }

    /** The summary of a check, with what it found wrong. */
    public static List<String> of(Selection selection, List<String> faults) {
        Summary summary = new Summary(selection);
        summary.field("status", faults.isEmpty() ? "valid, every constraint holds" : "INVALID");
        faults.stream().limit(MAX_CONSTRAINTS).forEach(fault -> summary.field("", fault));
        return summary.finish();
    }

    private String statedOptimum() {
        BigDecimal stated = selection.problem().statedOptimum().orElse(null);
        return stated == null ? "" : " (the file's best known value is " + Text.number(stated) + ")";
    }

    private void field(String label, String value) {
        lines.add("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
    }

    private List<String> finish() {
        items();
        constraints();
        lines.add("");
        return lines;
    }

    private void items() {
        int[] chosen = selection.chosen();
        field(
                "selected",
                chosen.length + " of "
                        + Text.count(selection.problem().knapsack().items(), "item"));
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < Math.min(chosen.length, MAX_ITEMS); k++) {
            String name = selection.itemName(chosen[k]) + (k + 1 < chosen.length ? "," : "");
            if (!line.isEmpty() && 2 + LABEL_WIDTH + line.length() + name.length() >= WIDTH) {
                field("", line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(name);
        }
        if (!line.isEmpty()) {
            field("", line.toString());
        }
        if (chosen.length > MAX_ITEMS) {
            field("", "and " + (chosen.length - MAX_ITEMS) + " more; solve's --json and --output list them all");
        }
    }

    private void constraints() {
        List<Usage> usages = new ArrayList<>(selection.usages());
        if (usages.isEmpty()) {
            return;
        }
        int hidden = Math.max(0, usages.size() - MAX_CONSTRAINTS);
        if (hidden > 0) {
            usages.sort(Comparator.comparing(Usage::spare));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("constraint", "used", "limit", "spare", "share"));
        usages.subList(0, usages.size() - hidden).forEach(usage -> rows.add(usage.cells()));
        lines.add("");
        table(rows);
        if (hidden > 0) {
            lines.add("  and " + hidden + " more with no less to spare; solve's --report lists them all");
        }
    }

    /** The first column is set to the left, the others to the right. */
    private void table(List<List<String>> rows) {
        int[] widths = new int[rows.getFirst().size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] =
                        Math.max(widths[column], Text.printable(row.get(column)).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = Text.printable(row.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(column == 0 ? cell + padding : padding + cell);
            }
            lines.add(line.toString().stripTrailing());
        }
    }
}
