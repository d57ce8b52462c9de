package dev.haversack.exact.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.exact.dense.NodeSolver.Verdict;
import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EnumerationTest {
    private static final long AMPLE = Long.MAX_VALUE / 2;

    private final Enumeration.Buffers buffers = new Enumeration.Buffers();

    /** A cutoff one below the optimum leaves the costs and the windows no room to spare. */
    @Property(seed = "1", tries = 5000)
    void findsTheOptimumWhereverTheFlipsAreSplit(@ForAll Kind kind, @ForAll long seed, @ForAll boolean tight) {
        SplittableRandom random = new SplittableRandom(seed);
        Data data = Problems.make(kind, random.nextInt(6, 15), random.nextInt(2, 8), seed);
        long optimum = data.optimum();
        Best best = new Best(data.problem(), tight ? optimum - 1 : -1);
        Assume.that(enumerateEveryCount(data.problem(), best, 2 << random.nextInt(10)));
        assertEquals(optimum, best.profit);
    }

    @Property(seed = "1", tries = 150)
    void agreesWithBranchingAtEveryMagnitude(@ForAll long seed, @ForAll @IntRange(max = 40) int bits) {
        SplittableRandom random = new SplittableRandom(seed);
        Data data = Problems.make(Kind.CORRELATED, 36, random.nextInt(2, 8), seed);
        Arrays.setAll(data.profits(), item -> (data.profits()[item] << bits) + random.nextLong(1L << bits));
        for (int row = 0; row < data.capacities().length; row++) {
            long[] weights = data.weights()[row];
            Arrays.setAll(weights, item -> (weights[item] << bits) + random.nextLong(1L << bits));
            data.capacities()[row] <<= bits;
        }
        Problem problem = data.problem();
        long optimum = solve(withRowsToSpare(data), Budget.UNLIMITED);
        assertEquals(optimum, solve(problem, Budget.UNLIMITED));
        Best best = new Best(problem, optimum - 1);
        Assume.that(enumerateEveryCount(problem, best, 1 << 12));
        assertEquals(optimum, best.profit);
    }

    @Example
    void aSelectionThatIsRefusedLeavesTheNodeOpen() {
        Problem problem = Problems.make(Kind.CORRELATED, 14, 3, 1).problem();
        SolutionSink deaf = new SolutionSink() {
            @Override
            public long cutoff() {
                return 0;
            }

            @Override
            public boolean offer(boolean[] taken) {
                return false;
            }
        };
        assertFalse(enumerateEveryCount(problem, deaf, 64));
    }

    @Example
    void theTreeLearnsToEnumerateWhereThatSavesWork() {
        Data data = Problems.make(Kind.CORRELATED, 120, 5, 1);
        long[] work = new long[2];
        assertEquals(
                solve(withRowsToSpare(data), spent -> (work[0] += spent) >= 0),
                solve(data.problem(), spent -> (work[1] += spent) >= 0));
        assertTrue(work[1] < work[0] / 2, Arrays.toString(work));
    }

    /** False if some count was left open. */
    private boolean enumerateEveryCount(Problem problem, SolutionSink sink, int tableSets) {
        Relaxation lp = DualSimplex.solve(problem, Budget.UNLIMITED);
        NodeSolver solver = new NodeSolver(problem, new Coefficients(problem), lp, sink, new Meter(Budget.UNLIMITED));
        Node node = new Node();
        boolean closed = true;
        for (int count = 0; count <= problem.items; count++) {
            Subtree root = new Subtree(CountRule.EXACTLY, count, new int[0], lp.bound());
            Verdict verdict = solver.build(node, root, root.path) ? solver.solve(node) : Verdict.CLOSED;
            if (verdict == Verdict.BRANCH && solver.listFlips(node, buffers.flips)) {
                buffers.flips.plan(1, 1, tableSets);
                closed &= solver.enumerate(node, buffers, AMPLE);
            } else {
                closed &= verdict == Verdict.CLOSED;
            }
        }
        return closed;
    }

    private static long solve(Problem problem, Budget budget) {
        Best best = new Best(problem, 0);
        assertTrue(BranchAndBound.solve(
                problem, DualSimplex.solve(problem, budget), best, budget, AMPLE, new Statistics()));
        return best.profit;
    }

    /** The same problem with its first row repeated until there are too many rows for enumeration. */
    private static Problem withRowsToSpare(Data data) {
        long[][] weights = Arrays.copyOf(data.weights(), FlipLoads.MOST_ROWS + 1);
        long[] capacities = Arrays.copyOf(data.capacities(), weights.length);
        Arrays.fill(weights, data.capacities().length, weights.length, weights[0]);
        Arrays.fill(capacities, data.capacities().length, weights.length, capacities[0] + 1);
        return new Data(data.profits(), weights, capacities).problem();
    }
}
