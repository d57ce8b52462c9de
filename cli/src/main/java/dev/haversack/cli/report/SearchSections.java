package dev.haversack.cli.report;

import dev.haversack.cli.result.History.Step;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.Text;
import java.util.List;
import java.util.function.Function;

/** How the search went: the chart, and each improvement. */
final class SearchSections {
    private static final int COLOURS = 8;

    private SearchSections() {}

    static void write(Html html, Result result) {
        List<Step> improvements = result.steps().stream().filter(Step::improved).toList();
        List<String> operators =
                improvements.stream().map(Step::source).distinct().toList();
        Function<Step, String> colour = step -> colour(operators.indexOf(step.source()));
        String label = result.selection(result.best()).valueLabel();

        html.raw("<section>")
                .element("h2", "Best " + label + " and bound over time")
                .raw("<div class='chart' tabindex='0'>");
        new Chart(result.steps()).draw(html, colour);
        html.raw("</div><div class='legend'>");
        for (int i = 0; i < operators.size(); i++) {
            html.element("span class='dot " + colour(i) + "'", operators.get(i));
        }
        html.raw("</div>");
        html.element("p", "Solid: the best so far. Dashed: the bound. Early values may lie outside the chart.");

        html.raw("<details>").element("summary", Text.count(improvements.size(), "improvement"));
        html.openTable("improvements", List.of("found by", "time", label, "bound", "gap"));
        for (Step step : improvements.reversed()) {
            html.raw("<tr>").element("td class='dot " + colour.apply(step) + "'", step.source());
            html.cells(List.of(
                    Text.time(step.elapsed()),
                    Text.grouped(step.value()),
                    Text.grouped(step.bound()),
                    Text.gap(step.gap())));
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</details></section>");
    }

    private static String colour(int operator) {
        return "op" + Math.floorMod(operator, COLOURS);
    }
}
