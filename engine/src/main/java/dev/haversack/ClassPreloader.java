package dev.haversack;

import java.util.List;

/**
 * Runs the static initialisers that a search needs, before any search. One that fails, as it may while the host program
 * has filled the heap, leaves its class unusable for the life of the JVM.
 */
final class ClassPreloader {
    /** A test keeps this complete. */
    static final List<String> OWN = List.of(
            "Algorithm",
            "BlpSolver",
            "Notifier",
            "Recorded",
            "SolveOptions",
            "HhParameters",
            "Status",
            "StopReason",
            "checkpoint.Checkpoint$Totals",
            "checkpoint.Division",
            "heuristic.join.Lists",
            "heuristic.join.RoundCost",
            "heuristic.join.RoundSize",
            "exact.dense.Node",
            "exact.dense.NodeSimplex$Result",
            "exact.dense.NodeSolver$Verdict",
            "exact.dense.Subtree$CountRule",
            "exact.mip.NodeLp$Verdict",
            "island.Halt",
            "island.Observer",
            "kernel.Kernels",
            "kernel.NormalTables",
            "kernel.TableauDrill",
            "kernel.VectorSupport",
            "lowering.RationalSimplex$Verdict",
            "lp.RootLp$Use",
            "work.Budget",
            "work.CutFamily",
            "problem.Decimals",
            "problem.Doubles",
            "problem.ShortestDecimal",
            "problem.ResidualProblem$Fixing",
            "search.Settings$Blp",
            "work.Statistics",
            "heuristic.lns.Lns$Solver",
            "search.Settings",
            "structure.Structure$Shape");

    /** Those of other modules, which a small host program may not have used yet. */
    private static final List<String> PLATFORM = List.of(
            "dev.haversack.highs.LinearSolver$Ending",
            "java.lang.FdLibm$Exp",
            "java.lang.FdLibm$Log",
            "java.lang.FdLibm$Pow",
            "java.math.BigDecimal",
            "java.math.BigInteger",
            "java.math.RoundingMode",
            "java.util.BitSet",
            "java.util.SplittableRandom",
            "java.util.concurrent.ConcurrentSkipListMap",
            "java.util.concurrent.Phaser",
            "java.util.concurrent.TimeUnit",
            "java.util.concurrent.atomic.AtomicBoolean",
            "java.util.concurrent.atomic.AtomicReference",
            "java.util.concurrent.locks.AbstractQueuedSynchronizer$Node",
            "java.util.concurrent.locks.LockSupport");

    private static volatile boolean done;

    private ClassPreloader() {}

    static void initialise() {
        if (!done) {
            for (String name : OWN) {
                initialise("dev.haversack." + name);
            }
            for (String name : PLATFORM) {
                initialise(name);
            }
            done = true;
        }
    }

    private static void initialise(String name) {
        try {
            Class.forName(name);
        } catch (ClassNotFoundException goneFromThisJdk) {
            // Then no search needs it.
        }
    }
}
