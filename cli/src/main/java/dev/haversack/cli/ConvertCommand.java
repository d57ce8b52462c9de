package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.cli.options.InputOptions;
import dev.haversack.cli.options.ProblemOutput;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write problems in another format.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = """

                Examples:
                  haversack convert examples/capital-budget.csv budget.mps
                  haversack convert mknapcb1.txt --instance 3 --to lp
                  haversack convert mknapcb1.txt --to jsonl | haversack batch -""")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The problems, or - for standard input.")
    private Path file = InputOptions.STANDARD_INPUT;

    @Parameters(index = "1", arity = "0..1", paramLabel = "OUTPUT", description = "The same as --output.")
    private @Nullable Path destination;

    @Mixin
    private ProblemOutput output = new ProblemOutput();

    @Mixin
    private InputOptions input = new InputOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (destination != null) {
            output.writeTo(destination);
        }
        List<NamedProblem> problems = input.readAll(List.of(file), terminal.in());
        output.write(problems, input.filesRead(List.of(file)), terminal);
        for (NamedProblem problem : problems) {
            problem.notes().forEach(terminal::tell);
            terminal.warn(problem);
            warnOfSizedLinks(problem);
            warnOfWhatIsNotWritten(problem);
        }
        return ExitCode.OK;
    }

    private void warnOfWhatIsNotWritten(NamedProblem problem) {
        if (!problem.tieBreak().isEmpty()) {
            terminal.warn(problem.name(), "Its second objective is not written");
        }
        problem.steps()
                .forEach((item, step) -> terminal.warn(
                        problem.name(),
                        "The continuous variable '"
                                + (problem.itemNames().isEmpty()
                                        ? item
                                        : problem.itemNames().get(item)) + "' is written as a whole number of steps of "
                                + step.toPlainString()));
        if (!problem.options().isEmpty() || problem.start().isPresent()) {
            terminal.warn(problem.name(), "Its options are not written");
        }
    }

    /** Every format holds a link as a row, which for an unlimited item is sized by the other limits. */
    private void warnOfSizedLinks(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        for (int item = 0; item < knapsack.items(); item++) {
            for (int row :
                    knapsack.maxQuantity(item) == Knapsack.UNLIMITED ? knapsack.constraintsOf(item) : new int[0]) {
                if (knapsack.isLink(row) && knapsack.weight(row, item).signum() > 0) {
                    terminal.warn(
                            problem.name(),
                            "'" + knapsack.constraintName(row)
                                    + "' is written as a row that suits the limits as they stand; convert again if you raise them");
                    return;
                }
            }
        }
    }
}
