package dev.haversack.cli;

import dev.haversack.cli.terminal.QuestionSummary;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.cli.whatif.Inquiry;
import dev.haversack.cli.whatif.Sweep;
import dev.haversack.formats.NamedProblem;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Give the best selection over a range of one or more limits.", footer = """

                Examples:
                  haversack sweep projects.xlsx --vary Cost=500..1500 --steps 11
                  haversack sweep projects.xlsx --vary 'Cost=80%%..120%%' --vary 'Staff=80%%..120%%' --report curve.html""")
final class SweepCommand extends QuestionCommand {
    private static final int MOST_STEPS = 1000;

    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM..TO",
            required = true,
            description =
                    "A limit and its range, in numbers or in percent of itself. Repeat for limits that move together.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--steps", paramLabel = "N", description = "The number of values, ends included (default: 20).")
    private int steps = 20;

    SweepCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    Reply ask(NamedProblem problem, Inquiry inquiry) throws InterruptedException {
        if (steps < 2 || steps > MOST_STEPS) {
            throw new IllegalArgumentException("--steps must be from 2 to " + MOST_STEPS + ", but is " + steps);
        }
        Sweep sweep = Sweep.of(
                problem,
                ranges.stream().map(range -> Sweep.Range.parse(range, problem)).toList(),
                steps,
                inquiry);
        return new Reply(
                problem,
                sweep.points().stream().anyMatch(point -> point.solution().hasSelection()),
                sweep::toJson,
                () -> QuestionSummary.of(sweep),
                report -> report.add(sweep));
    }
}
