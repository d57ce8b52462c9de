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
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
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
        assertTrue(run(seed, 1 << 26, context -> new HeavyFirst(context, width)));
    }

    @Property(seed = "2", tries = 300)
    void theExpandingCoreProvesTheOptimum(@ForAll long seed) {
        assertTrue(run(seed, 1 << 26, ExpandingCoreSearch::new));
    }

    @Property(seed = "3", tries = 300)
    void boundsHoldWhenMemoryRunsOut(@ForAll long seed, @ForAll @IntRange(min = 500, max = 20_000) int memory) {
        run(seed, memory, context -> new HeavyFirst(context, 2));
        run(seed, memory, ExpandingCoreSearch::new);
    }

    /** Ratios that differ in their last digits, or only beyond a double's. */
    @Property(seed = "4", tries = 300)
    void theLazyOrderIsExact(@ForAll long seed, @ForAll @IntRange(min = 3, max = 55) int bits) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] weights = random.longs(100, 0, 8)
                .map(noise -> (random.nextLong(1, 4) << (bits - 2)) + noise)
                .toArray();
        long[] profits = Arrays.stream(weights)
                .map(weight -> weight * random.nextInt(1, 3) + random.nextInt(3))
                .toArray();
        long capacity = Arrays.stream(weights).sum() / 2;
        RatioOrder order = new RatioOrder(profits, weights, capacity, Budget.UNLIMITED);
        int breakRank = order.findBreakItem(capacity);

        int[] items = new int[100];
        IntStream.range(breakRank, 100).forEach(rank -> items[rank] = order.itemUpTo(rank));
        IntStream.range(0, breakRank).map(k -> breakRank - 1 - k).forEach(rank -> items[rank] = order.itemDownTo(rank));

        assertEquals(100, Arrays.stream(items).distinct().count());
        IntStream.range(1, 100)
                .forEach(rank -> assertTrue(Ratios.compare(profits, weights, items[rank - 1], items[rank]) >= 0));
    }

    /** Checks the bound at every step, and says whether the method ends with a proof. */
    private static boolean run(long seed, long memory, Function<OperatorContext, DynamicProgram> method) {
        Data data = mixedSizes(new SplittableRandom(seed));
        long optimum = byTable(data);
        Problem problem = data.problem();
        Incumbent slot = new Incumbent(problem, PoolSpec.best(), null, 0, () -> {});
        Settings.Limits none = new Settings.Limits(Budget.ENDLESS, Budget.ENDLESS, 0, 0, null);
        Settings settings = new Settings(
                none, PoolSpec.best(), 1, false, 0, 0, null, null, Settings.Blp.DENSE, Settings.EVERY_OPERATOR);
        Stage stage = Stage.root(
                ResidualProblem.of(problem),
                new Structure(problem, false),
                DualSimplex.solve(problem, Budget.UNLIMITED),
                Long.MIN_VALUE);
        DynamicProgram program =
                method.apply(new IslandContext(settings, 0, new Endless(), slot, new Workspace(), 2 * memory)
                        .contextFor(stage, "dp"));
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
