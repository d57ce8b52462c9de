package dev.haversack.heuristic.repair;

import dev.haversack.exact.mip.RootLpSolution;
import dev.haversack.exact.mip.SharedMipState;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Constraint-weighting local search, as in the breakout method and Feasibility Jump. Each step samples broken rows, and
 * moves the column that lessens the weighted violation most. Where none does, the broken rows gain weight. Beating the
 * incumbent counts as one more row.
 */
public final class Repair extends Operator {
    private static final long SLICE = Budget.WORK_UNIT;

    private @Nullable RepairWalk walk;
    private long patience = 2 * SLICE;
    private long restartAt;
    private long spent;

    public Repair(OperatorContext context) {
        super(context);
    }

    @Override
    public double demand() {
        return context.hasIncumbent() ? 1 : 20;
    }

    @Override
    public long leastStep() {
        return SLICE / 2;
    }

    @Override
    public void step() {
        long before = context.clock.spent();
        IntegerProgram program = context.structure.program();
        if (walk == null || spent > restartAt) {
            boolean[] start = context.hasIncumbent() ? context.incumbent() : nearLp();
            walk = new RepairWalk(context, context.random, program, program.project(start));
            patience += patience / 4;
            restartAt = spent + patience + 200 * program.size();
        }
        do {
            walk.step();
        } while (context.clock.spend(walk.takeWork()) && context.clock.spent() < before + SLICE);
        assert walk.isConsistent();
        spent += context.clock.spent() - before;
    }

    private boolean[] nearLp() {
        RootLpSolution guide = SharedMipState.of(context).guide();
        double[] values = guide == null ? context.latestLp().values : guide.values;
        boolean[] taken = new boolean[values.length];
        for (int item = 0; item < taken.length; item++) {
            taken[item] = values[item] > context.random.nextDouble();
        }
        return taken;
    }
}
