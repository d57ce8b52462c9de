package dev.haversack.heuristic.anneal;

import dev.haversack.problem.Problem;
import dev.haversack.structure.CliqueTable;
import dev.haversack.structure.Groups;
import dev.haversack.structure.Structure;
import java.util.Objects;

/**
 * The moves of {@link LogicAnnealing}. One flips an item with all that this forces: it evicts rivals, takes
 * prerequisites, or drops dependants. Then it takes what has become free, and releases what nothing needs any more.
 */
final class LogicWalk {
    /** A flip with more obstacles than this is seldom accepted, so it is tried less often. */
    private static final int FEW_OBSTACLES = 2;

    private static final int MOST_FLIPS = 200;
    private static final int QUANTILES = 4096;

    final Assignment assignment;
    final Loads loads;

    private final Groups groups;
    private final boolean followsUp;

    /** Evenly spaced quantiles of the exponential distribution, in place of a logarithm for each move. */
    private final double[] losses = new double[QUANTILES];

    LogicWalk(Structure structure, double typicalProfit) {
        Problem problem = structure.problem;
        CliqueTable cliques = Objects.requireNonNull(structure.cliques);
        groups = structure.groups;
        assignment = new Assignment(structure.conflictGraph(), problem.items);
        loads = new Loads(problem.onlyRows(cliques.otherRows), typicalProfit);
        followsUp = cliques.hasPrerequisites;
        for (int k = 0; k < QUANTILES; k++) {
            losses[k] = -StrictMath.log((k + 0.5) / QUANTILES);
        }
        loads.work += 40L * structure.conflictGraph().entries() + 20L * problem.weights.entries();
    }

    void jumpTo(boolean[] taken) {
        for (int item = 0; item < taken.length; item++) {
            if (taken[item] != assignment.taken[item]) {
                assignment.flip(item);
                loads.change(item, taken[item]);
            }
        }
    }

    /** Says whether the flip was made. */
    boolean tryFlip(int item, double temperature, long randomBits) {
        long obstacles = assignment.obstacles(item);
        boolean skipped = (randomBits >>> 48) * obstacles * obstacles * obstacles
                > FEW_OBSTACLES * FEW_OBSTACLES * FEW_OBSTACLES * 0x1_0000L;
        if (skipped || wouldEmptyItsGroup(item) || obstacles >= MOST_FLIPS || !assignment.plan(item, MOST_FLIPS)) {
            return false;
        }
        double margin = temperature * losses[(int) randomBits & (QUANTILES - 1)] + changeLoads();
        if (margin < 0 && !followsUp) {
            for (int k = 0; k < assignment.movedCount; k++) {
                loads.change(assignment.moved[k], assignment.taken[assignment.moved[k]]);
            }
            return false;
        }
        if (assignment.carryOut() && margin + (followsUp ? followUp() : 0) >= 0) {
            return true;
        }
        changeLoads();
        assignment.flipMoved();
        return false;
    }

    /** Such an item leaves only when another of its group evicts it. */
    private boolean wouldEmptyItsGroup(int item) {
        return assignment.taken[item]
                && groups.groupOf[item] != Groups.NONE
                && !groups.isOptional(groups.groupOf[item]);
    }

    private double changeLoads() {
        double gain = 0;
        for (int k = 0; k < assignment.movedCount; k++) {
            gain += loads.change(assignment.moved[k], !assignment.taken[assignment.moved[k]]);
        }
        return gain;
    }

    private double followUp() {
        double total = 0;
        for (int item = assignment.nextFreed(); item >= 0; item = assignment.nextFreed()) {
            double gain = loads.change(item, !assignment.taken[item]);
            if (gain < 0) {
                loads.change(item, assignment.taken[item]);
            } else {
                assignment.include(item);
                assignment.flip(item);
                total += gain;
            }
        }
        return total;
    }

    /** Recomputes the incremental state, for assertions. */
    boolean isConsistent() {
        return assignment.isConsistent() && loads.describe(assignment.taken);
    }

    long takeWork() {
        long work = assignment.work + loads.work;
        assignment.work = 0;
        loads.work = 0;
        return work;
    }
}
