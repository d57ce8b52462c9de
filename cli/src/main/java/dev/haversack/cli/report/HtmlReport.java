package dev.haversack.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.whatif.Explanation;
import dev.haversack.cli.whatif.Sweep;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** One page with no scripts and no outside resources, written an article at a time. */
public final class HtmlReport implements AutoCloseable {
    private final OutputFile file;
    private final Writer out;
    private final List<Path> inputs;

    /** Starts the page. */
    public HtmlReport(OutputFile file, List<Path> inputs) throws IOException {
        this.inputs = inputs;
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
            NamedSelection selection = result.selection(result.best());
            new ItemTable(selection).write(html);
            RuleTable.write(html, selection);
            if (result.isRanked()) {
                AlternativesTable.write(html, result);
            }
            SearchSections.write(html, result);
        } else {
            absence(html, result);
        }
        finish(html, result.problem());
    }

    /** Adds the article of {@code explain}. */
    public void add(Explanation explanation) throws IOException {
        Result first = explanation.first();
        Html html = new Html().raw("<article>");
        overview(html, first);
        if (!first.best().hasSelection()) {
            absence(html, first);
        }
        QuestionSections.write(html, explanation);
        if (first.best().hasSelection()) {
            NamedSelection selection = first.selection(first.best());
            new ItemTable(selection).write(html);
            RuleTable.write(html, selection);
        }
        finish(html, first.problem());
    }

    /** Adds the article of {@code sweep}. */
    public void add(Sweep sweep) throws IOException {
        Html html = new Html().raw("<article>");
        heading(
                html,
                sweep.problem(),
                "The best selection at " + Text.count(sweep.points().size(), "value"));
        QuestionSections.write(html, sweep);
        finish(html, sweep.problem());
    }

    private void heading(Html html, NamedProblem problem, String subtitle) {
        html.element("h1", title(problem.name())).element("p", subtitle);
        problem.warnings().forEach(warning -> html.element("p class='warning'", "Warning: " + warning));
    }

    private void finish(Html html, NamedProblem problem) throws IOException {
        html.raw("<footer>");
        problem.notes().forEach(note -> html.element("p", note));
        out.write(html.raw("</footer></article>\n").toString());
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

    private void overview(Html html, Result result) {
        Solution best = result.best();
        NamedSelection selection = result.selection(best);
        heading(html, result.problem(), selection.shape());
        html.raw("<dl>");
        if (best.hasSelection()) {
            figure(html, selection.valueLabel(), Text.grouped(selection.value()));
            selection
                    .budgets()
                    .forEach(budget ->
                            figure(html, budget.name() + ", " + budget.share() + " used", budget.outOf(Text::grouped)));
            figure(html, "items chosen", Text.grouped(BigDecimal.valueOf(selection.chosen().length)));
        }
        figure(html, result.ending(), Result.status(best));
        if (best.status() == Status.FEASIBLE || best.status() == Status.UNKNOWN) {
            figure(html, "bound", Text.grouped(best.bound()));
        }
        if (best.status() == Status.FEASIBLE) {
            figure(html, "gap", Text.gap(best.gap()));
        }
        figure(html, "time", Text.time(best.elapsed()));
        html.raw("</dl>\n");
    }

    /** A report gets passed on, and its reader has no use for our folders. A name of the user's own stays whole. */
    private String title(String name) {
        for (Path input : inputs) {
            if (name.equals(input.toString()) || name.startsWith(input + "#")) {
                return input.getFileName() + name.substring(input.toString().length());
            }
        }
        return name;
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

    private static void figure(Html html, String label, String value) {
        html.raw("<div>").element("dt", label).element("dd", value).raw("</div>");
    }
}
