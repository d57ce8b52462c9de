package dev.haversack.cli.report;

import dev.haversack.Solution;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.whatif.Answer;
import dev.haversack.cli.whatif.Explanation;
import dev.haversack.cli.whatif.Sweep;
import dev.haversack.cli.whatif.Tables;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of a page that answer {@code explain} and {@code sweep}. */
final class QuestionSections {
    private static final Tables TABLES = new Tables(Text::grouped);

    private QuestionSections() {}

    static void write(Html html, Explanation explanation) {
        Solution best = explanation.first().best();
        Function<Answer, Optional<BigDecimal>> change = answer ->
                answer.profit().filter(_ -> best.hasSelection()).map(profit -> profit.subtract(best.profit()));
        bars(
                html,
                "What each limit is worth",
                "The best selection with one limit tighter or looser.",
                TABLES.limits(explanation),
                explanation.limits().stream()
                        .map(step -> change.apply(step.answer()))
                        .toList());
        bars(
                html,
                "What each decision is worth",
                "The best selection with one decision reversed. The closest calls come first.",
                TABLES.items(explanation),
                explanation.itemsByCost().stream()
                        .map(item -> change.apply(item.answer()))
                        .toList());
        legend(html, Tables.hasUnproven(explanation));
    }

    /** A table with a bar for each row's change, to the left or right of a middle line. */
    private static void bars(
            Html html, String title, String about, List<List<String>> rows, List<Optional<BigDecimal>> changes) {
        if (changes.isEmpty()) {
            return;
        }
        DoubleSummaryStatistics range = changes.stream()
                .flatMap(Optional::stream)
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        double low = Math.min(range.getMin(), 0);
        double span = Math.max(Math.max(range.getMax(), 0) - low, Double.MIN_NORMAL);
        html.raw("<section>").element("h2", title).element("p", about);
        html.openTable(
                "changes",
                Stream.concat(rows.getFirst().stream(), Stream.of("")).toList());
        for (int k = 0; k < changes.size(); k++) {
            double change = changes.get(k).orElse(BigDecimal.ZERO).doubleValue();
            html.raw("<tr>").cells(rows.get(k + 1));
            html.raw("<td><div class='" + (change < 0 ? "down" : "up") + "' style='margin-left:"
                    + Math.round(100 * (Math.min(change, 0) - low) / span) + "%;width:"
                    + Math.round(100 * Math.abs(change) / span) + "%'></div></td></tr>\n");
        }
        html.closeTable().raw("</section>");
    }

    static void write(Html html, Sweep sweep) {
        String axes = NamedSelection.valueLabel(sweep.problem()) + " against "
                + sweep.limits().getFirst().subject();
        if (sweep.points().stream().anyMatch(point -> point.solution().hasSelection())) {
            html.raw("<section>").element("h2", axes);
            new Curve(sweep.points()).draw(html);
            html.raw("</section>");
        }
        List<List<String>> rows = TABLES.points(sweep);
        html.raw("<section>").element("h2", "What comes and goes");
        html.openTable(rows.getFirst().getLast().equals("items") ? "ranking points" : "", rows.getFirst());
        rows.stream().skip(1).forEach(row -> html.raw("<tr>").cells(row).raw("</tr>\n"));
        html.closeTable().raw("</section>");
        legend(html, Tables.hasUnproven(sweep));
    }

    private static void legend(Html html, boolean unproven) {
        html.element(unproven ? "p class='warning'" : "p", unproven ? Tables.LEGEND : "Every figure is proven.");
    }
}
