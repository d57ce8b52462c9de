package dev.haversack.highs;

import dev.haversack.highs.generated.HighsC;
import dev.haversack.highs.generated.Highs_setCallback$user_callback;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * One HiGHS solver. Keep one for each platform thread (with a stack of 8 MB, since an overflow in native code ends
 * the JVM), reuse it, and close it on that thread. Runs are independent: nothing carries over from one to the next.
 */
public final class Highs implements AutoCloseable {
    // The C header declares these as static variables, for which there are no symbols to bind.
    private static final int MODEL_OPTIMAL = 7;
    private static final int MODEL_INFEASIBLE = 8;
    private static final int SIMPLEX_INTERRUPT = 1;
    static final int MIP_INTERRUPT = 6;

    /** Features that cost more than they save on small programs; the sub-MIPs also ignore interrupts. */
    private static final List<String> SWITCHED_OFF = List.of(
            "mip_heuristic_run_feasibility_jump",
            "mip_heuristic_run_rins",
            "mip_heuristic_run_rens",
            "mip_heuristic_run_root_reduced_cost",
            "mip_detect_symmetry",
            "mip_allow_restart");

    private enum State {
        IDLE,
        RUNNING,
        CLOSED
    }

    private final AtomicReference<State> state = new AtomicReference<>(State.IDLE);
    private final Arena callbackArena = Arena.ofShared();
    private final Interrupter interrupter = new Interrupter();
    private final Handle handle = new Handle(HighsC.Highs_create());

    private Highs() {
        handle.set("output_flag", false);
        // A thread's first run fixes the size of its scheduler, and cancelling parallel tasks can abort the process.
        handle.set("threads", 1);
        handle.set("mip_rel_gap", 0.0);
        handle.set("mip_abs_gap", 0.0);
        for (String feature : SWITCHED_OFF) {
            handle.set(feature, false);
        }
        MemorySegment callback = Highs_setCallback$user_callback.allocate(interrupter, callbackArena);
        Handle.check(HighsC.Highs_setCallback(handle.pointer(), callback, MemorySegment.NULL), "the callback");
        Handle.check(HighsC.Highs_startCallback(handle.pointer(), SIMPLEX_INTERRUPT), "simplex interrupts");
        Handle.check(HighsC.Highs_startCallback(handle.pointer(), MIP_INTERRUPT), "MIP interrupts");
    }

    /**
     * A new solver. The first call loads the library.
     *
     * @throws HighsUnavailableException if it cannot be loaded
     */
    public static Highs create() {
        Installation.verifiedVersion();
        return new Highs();
    }

    /**
     * The version of the library, such as 1.12.0. The first call loads it.
     *
     * @throws HighsUnavailableException if it cannot be loaded
     */
    public static String version() {
        return Installation.verifiedVersion();
    }

    /** Why the library could not be loaded, if this process has wanted it in vain. This call loads nothing. */
    public static Optional<String> loadFailure() {
        return Installation.failure();
    }

    /** Solves the program with fractional variables. */
    public LpResult relax(Program program, RunLimits limits) {
        int items = program.profits().length;
        int rows = program.capacities().length;
        begin(limits);
        try {
            ScaledProgram scaled = new ScaledProgram(program);
            if (items == 0 || interrupter.isDue(0, 0)) {
                return new LpResult(items == 0 && emptySelectionFits(program), new double[items], new double[rows], 0);
            }
            // Presolve cannot be interrupted, and leaves no prices if the run is cut short.
            handle.set("presolve", "off");
            handle.set("objective_bound", Double.POSITIVE_INFINITY);
            Handle.check(scaled.passTo(handle.pointer(), false), "the program");
            boolean optimal = run(limits) == MODEL_OPTIMAL;
            double[] values = handle.values(items);
            for (int item = 0; item < items; item++) {
                values[item] = values[item] > 0 ? Math.min(1, values[item]) : 0;
            }
            double[] prices = handle.duals(rows);
            for (int row = 0; row < rows; row++) {
                prices[row] = scaled.price(row, prices[row]);
            }
            return new LpResult(optimal, values, prices, handle.intInfo("simplex_iteration_count"));
        } finally {
            end();
        }
    }

    /**
     * Solves the program with 0-1 variables.
     *
     * @param cutoff only greater profits are sought; negative infinity for none
     */
    public MipResult solve(Program program, double cutoff, RunLimits limits) {
        int items = program.profits().length;
        begin(limits);
        try {
            ScaledProgram scaled = new ScaledProgram(program);
            if (items == 0) {
                return new MipResult(true, emptySelectionFits(program) ? new boolean[0] : null, 0, 0);
            }
            if (interrupter.isDue(0, 0)) {
                return new MipResult(false, null, 0, 0);
            }
            handle.set("presolve", "choose");
            handle.set("objective_bound", scaled.objectiveBound(cutoff));
            handle.set("mip_max_nodes", limits.nodes());
            int passed = scaled.passTo(handle.pointer(), true);
            Handle.check(passed, "the program");
            int outcome = run(limits);
            // A warning means that tiny weights were dropped, so the verdict is about another program.
            boolean finished = passed == Handle.STATUS_OK && (outcome == MODEL_OPTIMAL || outcome == MODEL_INFEASIBLE);
            return new MipResult(
                    finished,
                    handle.hasValues() ? round(handle.values(items)) : null,
                    handle.longInfo("mip_node_count"),
                    handle.intInfo("simplex_iteration_count"));
        } finally {
            end();
        }
    }

    /** Frees the native object; a second call does nothing. Not allowed during a run. */
    @Override
    public void close() {
        State before = state.compareAndExchange(State.IDLE, State.CLOSED);
        if (before == State.RUNNING) {
            throw new IllegalStateException("HiGHS cannot be closed during a run");
        }
        if (before == State.IDLE) {
            HighsC.Highs_destroy(handle.pointer());
            callbackArena.close();
        }
    }

    private void begin(RunLimits limits) {
        State before = state.compareAndExchange(State.IDLE, State.RUNNING);
        if (before != State.IDLE) {
            throw new IllegalStateException(before == State.CLOSED ? "HiGHS is closed" : "HiGHS is already running");
        }
        interrupter.begin(limits);
    }

    private void end() {
        try {
            interrupter.end();
        } finally {
            state.set(State.IDLE);
        }
    }

    /** Returns the model's status, or the error status if the run failed. */
    private int run(RunLimits limits) {
        handle.set("time_limit", limits.seconds());
        // An LP's time limit counts every earlier run of this object.
        HighsC.Highs_zeroAllClocks(handle.pointer());
        int status = HighsC.Highs_run(handle.pointer());
        return status == Handle.STATUS_ERROR ? status : HighsC.Highs_getModelStatus(handle.pointer());
    }

    private static boolean emptySelectionFits(Program program) {
        return Arrays.stream(program.capacities()).allMatch(capacity -> capacity >= 0);
    }

    private static boolean[] round(double[] values) {
        boolean[] selection = new boolean[values.length];
        for (int item = 0; item < values.length; item++) {
            selection[item] = values[item] > 0.5;
        }
        return selection;
    }
}
