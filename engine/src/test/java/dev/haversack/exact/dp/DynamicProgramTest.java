package dev.haversack.exact.dp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.lp.DualSimplex;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.IslandContext;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.Settings;
import dev.haversack.search.Stage;
import dev.haversack.search.WorkClock;
import dev.haversack.search.Workspace;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each method for one row by itself, against a table over every capacity. */
class DynamicProgramTest {
    private static final class Endless implements WorkClock {
        @Override
        public Statistics statistics() {
            return new Statistics();
        }

        @Override
        public boolean spend(long work) {
            return true;
        }

        @Override
        public long spent() {
            return 0;
        }

        @Override
        public long workLeft() {
            return Budget.ENDLESS;
        }

        @Override
        public long nanosLeft() {
            return Budget.ENDLESS;
        }

        @Override
        public void share(Runnable action) {
            action.run();
        }
    }

    @Property(seed = "1", tries = 300)
    void heavyFirstProvesTheOptimumFromAnyWidth(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int width) {
        assertTrue(run(seed, context -> new HeavyFirst(context, width, 1 << 26)));
    }

    @Property(seed = "2", tries = 300)
    void theExpandingCoreProvesTheOptimum(@ForAll long seed) {
        assertTrue(run(seed, context -> new ExpandingCore(context, 1 << 26)));
    }

    @Property(seed = "3", tries = 300)
    void boundsHoldWhenMemoryRunsOut(@ForAll long seed, @ForAll @IntRange(min = 500, max = 20_000) int memory) {
        run(seed, context -> new HeavyFirst(context, 2, memory));
        run(seed, context -> new ExpandingCore(context, memory));
    }

    /** Checks the bound at every step, and says whether the method ends with a proof. */
    private static boolean run(long seed, Function<OperatorContext, DynamicProgram> method) {
        Data data = mixedSizes(new SplittableRandom(seed));
        long optimum = byTable(data);
        Problem problem = data.problem();
        Incumbent slot = new Incumbent(problem, PoolSpec.best(), null, 0, () -> {});
        Settings.Limits none = new Settings.Limits(Budget.ENDLESS, Budget.ENDLESS, 0, 0, null);
        Settings settings =
                new Settings(none, PoolSpec.best(), 1, false, 0, 0, null, null, Settings.Blp.DENSE, Set.of());
        Stage stage = Stage.root(
                ResidualProblem.of(problem), new Structure(problem), DualSimplex.solve(problem, Budget.UNLIMITED));
        DynamicProgram program = method.apply(
                new IslandContext(settings, 0, new Endless(), slot, new Workspace(), 0).contextFor(stage, "dp"));
        for (boolean goesOn = true; goesOn; ) {
            goesOn = program.advance();
            assertTrue(slot.status().bound() >= optimum);
        }
        if (slot.status().proven()) {
            assertEquals(optimum, slot.cutoff());
        }
        return slot.status().proven();
    }

    /** Clusters of near-equal items whose sizes halve, so that the LP says little. */
    private static Data mixedSizes(SplittableRandom random) {
        long[] weights = new long[random.nextInt(1, 120)];
        long[] profits = new long[weights.length];
        int noise = random.nextInt(2, 40);
        for (int item = 0; item < weights.length; item++) {
            long size = 2100 >> random.nextInt(12);
            weights[item] = size + random.nextInt(noise);
            profits[item] = size + random.nextInt(noise);
        }
        return new Data(profits, new long[][] {weights}, new long[] {random.nextInt(1, 6000)});
    }

    private static long byTable(Data data) {
        long[] best = new long[(int) data.capacities()[0] + 1];
        for (int item = 0; item < data.profits().length; item++) {
            int weight = (int) data.weights()[0][item];
            for (int room = best.length - 1; room >= weight; room--) {
                best[room] = Math.max(best[room], best[room - weight] + data.profits()[item]);
            }
        }
        return Arrays.stream(best).max().orElseThrow();
    }
}
