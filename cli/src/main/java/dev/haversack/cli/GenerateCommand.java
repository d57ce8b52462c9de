package dev.haversack.cli;

import dev.haversack.cli.options.ProblemOutput;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.Generator;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Make seeded random problems in the manner of Chu and Beasley.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = """

                Examples:
                  haversack generate --items 500 --constraints 30 --seed 7 --output hard.txt
                  haversack generate --items 50 --count 1000 --to jsonl | haversack batch - --json""")
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-n", "--items"},
            paramLabel = "N",
            description = "Items (default: ${DEFAULT-VALUE}).")
    private int items = 100;

    @Option(
            names = {"-m", "--constraints"},
            paramLabel = "M",
            description = "Constraints (default: ${DEFAULT-VALUE}).")
    private int constraints = 5;

    @Option(
            names = "--tightness",
            paramLabel = "X",
            description = "Each capacity as a share of its total weight (default: ${DEFAULT-VALUE}).")
    private double tightness = 0.5;

    @Option(names = "--count", paramLabel = "K", description = "Problems to make (default: ${DEFAULT-VALUE}).")
    private int count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the first; the next has S+1 (default: 0).")
    private long seed;

    @Mixin
    private ProblemOutput output = new ProblemOutput();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (count < 1) {
            throw new IllegalArgumentException("--count must be at least 1, but is " + count);
        }
        List<NamedProblem> problems = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String name = constraints + "x" + items + "-seed-" + (seed + k);
            problems.add(NamedProblem.of(name, Generator.chuBeasley(items, constraints, tightness, seed + k)));
        }
        output.write(problems, List.of(), terminal);
        return ExitCode.OK;
    }
}
