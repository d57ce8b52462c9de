package dev.haversack.search.repair;

import dev.haversack.cutting.Guide;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import dev.haversack.structure.Ladders;
import dev.haversack.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Finds first selections for any rows. Each step samples broken rows, and moves the column that lessens the weighted
 * faults most. Where none does, the broken rows gain weight. Beating the incumbent counts as one more row.
 */
public final class Repair extends Operator {
    private static final long SLICE = Settings.WORK_UNIT;

    private @Nullable IntegerProgram program;
    private @Nullable RepairWalk walk;
    private long patience = 2 * SLICE;
    private long restartAt;
    private long spent;

    public Repair(Search search) {
        super(search);
    }

    @Override
    public double weight() {
        if (search.structure.shape == Structure.Shape.DENSE) {
            return 0;
        }
        return (search.hasIncumbent() ? 0.1 : 2) * (search.structure.shape.suitCuts() ? 1 : 0.05);
    }

    @Override
    public long leastStep() {
        return SLICE / 2;
    }

    @Override
    public void step() {
        long before = search.pace.spent();
        if (program == null) {
            program = IntegerProgram.of(search.problem, new Ladders(search.problem, false));
        }
        if (walk == null || spent > restartAt) {
            boolean[] start = search.hasIncumbent() ? search.incumbent() : nearLp();
            walk = new RepairWalk(search, search.random, program, program.project(start));
            patience += patience / 4;
            restartAt = spent + patience + 200 * program.size();
        }
        do {
            walk.step();
        } while (search.pace.spend(walk.takeWork()) && search.pace.spent() < before + SLICE);
        assert walk.isConsistent();
        spent += search.pace.spent() - before;
    }

    private boolean[] nearLp() {
        Guide guide = search.proof().guide();
        double[] values = guide == null ? search.latestLp().values : guide.values;
        boolean[] taken = new boolean[values.length];
        for (int item = 0; item < taken.length; item++) {
            taken[item] = values[item] > search.random.nextDouble();
        }
        return taken;
    }
}
