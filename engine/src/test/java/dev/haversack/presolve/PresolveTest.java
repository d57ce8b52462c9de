package dev.haversack.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.model.Budget;
import dev.haversack.model.Model;
import dev.haversack.model.Problem;
import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PresolveTest {
    @Property(seed = "1", tries = 1500)
    void keepsAnOptimumWhereverItIsStopped(
            @ForAll Kind kind, @ForAll long seed, @ForAll @IntRange(max = 60) int checks) {
        Data data = Problems.make(kind, 10, kind == Kind.SPARSE ? 9 : 2, seed);
        int[] left = {checks};
        Model model = Presolve.all(Model.of(data.problem()), _ -> left[0]-- > 0);
        Problem problem = model.problem;
        long best = 0;
        for (int bits = 0; bits < 1 << problem.items; bits++) {
            boolean[] taken = new boolean[problem.items];
            for (int item = 0; item < taken.length; item++) {
                taken[item] = ((bits >> item) & 1) == 1;
            }
            if (problem.fits(taken, new long[problem.rows])) {
                int[] lifted = model.lift(taken).stream().toArray();
                assertTrue(data.fits(lifted));
                assertEquals(data.profitOf(lifted).longValueExact(), model.toOriginal(problem.profitOf(taken)));
                best = Math.max(best, model.toOriginal(problem.profitOf(taken)));
            }
        }
        assertEquals(data.optimum(), best);
    }

    @Example
    void bundlesCopiesAndDividesOutTheirWeight() {
        long[] sixes = new long[100];
        Arrays.fill(sixes, 6);
        Problem problem = presolve(new Data(sixes, new long[][] {sixes}, new long[] {305})).problem;
        assertTrue(problem.items <= 6);
        assertEquals(0, problem.rows); // Only the 50 copies that fit are kept, so the row cannot bind.
    }

    @Example
    void dropsDominatedItemsAndSlackRows() {
        Data data = new Data(new long[] {9, 8, 3, 2}, new long[][] {{5, 6, 4, 3}, {1, 1, 1, 1}}, new long[] {8, 4});
        Problem problem = presolve(data).problem;
        assertArrayEquals(new long[] {9, 3, 2}, problem.profit);
        assertEquals(1, problem.rows);
    }

    private static Model presolve(Data data) {
        return Presolve.all(Model.of(data.problem()), Budget.UNLIMITED);
    }
}
