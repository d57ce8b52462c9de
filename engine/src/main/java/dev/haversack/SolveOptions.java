package dev.haversack;

import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How one solve runs and when it stops. Immutable and safe to share: each {@code with} method returns a changed copy,
 * and throws {@link IllegalArgumentException} for a value out of range. A solve ends at a proof of optimality or at
 * the first stop rule that is met.
 */
public final class SolveOptions {
    private static final SolveOptions DEFAULTS = new SolveOptions(new Values());
    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);
    private static final Duration ENDLESS = Duration.ofNanos(Budget.ENDLESS);
    private static final int MAX_THREADS = 4096;
    private static final long MIN_MEMORY = 1 << 20;
    private static final int LONGEST_GROWTH_SECONDS = 64;

    /** Written only before it is wrapped; the final field below then publishes it safely. */
    private static final class Values implements Cloneable {
        @Nullable
        Duration timeLimit;

        long workLimit = Budget.ENDLESS;
        int threads;
        long seed;
        Algorithm algorithm = Algorithm.AUTO;
        double gap;

        @Nullable
        BigDecimal target;

        long memoryBudget;

        @Nullable
        Selection start;

        @Nullable
        Consumer<Progress> listener;

        @Nullable
        BlpSolver blpSolver;

        @Nullable
        Path checkpoint;

        List<BigDecimal> tieBreak = List.of();
        HhParameters hh = HhParameters.published();
        Predicate<String> operators = Settings.EVERY_OPERATOR;

        Values copy() {
            try {
                return (Values) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private final Values values;

    private SolveOptions(Values values) {
        this.values = values;
    }

    /** {@return 10 seconds, the solver's idle threads, seed 0 and {@link Algorithm#AUTO}} */
    public static SolveOptions defaults() {
        return DEFAULTS;
    }

    /**
     * {@return a copy with a limit on wall time}
     *
     * @param limit at least 0, counted from the call that starts the solve
     */
    public SolveOptions withTimeLimit(Duration limit) {
        Inputs.require(!limit.isNegative(), "the time limit", limit, "at least 0");
        Values next = values.copy();
        next.timeLimit = limit.compareTo(ENDLESS) > 0 ? ENDLESS : limit;
        return new SolveOptions(next);
    }

    /** {@return a copy that runs until a proof or another stop rule, however long that takes} */
    public SolveOptions withoutTimeLimit() {
        return withTimeLimit(ENDLESS);
    }

    /**
     * Limits counted work, which makes the solve repeatable: the same problem, options and thread count give the same
     * selection, however loaded the machine is. The default time limit no longer applies. One that was set still does,
     * and a solve that it ends is not repeatable.
     *
     * @param units at least 1, summed over all threads; a unit is roughly a millisecond of one core
     * @return the changed copy
     */
    public SolveOptions withWorkLimit(long units) {
        Inputs.require(units >= 1, "the work limit", units, "at least 1");
        Values next = values.copy();
        next.workLimit = Math.min(units, (Budget.ENDLESS - 1) / Budget.WORK_UNIT) * Budget.WORK_UNIT;
        return new SolveOptions(next);
    }

    /**
     * {@return a copy that stops once {@link Solution#gap()} is small enough}
     *
     * @param gap a fraction from 0 to 1, such as 0.0001 for 0.01%
     */
    public SolveOptions withGap(double gap) {
        Inputs.require(gap >= 0 && gap <= 1, "the gap", gap, "from 0 to 1");
        Values next = values.copy();
        next.gap = gap;
        return new SolveOptions(next);
    }

    /**
     * {@return a copy that stops once a solution is good enough}
     *
     * @param profit the least profit that will do, or the greatest cost if the problem minimises
     */
    public SolveOptions withTarget(BigDecimal profit) {
        Values next = values.copy();
        next.target = Objects.requireNonNull(profit, "profit");
        return new SolveOptions(next);
    }

    /**
     * {@return a copy that searches on this many threads, whatever else the solver is running}
     *
     * @param threads from 1 to 4096
     */
    public SolveOptions withThreads(int threads) {
        Values next = values.copy();
        next.threads = checkThreads(threads);
        return new SolveOptions(next);
    }

    /**
     * {@return a copy with other random choices}
     *
     * @param seed any number
     */
    public SolveOptions withSeed(long seed) {
        Values next = values.copy();
        next.seed = seed;
        return new SolveOptions(next);
    }

    /**
     * {@return a copy that runs another search}
     *
     * @param algorithm the search
     */
    public SolveOptions withAlgorithm(Algorithm algorithm) {
        Values next = values.copy();
        next.algorithm = Objects.requireNonNull(algorithm, "algorithm");
        return new SolveOptions(next);
    }

    /**
     * Limits the search's lists and tables, over all threads. The problem itself is not counted. The default is a
     * quarter of the maximum heap, and at most 128 MiB a thread for each second of the time limit, or just 128 MiB
     * under a work limit. Lists grow only as a search goes on, and more than half the heap is never used.
     *
     * @param bytes at least 1 MiB
     * @return the changed copy
     */
    public SolveOptions withMemoryBudget(long bytes) {
        Inputs.require(bytes >= MIN_MEMORY, "the memory budget", bytes + " bytes", "at least 1 MiB");
        Values next = values.copy();
        next.memoryBudget = bytes;
        return new SolveOptions(next);
    }

    /**
     * Starts from an earlier selection. If it fits, the result is at least as good; if not, the search tries to repair
     * it. The solve refuses a selection with an unknown or repeated item.
     *
     * @param selection item numbers, in any order
     * @return the changed copy
     */
    public SolveOptions withStart(int[] selection) {
        Values next = values.copy();
        next.start = Selection.once(selection.clone());
        return new SolveOptions(next);
    }

    /**
     * Starts from an earlier selection with quantities, as {@link #withStart(int[])} does.
     *
     * @param selection item numbers, in any order
     * @param quantities how often each of those is taken
     * @return the changed copy
     */
    public SolveOptions withStart(int[] selection, long[] quantities) {
        Inputs.checkLength("quantities", quantities.length, selection.length, "items in the selection");
        Values next = values.copy();
        next.start = new Selection(selection.clone(), quantities.clone());
        return new SolveOptions(next);
    }

    /**
     * Reports each better solution or bound, in order, on a thread apart from the search. A listener that falls behind
     * misses the oldest reports, and one that throws is logged and called no more. The result waits up to 250 ms for
     * the last report to be handled; then the listener is interrupted.
     *
     * @param listener takes the reports of every solve that uses these options
     * @return the changed copy
     */
    public SolveOptions withListener(Consumer<Progress> listener) {
        Values next = values.copy();
        next.listener = Objects.requireNonNull(listener, "listener");
        return new SolveOptions(next);
    }

    /**
     * Breaks ties by a second objective, which is maximised among the selections that are as good as the best found. That
     * takes a second search within the same limits, and {@link Solution#warnings()} says if it ended without a proof.
     * Several solutions and checkpoints take no tie-break.
     *
     * @param profits one for each item, with the other sign to minimise; or none
     * @return the changed copy
     */
    public SolveOptions withTieBreak(List<BigDecimal> profits) {
        Values next = values.copy();
        next.tieBreak = List.copyOf(profits);
        return new SolveOptions(next);
    }

    /**
     * Lets a solve be stopped and resumed, with any number of threads. If the file exists, the solve goes on from it. It is
     * saved now and then, at any stop and when the JVM shuts down, each time whole or not at all. Limits apply to each
     * call, and the search favours the proof as if there were none.
     *
     * <p>The file keeps the best selection, the bound, and for dense constraints the open part of the proof.
     * {@link Solution#warnings()} says if it has kept less, or could not be saved in the end. The solve throws
     * {@link IllegalArgumentException}, and leaves the file as it is, if that is damaged, is for another problem or cannot
     * be written. Batches and several solutions take no checkpoint.
     *
     * @param file where the checkpoint is kept
     * @return the changed copy
     */
    public SolveOptions withCheckpoint(Path file) {
        Values next = values.copy();
        next.checkpoint = Objects.requireNonNull(file, "file");
        return new SolveOptions(next);
    }

    /**
     * {@return a copy with a fixed sub-BLP solver} Otherwise {@link Algorithm#HH} uses HiGHS, and
     * {@link Algorithm#AUTO} uses Haversack's own trees. It loads HiGHS only for the LPs of sparse constraints or of
     * quantities, and does without if it cannot.
     *
     * @param solver the solver
     */
    public SolveOptions withBlpSolver(BlpSolver solver) {
        Values next = values.copy();
        next.blpSolver = Objects.requireNonNull(solver, "solver");
        return new SolveOptions(next);
    }

    /**
     * {@return a copy with other settings for {@link Algorithm#HH}} This does not choose the algorithm.
     *
     * @param parameters the settings
     */
    public SolveOptions withHh(HhParameters parameters) {
        Values next = values.copy();
        next.hh = Objects.requireNonNull(parameters, "parameters");
        return new SolveOptions(next);
    }

    SolveOptions without(String operator) {
        return withOperators(values.operators.and(name -> !name.equals(operator)));
    }

    /** For measuring what an operator is worth. */
    SolveOptions withOperators(Predicate<String> operators) {
        Values next = values.copy();
        next.operators = operators;
        return new SolveOptions(next);
    }

    /** With these limits in place of both, in the engine's units. */
    SolveOptions within(long nanos, long work) {
        Values next = values.copy();
        next.timeLimit = Duration.ofNanos(nanos);
        next.workLimit = work;
        return new SolveOptions(next);
    }

    SolveOptions withoutGoals() {
        Values next = values.copy();
        next.gap = 0;
        next.target = null;
        return new SolveOptions(next);
    }

    @Nullable
    Path checkpoint() {
        return values.checkpoint;
    }

    List<BigDecimal> tieBreak() {
        return values.tieBreak;
    }

    SolveOptions withoutListener() {
        Values next = values.copy();
        next.listener = null;
        return new SolveOptions(next);
    }

    long seed() {
        return values.seed;
    }

    void refuseCheckpoint(String request) {
        if (values.checkpoint != null) {
            throw new IllegalArgumentException(
                    "a checkpoint is for one problem's best selection, and not for " + request);
        }
    }

    static int checkThreads(int threads) {
        Inputs.require(threads >= 1 && threads <= MAX_THREADS, "the thread count", threads, "from 1 to " + MAX_THREADS);
        return threads;
    }

    @Nullable
    Consumer<Progress> listener() {
        return values.listener;
    }

    boolean admitsDirect() {
        return values.algorithm == Algorithm.AUTO;
    }

    long nanos() {
        Duration unset = values.workLimit == Budget.ENDLESS ? DEFAULT_TIME_LIMIT : ENDLESS;
        return Objects.requireNonNullElse(values.timeLimit, unset).toNanos();
    }

    long work() {
        return values.workLimit;
    }

    /** The start, if the model allows it. */
    @Nullable
    Selection startThatFits(UserModel model) {
        Selection start = values.start;
        if (start != null) {
            Inputs.checkItems("the selection", start.items(), model.items());
        }
        return start != null && model.allows(start) ? start : null;
    }

    /** The start, if it fits and yet lies outside the bounds that the lowering chose. */
    @Nullable
    Selection startOutside(Lowered lowered) {
        boolean mayLieOutside =
                values.start != null && lowered.model.quantities().goBeyondZeroAndOne();
        Selection start = mayLieOutside ? startThatFits(lowered.model) : null;
        return start == null || lowered.holds(start) ? null : start;
    }

    /** Refuses what no lowering of the model could take. */
    void check(UserModel model, int count) {
        if (!values.tieBreak.isEmpty()) {
            Inputs.checkLength("the tie-break", values.tieBreak.size(), model.items(), "items");
            if (count > 1 || values.checkpoint != null) {
                throw new IllegalArgumentException("a tie-break cannot go with several solutions or a checkpoint");
            }
        }
        if (count > 1) {
            refuseCheckpoint("several solutions");
        }
        if (values.start != null) {
            Inputs.checkItems("the selection", values.start.items(), model.items());
        }
        if (values.algorithm == Algorithm.HH && (count > 1 || model.quantities().goBeyondZeroAndOne())) {
            throw beyondHh(count > 1 ? "several solutions" : "quantities");
        }
    }

    /** The engine's view of these options, for one problem. */
    Settings settings(Lowered lowered, PoolSpec wanted, int solverThreads) {
        int islands = values.threads > 0 ? values.threads : solverThreads;
        boolean hh = values.algorithm == Algorithm.HH;
        check(lowered.model, wanted.count());
        if (hh && !lowered.problem.emptyFits()) {
            throw beyondHh("at-least or exact rules that are met neither by taking nothing nor by taking everything");
        }
        if (hh) {
            checkPopulationFits(lowered.problem.items, islands);
        }

        Settings.Limits limits = new Settings.Limits(
                nanos(),
                values.workLimit,
                values.gap,
                lowered.offsetUnits(),
                values.target == null ? null : lowered.worthOf(values.target));
        Selection start = values.start;

        return new Settings(
                limits,
                wanted,
                islands,
                values.threads == 0 && values.workLimit == Budget.ENDLESS,
                values.seed,
                memoryPerIsland(islands, solverThreads),
                start == null ? null : lowered.project(start),
                hh ? values.hh.values() : null,
                values.blpSolver == null ? Settings.Blp.BY_SHAPE : Settings.Blp.valueOf(values.blpSolver.name()),
                values.operators);
    }

    private static IllegalArgumentException beyondHh(String what) {
        return new IllegalArgumentException("the algorithm hh, as published, cannot take " + what + "; use auto");
    }

    private long memoryPerIsland(int islands, int solverThreads) {
        long heap = Runtime.getRuntime().maxMemory();
        // Solves on fewer threads than the solver has are expected to run side by side.
        int sharers = Math.max(islands, solverThreads);
        return values.memoryBudget > 0
                ? Math.min(values.memoryBudget / islands, heap / 2 / sharers)
                : Math.min(defaultMemory(), heap / 4 / sharers);
    }

    /**
     * Lists are of use only as far as there is time to fill them. A work limit must give the same run on any machine.
     */
    private long defaultMemory() {
        long seconds = values.workLimit == Budget.ENDLESS ? nanos() / 1_000_000_000 : 0;
        return Settings.DEFAULT_ISLAND_MEMORY * Math.clamp(seconds, 1, LONGEST_GROWTH_SECONDS);
    }

    private void checkPopulationFits(int items, int islands) {
        double bytes = (double) values.hh.population() * (Float.BYTES * (items + 8.0)) * islands;
        if (bytes > Runtime.getRuntime().maxMemory() * 0.6) {
            throw new IllegalArgumentException("a population of " + values.hh.population() + " on " + islands
                    + " threads needs " + (long) (bytes / 1e6) + " MB for " + items
                    + " items, too much for this heap; use a smaller population or a larger heap");
        }
    }
}
