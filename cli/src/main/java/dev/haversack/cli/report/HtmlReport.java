package dev.haversack.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.cli.result.History.Step;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import dev.haversack.formats.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** One page with no scripts and no outside resources, written an article at a time. */
public final class HtmlReport implements AutoCloseable {
    private static final int COLOURS = 8;

    /** With more constraints than this, the table of items leaves out their weights. */
    private static final int MAX_WEIGHT_COLUMNS = 10;

    private final OutputFile file;
    private final Writer out;

    /** Starts the page. */
    public HtmlReport(OutputFile file) throws IOException {
        this.file = file;
        this.out = file.writer();
        try (InputStream head = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("head.html"))) {
            out.write(new String(head.readAllBytes(), UTF_8));
        }
    }

    /** Adds one problem's article. */
    public void add(Result result) throws IOException {
        Html html = new Html().raw("<article>");
        overview(html, result);
        if (result.best().hasSelection()) {
            ranking(html, result);
            progress(html, result);
            constraints(html, result.selection(result.best()));
            items(html, result.selection(result.best()));
        } else {
            absence(html, result);
        }
        out.write(html.raw("</article>\n").toString());
    }

    /** Adds an article for a problem that could not be read. */
    public void addError(String message) throws IOException {
        Html html = new Html().raw("<article>").element("h1", "Not solved").element("p", message);
        out.write(html.raw("</article>\n").toString());
    }

    /** Ends the page, and puts the file in its place. */
    public void commit() throws IOException {
        out.write("</body>\n</html>\n");
        file.commit();
    }

    /** Discards the page, unless it was committed. */
    @Override
    public void close() throws IOException {
        file.close();
    }

    private static void overview(Html html, Result result) {
        Solution best = result.best();
        NamedSelection selection = result.selection(best);
        html.element("h1", selection.problem().name()).element("p", selection.shape());
        selection.problem().notes().forEach(note -> html.element("p", note));
        selection.problem().warnings().forEach(warning -> html.element("p class='warning'", "Warning: " + warning));
        html.raw("<dl>");
        if (best.hasSelection()) {
            figure(html, selection.valueLabel(), Text.number(selection.value()));
            figure(html, "bound", Text.number(best.bound()));
            figure(html, "gap", Text.gap(best.gap()));
        }
        figure(html, result.ending(), Result.status(best));
        if (best.status() == Status.UNKNOWN) {
            figure(html, "bound", Text.number(best.bound()));
        }
        figure(html, "time", Text.time(best.elapsed()));
        html.raw("</dl>\n");
    }

    private static void absence(Html html, Result result) {
        html.raw("<section>").element("h2", "No selection").element("p", result.absence());
        List<String> conflict = result.best().conflict();
        if (!conflict.isEmpty()) {
            html.openTable("conflict", List.of("rules that cannot hold together"));
            conflict.forEach(rule -> html.raw("<tr>").element("td", rule).raw("</tr>\n"));
            html.closeTable();
        }
        html.raw("</section>");
    }

    private static void ranking(Html html, Result result) {
        if (!result.isRanked()) {
            return;
        }
        html.raw("<section>").element("h2", "Solutions: " + result.tally());
        String label = result.selection(result.best()).valueLabel();
        html.openTable("ranking", List.of("rank", label, "bound", "status", "items"));
        int rank = 1;
        for (Solution solution : result.solutions()) {
            html.raw("<tr>")
                    .cells(List.of(
                            Integer.toString(rank++),
                            Text.number(solution.profit()),
                            Text.number(solution.bound()),
                            Result.status(solution),
                            String.join(", ", result.selection(solution).labels())));
            html.raw("</tr>\n");
        }
        html.closeTable()
                .element("p", "The sections below are about the first.")
                .raw("</section>");
    }

    private static void figure(Html html, String label, String value) {
        html.raw("<div>").element("dt", label).element("dd", value).raw("</div>");
    }

    private static void progress(Html html, Result result) {
        List<Step> steps = result.steps();
        List<Step> improvements = steps.stream().filter(Step::improved).toList();
        List<String> operators =
                improvements.stream().map(Step::source).distinct().toList();
        Function<Step, String> colour = step -> colour(operators.indexOf(step.source()));
        String label = result.selection(result.best()).valueLabel();

        html.raw("<section>").element("h2", "Best " + label + " and bound over time");
        new Chart(steps).draw(html, colour);
        html.raw("<div class='legend'>");
        for (int i = 0; i < operators.size(); i++) {
            html.element("span class='dot " + colour(i) + "'", operators.get(i));
        }
        html.raw("</div>");
        html.element("p", "Solid: the best so far. Dashed: the bound. Early values may lie outside the chart.");

        html.raw("</section><section>").element("h2", Text.count(improvements.size(), "improvement"));
        html.openTable("improvements", List.of("found by", "time", label, "bound", "gap"));
        for (Step step : improvements.reversed()) {
            html.raw("<tr>").element("td class='dot " + colour.apply(step) + "'", step.source());
            html.cells(List.of(
                    Text.time(step.elapsed()),
                    Text.number(step.value()),
                    Text.number(step.bound()),
                    Text.gap(step.gap())));
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</section>");
    }

    private static String colour(int operator) {
        return "op" + Math.floorMod(operator, COLOURS);
    }

    private static void constraints(Html html, NamedSelection selection) {
        boolean plain = selection.problem().knapsack().isPlain();
        html.raw("<section>").element("h2", plain ? "Use of each capacity" : "How each rule is met");
        html.openTable("capacities", List.of("constraint", "used", "limit", "spare", "share", ""));
        for (Usage usage : selection.usages()) {
            html.raw("<tr>").cells(usage.cells()).raw("<td>");
            if (!usage.share().isEmpty()) {
                html.raw("<div class='bar' style='--used:" + usage.share() + "'></div>");
            }
            html.raw("</td></tr>\n");
        }
        html.closeTable().raw("</section>");
    }

    private static void items(Html html, NamedSelection selection) {
        Knapsack knapsack = selection.problem().knapsack();
        int columns = knapsack.constraints() <= MAX_WEIGHT_COLUMNS ? knapsack.constraints() : 0;
        List<String> headers = new ArrayList<>(List.of("item", selection.valueLabel()));
        boolean counted = knapsack.hasQuantities();
        if (counted) {
            headers.add(1, "quantity");
        }
        for (int constraint = 0; constraint < columns; constraint++) {
            String prefix = selection.problem().constraintNames().isEmpty() ? "weight " : "";
            headers.add(prefix + selection.constraintName(constraint));
        }
        int[] chosen = selection.chosen();
        html.raw("<section>").element("h2", chosen.length + " of " + Text.count(knapsack.items(), "item") + " chosen");
        if (counted) {
            html.element("p", "The figures are for the whole quantity of each item.");
        }
        html.openTable("items", headers);
        for (int item : chosen) {
            BigDecimal quantity = BigDecimal.valueOf(selection.quantity(item));
            html.raw("<tr>").element("td", selection.itemName(item));
            if (counted) {
                html.element("td", Text.number(quantity));
            }
            html.element("td", Text.number(knapsack.profit(item).multiply(quantity)));
            for (int constraint = 0; constraint < columns; constraint++) {
                html.element("td", Text.number(knapsack.weight(constraint, item).multiply(quantity)));
            }
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</section>");
    }
}
