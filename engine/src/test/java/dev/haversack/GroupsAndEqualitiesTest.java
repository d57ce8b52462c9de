package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.island.Workers;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.GroupLp;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import dev.haversack.search.SearchStatus;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The operators that read a problem's structure, each alone, against trying every choice. */
class GroupsAndEqualitiesTest {
    private static final Workers WORKERS = new Workers(2);

    @AfterAll
    static void close() {
        WORKERS.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"join", "tabu", "tree"})
    void groupsAreSolvedInAnyOrder(String operator) {
        for (int seed = 0; seed < 8; seed++) {
            Choices choices = new Choices(seed, 8, 4);
            choices.addCapacities(3);
            choices.addDemand();
            Problem problem = choices.problem();
            assertEquals(
                    choices.groups.stream().filter(group -> group.length > 1).count(),
                    new Structure(problem, false).groups.count);
            assertEquals(
                    choices.optimum(),
                    Alone.run(WORKERS, operator, problem, 30, 1 << 24)
                            .status()
                            .best()
                            .profit(),
                    "seed " + seed);
        }
    }

    @Test
    void theMatchProvesTheOptimumOfEqualitiesOrThatThereIsNone() {
        int infeasible = 0;
        for (int seed = 0; seed < 100; seed++) {
            Choices choices = new Choices(seed, 4 + seed % 8, 1 + seed % 3);
            choices.addEqualities(1 + seed % 2, seed % 4 == 0 ? 1 : 0);
            choices.addCapacities(seed % 3);
            SearchStatus status =
                    Alone.run(WORKERS, "match", choices.problem(), 300, 1 << 24).status();
            assertTrue(status.proven(), "seed " + seed);
            assertEquals(
                    choices.optimum(),
                    status.pool().isEmpty() ? Long.MIN_VALUE : status.best().profit(),
                    "seed " + seed);
            infeasible += status.pool().isEmpty() ? 1 : 0;
        }
        assertTrue(infeasible > 10 && infeasible < 100, infeasible + " infeasible");
    }

    @Test
    void pricesOfManyGroupsComeCloseToTheLpsBound() {
        Choices choices = new Choices(1, 90, 5);
        choices.addCapacities(4);
        Problem problem = choices.problem();
        Structure structure = new Structure(problem, false);
        assertTrue(GroupLp.suits(problem, structure));
        double exact = DualSimplex.solve(problem, Budget.UNLIMITED).dualBound();
        double smoothed = GroupLp.solve(problem, structure, Budget.UNLIMITED).dualBound();
        assertTrue(smoothed > exact - 1e-3 && smoothed < 1.0001 * exact, smoothed + " against " + exact);
    }

    /** Groups of shuffled items. Most need exactly one of theirs, and the rest at most one. */
    private static final class Choices {
        final List<int[]> groups = new ArrayList<>();
        private final SplittableRandom random;
        private final List<long[]> rows = new ArrayList<>();
        private final List<Long> capacities = new ArrayList<>();
        private final long[] profits;
        private final boolean[] sample;

        Choices(long seed, int count, int size) {
            random = new SplittableRandom(seed);
            profits = random.longs((long) count * size, -100, 1000).toArray();
            sample = new boolean[profits.length];
            int[] order = Order.rising(random.doubles(profits.length).toArray());
            for (int group = 0; group < count; group++) {
                int[] members = Arrays.copyOfRange(order, group * size, (group + 1) * size);
                groups.add(members);
                sample[members[0]] = size > 1 || random.nextBoolean();
                long[] ones = new long[profits.length];
                Arrays.stream(members).forEach(item -> ones[item] = 1);
                add(ones, 1, 1);
                if (size > 1 && group % 4 != 0) {
                    add(ones, -1, 1);
                }
            }
        }

        void addCapacities(int count) {
            for (int row = 0; row < count; row++) {
                long[] weights = weights();
                add(weights, 1, sampleLoad(weights) + 200);
            }
        }

        void addDemand() {
            long[] weights = weights();
            add(weights, -1, sampleLoad(weights) - 200);
        }

        void addEqualities(int count, int miss) {
            for (int row = 0; row < count; row++) {
                long[] weights = weights();
                add(weights, 1, sampleLoad(weights) + miss);
                add(weights, -1, sampleLoad(weights) + miss);
            }
        }

        Problem problem() {
            return new Problem(
                    profits,
                    Matrix.ofRows(rows.toArray(long[][]::new), profits.length),
                    capacities.stream().mapToLong(Long::longValue).toArray());
        }

        long optimum() {
            return best(problem(), 0, new boolean[profits.length], new long[rows.size()]);
        }

        private long best(Problem problem, int group, boolean[] taken, long[] slack) {
            if (group == groups.size()) {
                return problem.fits(taken, slack) ? problem.profitOf(taken) : Long.MIN_VALUE;
            }
            boolean optional = groups.get(group).length == 1 || group % 4 == 0;
            long best = optional ? best(problem, group + 1, taken, slack) : Long.MIN_VALUE;
            for (int item : groups.get(group)) {
                taken[item] = true;
                best = Math.max(best, best(problem, group + 1, taken, slack));
                taken[item] = false;
            }
            return best;
        }

        private long[] weights() {
            return random.longs(profits.length, 200, 1000).toArray();
        }

        private long sampleLoad(long[] weights) {
            return IntStream.range(0, weights.length)
                    .mapToLong(item -> sample[item] ? weights[item] : 0)
                    .sum();
        }

        private void add(long[] weights, int sign, long limit) {
            rows.add(Arrays.stream(weights).map(weight -> sign * weight).toArray());
            capacities.add(sign * limit);
        }
    }
}
