package dev.haversack.exact.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Problem;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree with no presolve and no heuristic to find the optimum for it, so that a lost branch shows. */
class TreeTest {
    @Property(seed = "1", tries = 6000)
    void findsTheOptimumHoweverItIsSlicedAndRebuilt(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.small(kind, seed);
        Best best = new Best(data.problem(), 0);
        search(
                data.problem(),
                best,
                Budget.UNLIMITED,
                new NodePool(),
                1L << Math.floorMod(seed, 16),
                1000L * Math.floorMod(seed, 7));
        assertEquals(data.optimum(), best.profit);
    }

    /**
     * Noise in the tableaus leads to nodes that are all fixed without being built afresh, as rounding does on rare
     * days. The cutoff never rises, so every leaf counts, and one that offers another's selection is missed.
     */
    @Property(seed = "2", tries = 300)
    void offersEverySelectionAboveTheCutoffHoweverWrongItsTableaus(@ForAll long seed) {
        Problem problem = Problems.make(Kind.CORRELATED, 14, 1 + Math.floorMod(seed, 3), seed)
                .problem();
        Best best = new Best(problem, 0);
        search(problem, best, Budget.UNLIMITED, new NodePool(), 1000, 1 << 20);
        Collector afresh = new Collector(problem, best.profit - best.profit / 20, new HashSet<>());
        search(problem, afresh, Budget.UNLIMITED, new NodePool(), 1000, 0);

        Collector spoilt = new Collector(problem, afresh.cutoff, new HashSet<>());
        NodePool nodes = new NodePool();
        SplittableRandom random = new SplittableRandom(seed);
        Budget noise = _ -> {
            Node node = nodes.get(random.nextInt(6));
            for (int row = 0; row < node.rows; row++) {
                node.value[row] += random.nextFloat(-0.3f, 0.3f);
            }
            return true;
        };
        search(problem, spoilt, noise, nodes, Long.MAX_VALUE, 1 << 20);
        assertEquals(afresh.seen, spoilt.seen);
    }

    private record Collector(Problem problem, long cutoff, Set<String> seen) implements SolutionSink {
        @Override
        public boolean offer(boolean[] taken) {
            return problem.profitOf(taken) > cutoff
                    && problem.fits(taken, new long[problem.rows])
                    && seen.add(Arrays.toString(taken));
        }
    }

    private static void search(
            Problem problem, SolutionSink sink, Budget budget, NodePool nodes, long slice, long memory) {
        Relaxation lp = DualSimplex.solve(problem, Budget.UNLIMITED);
        Frontier frontier = new Frontier(problem, lp);
        DepthFirst tree = new DepthFirst(problem, lp, sink, budget, nodes, memory, new Statistics());
        for (tree.exchange(frontier); !tree.isIdle(); tree.exchange(frontier)) {
            tree.search(slice);
        }
        assertEquals(Long.MIN_VALUE, frontier.bound());
    }
}
