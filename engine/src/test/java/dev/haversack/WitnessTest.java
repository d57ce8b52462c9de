package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.Witness;
import dev.haversack.search.Incumbent;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems far beyond brute force, solved again with their optimum planted as a witness. */
@Timeout(600)
class WitnessTest {
    private static final SolveOptions TO_PROOF = SolveOptions.defaults().withoutTimeLimit();

    @AutoClose
    private static final Solver SOLVER = Solver.withoutDirectSearch(2);

    @ParameterizedTest
    @CsvSource({
        "tree,CORRELATED,60,5",
        "tree,CORRELATED,40,12",
        "tree,MIXED_SIGNS,50,4",
        "tree,REPEATED_ITEMS,90,3",
        "dp,CORRELATED,500,1",
        "cut,SPARSE,70,40",
        "cut,AUCTION,90,60",
        "cut,NEEDS,150,100",
        "blp,SPARSE,50,30"
    })
    void noStepLosesTheOptimum(String operator, Problems.Kind kind, int items, int rows) {
        Seeds.check(
                4,
                seed -> assertProvenAgain(
                        operator, Problems.make(kind, items, rows, seed).knapsack(), 1));
    }

    /** Whatever is published on the way is checked, across islands and restarts. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void noInterimBoundOfBranchAndCutLosesIt(int islands) {
        Seeds.check(3, seed -> assertProvenAgain("cut", SparseTest.sites(seed, 6, 16), islands));
    }

    @Test
    void aReductionThatLosesItFails() {
        Problem problem = Knapsack.of(new long[] {3, 2}, new long[][] {{1, 1}}, new long[] {1})
                .lowered()
                .problem;
        Witness.plant(problem, new boolean[] {true, false});
        ResidualProblem.Fixing[] fixings = {ResidualProblem.Fixing.LEFT, ResidualProblem.Fixing.FREE};

        assertThrows(AssertionError.class, () -> ResidualProblem.of(problem).reduce(fixings));
        assertThrows(
                AssertionError.class,
                () -> new Incumbent(problem, PoolSpec.best(), null, 0, () -> {}).tightenDualBound(2));
    }

    private static void assertProvenAgain(String operator, Knapsack knapsack, int islands) {
        Solution best = SOLVER.solve(knapsack, TO_PROOF);
        if (!best.hasSelection()) {
            return;
        }
        Problem problem = knapsack.lowered().problem;
        Witness.plant(problem, knapsack.lowered().project(best.selection()));

        SearchStatus status = Alone.run(SOLVER.workers, operator, problem, 100_000, 1 << 24, islands)
                .status();

        assertTrue(status.proven());
        assertEquals(problem.profitOf(problem.witness), status.best().profit());
    }
}
