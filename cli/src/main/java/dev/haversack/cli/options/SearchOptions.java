package dev.haversack.cli.options;

import dev.haversack.Algorithm;
import dev.haversack.BlpSolver;
import dev.haversack.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to search, and when to stop. */
public final class SearchOptions {

    /** The most that the solver takes. */
    private static final int MOST_SOLUTIONS = 100_000;

    static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.TimeLimit.class,
            description = "For each problem: 250ms, 10s, 2m, or none to run to a proof (default: 10s).")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            converter = Values.Fraction.class,
            description = "Stop once the gap to the bound is this small: 0.001 or 0.1%%.")
    private double gap;

    @Option(
            names = "--target",
            paramLabel = "VALUE",
            converter = Values.Decimal.class,
            description = "Stop once a selection is this good.")
    private @Nullable BigDecimal target;

    @Mixin
    public ToleranceOption tolerance = new ToleranceOption();

    @Option(
            names = "--solutions",
            paramLabel = "K",
            description = "Give the K best different selections, best first. The limits cover them all.")
    private @Nullable Integer solutions;

    @Option(
            names = "--min-difference",
            paramLabel = "D",
            description = "With --solutions: each differs from all before it in at least D items (default: 1).")
    private @Nullable Integer minDifference;

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            description = "Stop after N units of work, each about 1 ms of one core. The result repeats for a seed and"
                    + " a thread count. Lifts the default time limit.")
    private @Nullable Long workLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the random choices (default: 0).")
    private long seed;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Values.Bytes.class,
            description = "Budget for the search's lists: 512m, 2g (default: a share of the heap).")
    private @Nullable Long memory;

    @Option(names = "--algorithm", paramLabel = "auto|hh", description = "hh is the published heuristic alone.")
    private Algorithm algorithm = Algorithm.AUTO;

    @Option(
            names = "--blp-solver",
            paramLabel = "highs|dense",
            description = "What solves sub-BLPs (default: highs for hh; auto picks by shape).")
    private @Nullable BlpSolver blpSolver;

    @ArgGroup(validate = false, heading = "%nParameters of --algorithm hh:%n")
    private @Nullable HhOptions hh;

    /** Sets one of the everyday flags without picocli. False for any other. */
    public boolean take(String flag, String value) {
        switch (flag) {
            case "--time-limit" -> timeLimit = new Values.TimeLimit().convert(value);
            case "--work-limit" -> workLimit = Long.valueOf(value);
            case "--threads" -> threads = Integer.parseInt(value);
            case "--seed" -> seed = Long.parseLong(value);
            case "--solutions" -> solutions = Integer.valueOf(value);
            case "--min-difference" -> minDifference = Integer.valueOf(value);
            case "--gap" -> gap = new Values.Fraction().convert(value);
            case "--target" -> target = new Values.Decimal().convert(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    /**
     * These flags, with a record's own options in place of some.
     *
     * @throws IllegalArgumentException naming the option at fault
     */
    public SearchOptions overriddenBy(Map<String, String> options) {
        SearchOptions own = copy();
        options.forEach((name, value) -> {
            try {
                if (name.equals("tolerance")) {
                    own.tolerance = ToleranceOption.of(value);
                } else {
                    own.take("--" + name.replace('_', '-'), value);
                }
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException("options." + name + ": '" + value + "' is not a whole number", e);
            } catch (RuntimeException e) {
                throw new IllegalArgumentException("options." + name + ": " + e.getMessage(), e);
            }
        });
        return own;
    }

    private SearchOptions copy() {
        SearchOptions copy = new SearchOptions();
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.target = target;
        copy.tolerance = tolerance;
        copy.solutions = solutions;
        copy.minDifference = minDifference;
        copy.workLimit = workLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.memory = memory;
        copy.algorithm = algorithm;
        copy.blpSolver = blpSolver;
        copy.hh = hh;
        return copy;
    }

    public SolveOptions toSolveOptions() {
        checkSolutions();
        SolveOptions options =
                SolveOptions.defaults().withSeed(seed).withAlgorithm(algorithm).withGap(gap);
        if (target != null) {
            options = options.withTarget(target);
        }
        if (timeLimit != null) {
            boolean none = timeLimit.equals(Values.TimeLimit.NONE);
            options = none ? options.withoutTimeLimit() : options.withTimeLimit(timeLimit);
        }
        if (workLimit != null) {
            options = options.withWorkLimit(workLimit);
        }
        if (memory != null) {
            options = options.withMemoryBudget(memory);
        }
        if (blpSolver != null) {
            options = options.withBlpSolver(blpSolver);
        }
        if (hh != null && algorithm != Algorithm.HH) {
            throw new IllegalArgumentException(
                    "--population, --generations, --sigma-*, --blp-size and --blp-count need --algorithm hh");
        }
        return hh == null ? options : options.withHh(hh.parameters());
    }

    /** The options for a further solve of a problem that has taken this long already. */
    public SolveOptions after(Duration spent, SolveOptions options) {
        if (timeLimit == null ? workLimit != null : timeLimit.equals(Values.TimeLimit.NONE)) {
            return options;
        }
        Duration limit = timeLimit != null ? timeLimit : DEFAULT_TIME_LIMIT;
        return options.withTimeLimit(limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO);
    }

    private void checkSolutions() {
        if (solutions != null && (solutions < 1 || solutions > MOST_SOLUTIONS)) {
            throw new IllegalArgumentException(
                    "--solutions must be from 1 to " + MOST_SOLUTIONS + ", but is " + solutions);
        }
        if (minDifference != null && minDifference < 1) {
            throw new IllegalArgumentException("--min-difference must be at least 1, but is " + minDifference);
        }
        if (minDifference != null && solutions == null) {
            throw new IllegalArgumentException("--min-difference needs --solutions");
        }
        if (algorithm == Algorithm.HH && solutions() > 1) {
            throw new IllegalArgumentException("--algorithm hh, as published, cannot take --solutions; use auto");
        }
    }

    public int threads() {
        return threads;
    }

    /** 0 when none was given. */
    public int solutions() {
        return solutions == null ? 0 : solutions;
    }

    public int minDifference() {
        return minDifference == null ? 1 : minDifference;
    }

    /** Only HiGHS's search for whole solutions ever prints; its LPs are silent. */
    public boolean mayPrintNatively() {
        return algorithm == Algorithm.HH || blpSolver == BlpSolver.HIGHS;
    }
}
