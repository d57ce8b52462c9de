package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** Against brute force: {@code optimal} is always the optimum, and no bound is ever below it. */
class ExactnessTest {
    private static final Solver SOLVER = Solver.withoutDirectSearch(2);
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    private static final SolveOptions HH_WITH_HIGHS = TO_PROOF.withAlgorithm(Algorithm.HH)
            .withHh(HhParameters.published().withPopulation(5).withBlpCount(1))
            .withThreads(1);

    @AfterContainer
    static void close() {
        SOLVER.close();
    }

    @Property(seed = "1", tries = 4000)
    void provesTheOptimum(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.small(kind, seed);
        assertProven(data, SOLVER.solve(data.knapsack(), TO_PROOF.withSeed(seed)));
    }

    @Property(seed = "2", tries = 60)
    void provesTheOptimumWhenIslandsShareTheTree(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.make(kind, 21, kind == Kind.SPARSE ? 20 : 1 + Math.floorMod(seed, 4), seed);
        assertProven(data, SOLVER.solve(data.knapsack(), TO_PROOF.withThreads(3)));
    }

    @Property(seed = "3", tries = 300)
    void everyReportBracketsTheOptimum(
            @ForAll Kind kind, @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int work) {
        Data data = Problems.small(kind, seed);
        List<Progress> reports = new CopyOnWriteArrayList<>();
        Solution solution = SOLVER.solve(
                data.knapsack(), SolveOptions.defaults().withWorkLimit(work).withListener(reports::add));
        BigDecimal optimum = BigDecimal.valueOf(data.optimum());
        assertSound(data, solution, optimum);
        for (Progress report : reports) {
            assertTrue(data.fits(report.selected()));
            assertEquals(data.profitOf(report.selected()), report.profit());
            assertTrue(report.bound().compareTo(optimum) >= 0, report::toString);
        }
    }

    @Property(seed = "4", tries = 300)
    void hhIsSoundWithEitherSubSolver(@ForAll Kind kind, @ForAll long seed, @ForAll BlpSolver blp) {
        Data data = Problems.small(kind, seed);
        HhParameters quick = HhParameters.published().withPopulation(5).withBlpCount(1);
        Solution solution = SOLVER.solve(
                data.knapsack(),
                TO_PROOF.withAlgorithm(Algorithm.HH)
                        .withHh(quick)
                        .withBlpSolver(blp)
                        .withThreads(1));
        assertSound(data, solution, BigDecimal.valueOf(data.optimum()));
        if (blp == BlpSolver.DENSE) {
            assertProven(data, solution); // The one sub-BLP frees every item.
        }
    }

    @Property(seed = "5", tries = 60)
    void provesManySparseRowsWithoutHighssWord(@ForAll long seed) {
        Data data = Problems.manySparseRows(16, seed);
        assertProven(data, SOLVER.solve(data.knapsack(), TO_PROOF));
        assertSound(data, SOLVER.solve(data.knapsack(), HH_WITH_HIGHS), BigDecimal.valueOf(data.optimum()));
    }

    /** HiGHS 1.12 calls 15 optimal here. */
    @Example
    void highssWordIsNoBound() {
        Data data = new Data(
                new long[] {3, 3, 2, 2, 2, 1, 2, 1, 3, 3, 2, 3, 3, 2, 1},
                new long[][] {
                    {
                        14998, 14998, 9999, 29999, 9998, 15000, 29998, 15000, -10000, 14999, 14999, 10000, 10000, 14999,
                        9998
                    },
                    {30000, 9998, 9998, 9999, 29999, 10000, 10000, 9999, 10000, 10000, 9999, 29998, 9998, 9998, 29998},
                    {
                        -14998, 9998, 30000, 30000, 15000, 29999, 30000, 9998, 30000, 14999, -29999, 14999, 14998,
                        29998, 9998
                    }
                },
                new long[] {49995, 109992, 69995});
        assertSound(
                data,
                SOLVER.solve(data.knapsack(), HH_WITH_HIGHS.withHh(HhParameters.published())),
                BigDecimal.valueOf(16));
        assertProven(data, SOLVER.solve(data.knapsack(), TO_PROOF));
    }

    private static void assertProven(Data data, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertSound(data, solution, BigDecimal.valueOf(data.optimum()));
    }

    private static void assertSound(Data data, Solution solution, BigDecimal optimum) {
        assertTrue(data.fits(solution.selected()));
        assertEquals(data.profitOf(solution.selected()), solution.profit());
        assertTrue(solution.bound().compareTo(optimum) >= 0, solution::toString);
        if (solution.status() == Status.OPTIMAL) {
            assertEquals(optimum, solution.profit());
            assertEquals(optimum, solution.bound());
        }
    }
}
