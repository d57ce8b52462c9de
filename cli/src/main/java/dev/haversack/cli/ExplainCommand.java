package dev.haversack.cli;

import dev.haversack.cli.terminal.QuestionSummary;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.cli.whatif.Amount;
import dev.haversack.cli.whatif.Explanation;
import dev.haversack.cli.whatif.Inquiry;
import dev.haversack.formats.NamedProblem;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Say what it costs to reverse each decision, and what a step on each limit is worth.",
        footer = """

                Examples:
                  haversack explain examples/capital-plan.csv
                  haversack explain projects.xlsx --step 5%% --time-limit 1m --report plan.html""")
final class ExplainCommand extends QuestionCommand {
    @Option(
            names = "--step",
            paramLabel = "SIZE",
            description = "How far each limit is moved either way: 500 or 5%% (default: 10%%).")
    private String step = "10%";

    ExplainCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    Reply ask(NamedProblem problem, Inquiry inquiry) throws InterruptedException {
        Amount size = Amount.parse("--step", step);
        if (size.number().signum() <= 0) {
            throw new IllegalArgumentException("--step must be above 0, but is " + step);
        }
        Explanation explanation = Explanation.of(problem, size, inquiry);
        return new Reply(
                explanation.first().problem(),
                explanation.first().best().hasSelection(),
                () -> List.of(explanation.toJson()),
                () -> QuestionSummary.of(explanation),
                report -> report.add(explanation));
    }
}
