package dev.haversack.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.highs.Highs;
import dev.haversack.highs.RunLimits;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;

class RelaxationTest {
    @Property(seed = "1", tries = 500)
    void anyPricesGiveATrueBound(@ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.small(kind, seed);
        Problem problem = data.problem();
        Relaxation lp = DualSimplex.solve(problem, Budget.UNLIMITED);
        assertTrue(lp.bound() >= data.optimum());
        assertTrue(new Pdhg(problem).improve(0, Budget.UNLIMITED).bound() >= data.optimum());
        double[] nonsense = new SplittableRandom(seed)
                .doubles(problem.rows, -1, 1)
                .map(Math::log)
                .map(x -> -x)
                .toArray();
        assertTrue(new Relaxation(problem, nonsense, lp.values).bound() >= data.optimum());
    }

    @Example
    void ourSimplexAgreesWithHighs() {
        try (Highs highs = Highs.create()) {
            for (Kind kind :
                    new Kind[] {Kind.CORRELATED, Kind.TINY_NUMBERS, Kind.MIXED_SIGNS, Kind.SPARSE, Kind.NEEDS}) {
                for (int seed = 0; seed < 10; seed++) {
                    Problem problem =
                            Problems.make(kind, 300, 5 + 6 * seed, seed).problem();
                    RunLimits none = new RunLimits(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, (_, _) -> false);
                    double expected =
                            new HighsProblem(problem).relax(highs, none).dualBound();
                    assertEquals(
                            expected,
                            DualSimplex.solve(problem, Budget.UNLIMITED).dualBound(),
                            1e-6 * expected);
                }
            }
        }
    }

    @Property(seed = "1", tries = 30)
    void gradientStepsReachTheSimplexsBound(@ForAll Kind kind, @ForAll long seed) {
        Problem problem = Problems.make(kind, 40, 40, seed).problem();
        double expected = DualSimplex.solve(problem, Budget.UNLIMITED).dualBound();
        Pdhg solver = new Pdhg(problem);
        Relaxation lp = solver.improve(0, Budget.UNLIMITED);
        while (!solver.converged()) {
            lp = solver.improve(0, Budget.UNLIMITED);
        }
        assertEquals(expected, lp.dualBound(), 1e-2 * expected + 1e-3);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void aWorkingSetGivesTheSameBoundAsAllTheItems(@ForAll Kind kind, @ForAll boolean tight) {
        Assume.that(kind != Kind.NEAR_TIES_AT_2P53 && kind != Kind.NEAR_TIES_AT_2P58); // Their profits would overflow.
        Data data = Problems.make(kind, 20_000, 3, 1);
        // The sample then says little, and the first set is not enough.
        data.capacities()[0] /= tight ? 5000 : 1;
        Problem problem = data.problem();
        double expected = DualSimplex.solve(problem, Budget.UNLIMITED).dualBound();
        assertEquals(expected, onAWorkingSet(problem, Budget.UNLIMITED).dualBound(), 1e-7 * expected);
    }

    @Example
    void aWorkingSetTakesAFractionOfTheWork() {
        Problem problem = Problems.make(Kind.CORRELATED, 100_000, 10, 1).problem();
        long[] work = new long[2];
        DualSimplex.solve(problem, spent -> (work[0] += spent) >= 0);
        onAWorkingSet(problem, spent -> (work[1] += spent) >= 0);
        assertTrue(work[1] < work[0] * 2 / 3, Arrays.toString(work));
    }

    private static Relaxation onAWorkingSet(Problem problem, Budget budget) {
        assertTrue(SiftingLp.suits(problem));
        return SiftingLp.refine(problem, SiftingLp.fromSample(problem, budget), budget);
    }
}
