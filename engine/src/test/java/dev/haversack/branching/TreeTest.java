package dev.haversack.branching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.model.Budget;
import dev.haversack.model.Problem;
import dev.haversack.relaxation.DualSimplex;
import dev.haversack.relaxation.Relaxation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree with no presolve and no heuristic to find the optimum for it, so that a lost branch shows. */
class TreeTest {
    @Property(seed = "1", tries = 6000)
    void findsTheOptimumHoweverItIsSlicedAndRebuilt(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.small(kind, seed);
        assertEquals(
                data.optimum(), search(data.problem(), 1 << Math.floorMod(seed, 16), 1000L * Math.floorMod(seed, 7)));
    }

    private static long search(Problem problem, long slice, long memory) {
        Relaxation lp = DualSimplex.solve(problem, Budget.UNLIMITED);
        Best best = new Best(problem, 0);
        Frontier frontier = new Frontier(problem, lp);
        DepthFirst tree = new DepthFirst(problem, lp, best, Budget.UNLIMITED, new NodePool(), memory);
        for (tree.exchange(frontier); !tree.isIdle(); tree.exchange(frontier)) {
            tree.search(slice);
        }
        assertEquals(Long.MIN_VALUE, frontier.bound());
        return best.profit;
    }
}
