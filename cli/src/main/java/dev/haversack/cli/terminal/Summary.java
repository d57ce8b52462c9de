package dev.haversack.cli.terminal;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The lines that tell a person how a solve or a check came out. */
public final class Summary {
    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = 11;
    private static final int MAX_CONSTRAINTS = 30;
    private static final int MAX_ITEMS = 1000;
    private static final int MAX_LEFT_OUT = 30;

    private final List<String> lines = new ArrayList<>();

    private Summary() {}

    /** The summary of a solve. Of several selections, only the best has its constraints shown. */
    public static List<String> of(Result result) {
        Solution best = result.best();
        NamedSelection selection = result.selection(best);
        Summary summary = new Summary();
        summary.heading(selection, "");
        if (!best.hasSelection()) {
            summary.absence(result);
            return summary.finish();
        }
        summary.value(selection);
        summary.field("bound", Text.number(best.bound()) + " (gap " + Text.gap(best.gap()) + ")");
        summary.field("status", Result.status(best) + ", " + result.ending());
        summary.field("time", Text.time(best.elapsed()) + ", best found at " + Text.time(best.timeToBest()));
        if (result.isRanked()) {
            summary.field("solutions", result.tally());
        }
        summary.items(selection);
        summary.leftOut(selection);
        summary.constraints(selection);
        for (int rank = 2; rank <= result.solutions().size(); rank++) {
            summary.runnerUp(result, rank);
        }
        return summary.finish();
    }

    /** The summary of a check, with what it found wrong. Rank 0 is none. */
    public static List<String> of(NamedSelection selection, int rank, List<String> faults) {
        Summary summary = new Summary();
        summary.heading(selection, rank == 0 ? "" : ", rank " + rank);
        summary.value(selection);
        summary.field("status", faults.isEmpty() ? "valid, every constraint holds" : "INVALID");
        faults.stream().limit(MAX_CONSTRAINTS).forEach(fault -> summary.field("", fault));
        summary.items(selection);
        summary.constraints(selection);
        return summary.finish();
    }

    private void heading(NamedSelection selection, String suffix) {
        lines.add(selection.problem().name() + ": " + selection.shape() + suffix);
        selection.problem().notes().forEach(note -> lines.add("  " + note));
        lines.add("");
    }

    private void absence(Result result) {
        Solution solution = result.best();
        field("status", Result.status(solution) + ", " + result.ending());
        field("", result.absence());
        if (solution.status() == Status.UNKNOWN) {
            field("bound", Text.number(solution.bound()));
        }
        field("time", Text.time(solution.elapsed()));
        List<String> conflict = solution.conflict();
        if (!conflict.isEmpty()) {
            field("conflict", conflict.size() == 1 ? "this rule cannot hold:" : "these rules cannot hold together:");
            conflict.stream().limit(MAX_CONSTRAINTS).forEach(rule -> field("", rule));
        }
        if (conflict.size() > MAX_CONSTRAINTS) {
            field("", "and " + (conflict.size() - MAX_CONSTRAINTS) + " more; --json and --output list them all");
        }
    }

    private void runnerUp(Result result, int rank) {
        Solution solution = result.solutions().get(rank - 1);
        NamedSelection selection = result.selection(solution);
        String bound = solution.status() == Status.OPTIMAL ? "" : " (bound " + Text.number(solution.bound()) + ")";
        lines.add("");
        field("rank", Integer.toString(rank));
        field(selection.valueLabel(), Text.number(solution.profit()) + ", " + Result.status(solution) + bound);
        items(selection);
    }

    private void value(NamedSelection selection) {
        BigDecimal stated = selection.problem().statedOptimum().orElse(null);
        String aside = stated == null ? "" : " (the file's best known value is " + Text.number(stated) + ")";
        field(selection.valueLabel(), Text.number(selection.value()) + aside);
        String label = "using";
        for (Usage budget : selection.budgets()) {
            field(label, budget.name() + ": " + budget.outOf(Text::number) + " (" + budget.share() + ")");
            label = "";
        }
    }

    private void field(String label, String value) {
        lines.add("  " + label + " ".repeat(Math.max(LABEL_WIDTH - label.length(), 1)) + value);
    }

    private List<String> finish() {
        lines.add("");
        return lines;
    }

    private void items(NamedSelection selection) {
        List<String> chosen = selection.labels();
        field("selected", chosen.size() + " of " + Text.count(NamedSelection.ownItems(selection.problem()), "item"));
        list(chosen, MAX_ITEMS, "solve's --json and --output list them all");
    }

    /** Only a table's items have names that mean something to its reader. */
    private void leftOut(NamedSelection selection) {
        if (selection.problem().objectiveName().isEmpty() || selection.leftOut().length == 0) {
            return;
        }
        List<String> names =
                IntStream.of(selection.leftOut()).mapToObj(selection::itemName).toList();
        field("left out", Text.count(names.size(), "item"));
        list(names, MAX_LEFT_OUT, "--report lists them");
    }

    private void list(List<String> names, int most, String whereElse) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < Math.min(names.size(), most); k++) {
            String name = names.get(k) + (k + 1 < names.size() ? "," : "");
            if (!line.isEmpty() && 2 + LABEL_WIDTH + line.length() + name.length() >= WIDTH) {
                field("", line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(name);
        }
        if (!line.isEmpty()) {
            field("", line.toString());
        }
        if (names.size() > most) {
            field("", "and " + (names.size() - most) + " more; " + whereElse);
        }
    }

    private void constraints(NamedSelection selection) {
        List<Usage> all = selection.usages();
        List<Usage> usages = withoutCrowd(selection, all);
        if (usages.isEmpty()) {
            return;
        }
        int hidden = Math.max(0, usages.size() - MAX_CONSTRAINTS);
        if (hidden > 0) {
            usages.sort(Comparator.comparing(Usage::isEqualityThatHolds).thenComparing(Usage::spare));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("constraint", "used", "limit", "spare", "share"));
        usages.subList(0, usages.size() - hidden).forEach(usage -> rows.add(usage.cells(Text::number)));
        lines.add("");
        lines.addAll(TextTable.lines(rows, false));
        if (hidden > 0) {
            String exact = usages.getLast().isEqualityThatHolds() ? ", or exact and met" : "";
            lines.add("  and " + hidden + " more with no less to spare" + exact + "; solve's --report lists them all");
        }
        if (usages.size() < all.size()) {
            lines.add("  and " + Text.count(all.size() - usages.size(), "rule")
                    + " on single items and pairs, all met; solve's --report lists them");
        }
    }

    /** Links and fixed items never have much to spare, so many of them would crowd out the budgets. */
    private static List<Usage> withoutCrowd(NamedSelection selection, List<Usage> all) {
        List<Usage> kept = IntStream.range(0, all.size())
                .filter(k -> !selection.isAboutItems(k) || all.get(k).spare().signum() < 0)
                .mapToObj(all::get)
                .toList();
        return new ArrayList<>(all.size() <= MAX_CONSTRAINTS || kept.isEmpty() ? all : kept);
    }
}
