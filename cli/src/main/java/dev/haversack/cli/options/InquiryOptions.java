package dev.haversack.cli.options;

import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.cli.whatif.Allowance;
import dev.haversack.cli.whatif.Inquiry;
import dev.haversack.formats.NamedProblem;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to search, for a request of many solves. */
public final class InquiryOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.TimeLimit.class,
            description = "For the whole request: 250ms, 10s, 2m, or none to prove every figure (default: 10s).")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            description = "Units of work for the whole request, which then repeats. Lifts the default time limit.")
    private @Nullable Long workLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the random choices (default: 0).")
    private long seed;

    @Mixin
    private ToleranceOption tolerance = new ToleranceOption();

    public int threads() {
        return threads;
    }

    /** Starts the clock. */
    public Inquiry inquiry(Solver solver, NamedProblem problem, Consumer<String> progress) {
        if (workLimit != null && workLimit < 1) {
            throw new IllegalArgumentException("--work-limit must be at least 1, but is " + workLimit);
        }
        Duration unset = workLimit == null ? SearchOptions.DEFAULT_TIME_LIMIT : Values.TimeLimit.NONE;
        Allowance allowance = new Allowance(
                Optional.of(Objects.requireNonNullElse(timeLimit, unset))
                        .filter(time -> !time.equals(Values.TimeLimit.NONE)),
                workLimit == null ? OptionalLong.empty() : OptionalLong.of(workLimit));
        return new Inquiry(
                solver,
                tolerance.applyTo(problem.knapsack()),
                tolerance.isGiven(),
                SolveOptions.defaults().withSeed(seed),
                allowance,
                progress);
    }
}
