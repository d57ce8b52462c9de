package dev.haversack.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.Structured;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
        ResidualProblem residual = Presolve.all(ResidualProblem.of(data.problem()), Budget.ENDLESS, _ -> left[0]-- > 0);
        Problem problem = residual.problem;
        long best = 0;
        for (int bits = 0; bits < 1 << problem.items; bits++) {
            boolean[] taken = new boolean[problem.items];
            for (int item = 0; item < taken.length; item++) {
                taken[item] = ((bits >> item) & 1) == 1;
            }
            if (problem.fits(taken, new long[problem.rows])) {
                int[] lifted = residual.lift(taken).stream().toArray();
                assertTrue(data.fits(lifted));
                assertEquals(data.profitOf(lifted).longValueExact(), residual.toOriginal(problem.profitOf(taken)));
                best = Math.max(best, residual.toOriginal(problem.profitOf(taken)));
            }
        }
        assertEquals(data.optimum(), best);
    }

    @Property(seed = "2", tries = 4000)
    void keepsAnOptimumOfSparseRowsAndAddsNoSelection(@ForAll long seed, @ForAll @IntRange(max = 200) int checks) {
        Structured made = Structured.small(seed);
        int[] left = {checks};

        ResidualProblem residual = Presolve.all(ResidualProblem.of(made.problem), Budget.ENDLESS, _ -> left[0]-- > 0);

        List<boolean[]> kept = Structured.selectionsOf(residual.problem);
        assertTrue(lifted(ResidualProblem.of(made.problem)).containsAll(lifted(residual)));
        assertEquals(
                made.optimum(),
                kept.stream()
                        .mapToLong(residual.problem::profitOf)
                        .map(residual::toOriginal)
                        .max());
    }

    @Property(seed = "3", tries = 2000)
    void keepsEverySelectionOnceWhenSeveralAreWanted(@ForAll long seed) {
        ResidualProblem whole = ResidualProblem.of(Structured.small(seed).problem, true);

        ResidualProblem residual = Presolve.all(whole, Budget.ENDLESS, Budget.UNLIMITED);

        assertEquals(lifted(whole), lifted(residual));
        assertEquals(
                lifted(whole).size(), Structured.selectionsOf(residual.problem).size());
    }

    @Example
    void cutsABigMDownAndMergesPairsIntoAClique() {
        long[][] weights = {
            {1, 1, 1, -1_000_000_000_000L, 0, 0, 0},
            {0, 0, 0, 0, 1, 1, 0},
            {0, 0, 0, 0, 1, 0, 1},
            {0, 0, 0, 0, 0, 1, 1},
            {3, 4, 5, 0, 2, 3, 4}
        };

        Problem problem =
                presolve(new Data(new long[] {5, 6, 7, -4, 3, 4, 5}, weights, new long[] {0, 1, 1, 1, 12})).problem;

        assertEquals(3, problem.rows);
        assertEquals(-3, Arrays.stream(problem.weights.weight).min().orElseThrow());
    }

    private static Set<BitSet> lifted(ResidualProblem residual) {
        return Structured.selectionsOf(residual.problem).stream()
                .map(residual::lift)
                .collect(Collectors.toSet());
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

    private static ResidualProblem presolve(Data data) {
        return Presolve.all(ResidualProblem.of(data.problem()), Budget.ENDLESS, Budget.UNLIMITED);
    }
}
