package dev.haversack.cli;

import dev.haversack.Solver;
import dev.haversack.cli.options.Destinations;
import dev.haversack.cli.options.InputOptions;
import dev.haversack.cli.options.InquiryOptions;
import dev.haversack.cli.report.HtmlReport;
import dev.haversack.cli.terminal.ProgressLine;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.cli.whatif.Inquiry;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code explain} and {@code sweep} share: one problem, one limit for all their solves, and three kinds of output. */
@Command(abbreviateSynopsis = true, sortOptions = false)
abstract class QuestionCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Interruption interruption;

    @Parameters(paramLabel = "FILE", description = "The problem, or - for standard input.")
    private Path file = InputOptions.STANDARD_INPUT;

    @Mixin
    private InquiryOptions search = new InquiryOptions();

    @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a self-contained page with a chart.")
    private @Nullable Path report;

    @Mixin
    private InputOptions input = new InputOptions();

    /**
     * The answers, in each form.
     *
     * @param problem with the warnings of the request too
     */
    record Reply(
            NamedProblem problem,
            boolean hasSelection,
            Supplier<List<String>> json,
            Supplier<List<String>> summary,
            Page page) {}

    interface Page {
        void addTo(HtmlReport report) throws IOException;
    }

    QuestionCommand(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    abstract Reply ask(NamedProblem problem, Inquiry inquiry) throws InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        NamedProblem problem = read();
        List<Path> inputs = input.filesRead(List.of(file));
        try (HtmlReport page = report == null
                ? null
                : new HtmlReport(Destinations.open("--report", report, inputs, OutputFile::create), inputs)) {
            terminal.warn(problem);
            Reply reply = answer(problem);
            List<String> warnings = reply.problem.warnings();
            terminal.warn(
                    problem.withWarnings(warnings.subList(problem.warnings().size(), warnings.size())));
            if (page != null) {
                reply.page.addTo(page);
                page.commit();
            }
            terminal.print((json ? reply.json : reply.summary).get());
            return reply.hasSelection ? ExitCode.OK : Main.NO_SELECTION;
        }
    }

    private NamedProblem read() {
        List<NamedProblem> problems = input.readAll(List.of(file), terminal.in());
        if (problems.size() != 1) {
            throw new IllegalArgumentException(
                    file + " holds " + problems.size() + " problems; choose one with --instance");
        }
        NamedProblem problem = problems.getFirst();
        if (!problem.tieBreak().isEmpty()) {
            throw new IllegalArgumentException("--then-maximise and --then-minimise are only for solve and batch");
        }
        return problem.options().isEmpty() && problem.start().isEmpty()
                ? problem
                : problem.withWarnings(Stream.concat(
                                problem.warnings().stream(),
                                Stream.of("Its own options are not obeyed here; give them as flags"))
                        .toList());
    }

    private Reply answer(NamedProblem problem) throws InterruptedException {
        try (Solver solver = Solver.create(search.threads());
                ProgressLine line = new ProgressLine(terminal)) {
            Inquiry inquiry = search.inquiry(solver, problem, terminal.isInteractive() ? line::show : _ -> {});
            interruption.onInterrupt(inquiry::stop);
            return ask(problem, inquiry);
        }
    }
}
