package dev.haversack.exact.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Problems;
import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import dev.haversack.Structured;
import dev.haversack.highs.HighsSimplex;
import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.presolve.Presolve;
import dev.haversack.problem.Mixing;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.CutFamily;
import dev.haversack.work.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;

/**
 * With no presolve before it and no other operator beside it, against brute force, however wrong the LP's answers are.
 */
class BranchAndCutTest {
    private static final LinearSolver HIGHS = HighsSimplex.create();

    private static final long AMPLE = Long.MAX_VALUE / 4;

    enum Honesty {
        TRUTHFUL(0),
        CARELESS(0.05),
        WILD(0.4);

        final double lies;

        Honesty(double lies) {
            this.lies = lies;
        }
    }

    @AfterContainer
    static void close() {
        HIGHS.close();
    }

    @Property(seed = "1", tries = 2000)
    void provesTheOptimumOrThatThereIsNone(@ForAll Honesty honesty, @ForAll long seed) {
        Structured made = Structured.small(seed);
        Finds finds = new Finds(made.problem, made.problem.belowEveryProfit(), true);

        assertTrue(BranchAndCut.solve(made.problem, worker(finds, honesty, seed), AMPLE));
        assertEquals(made.optimum().orElse(made.problem.belowEveryProfit()), finds.cutoff);
    }

    @Property(seed = "2", tries = 800)
    void provesTheOptimumAtEveryMagnitude(@ForAll Honesty honesty, @ForAll Kind kind, @ForAll long seed) {
        Data data = Problems.make(kind, 10, kind == Kind.SPARSE || kind == Kind.AUCTION ? 12 : 3, seed);
        ResidualProblem residual = Presolve.obvious(ResidualProblem.of(data.problem()), Budget.UNLIMITED);
        Finds finds = new Finds(residual.problem, residual.problem.belowEveryProfit(), true);

        assertTrue(BranchAndCut.solve(residual.problem, worker(finds, honesty, seed), AMPLE));
        assertEquals(data.optimum(), residual.toOriginal(finds.cutoff));
    }

    /** The cutoff never rises, so a single selection that a fixing or a bound loses is missed. */
    @Property(seed = "3", tries = 600)
    void offersEverySelectionAboveTheCutoff(@ForAll Honesty honesty, @ForAll long seed) {
        Problem problem = Structured.small(seed).problem;
        List<boolean[]> ranked = new ArrayList<>(Structured.selectionsOf(problem));
        Assume.that(ranked.size() > 4);
        ranked.sort(Comparator.comparingLong(problem::profitOf).reversed());
        Finds finds = new Finds(problem, problem.profitOf(ranked.get(3)) - 1, false);

        assertTrue(BranchAndCut.solve(problem, worker(finds, honesty, seed), AMPLE));
        ranked.removeIf(taken -> problem.profitOf(taken) <= finds.cutoff);
        assertEquals(ranked.stream().map(Arrays::toString).collect(Collectors.toSet()), finds.seen);
    }

    @Example
    void everyFamilyCutsAndNoCutRemovesAnySelection() {
        Statistics all = new Statistics();
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = Structured.small(Mixing.mix(seed)).problem;
            IntegerProgram program = IntegerProgram.of(problem, true);
            Finds finds = new Finds(problem, problem.belowEveryProfit(), false);
            Separator separator = new Separator(
                    program, worker(finds, List.of(Honesty.values()).get(seed % 3), seed));
            for (int round = 0; round < 6 && separator.lp.advance() != NodeLp.Verdict.CLOSED; round++) {
                separator.addCuts(true);
                separator.retireIdleCuts(0);
            }
            all.add(finds.statistics);
            for (boolean[] taken : Structured.selectionsOf(problem)) {
                for (LpRow row : separator.lp.rows) {
                    assertTrue(holds(row.upper, program.project(taken)), "seed " + seed);
                }
            }
        }
        for (CutFamily family : CutFamily.values()) {
            assertTrue(all.cuts(family) >= 20, () -> family + ": " + all.cuts(family));
        }
    }

    private static boolean holds(Inequality row, long[] point) {
        long load = 0;
        for (int k = 0; k < row.size(); k++) {
            load = Math.addExact(load, Math.multiplyExact(row.weights()[k], point[row.columns()[k]]));
        }
        return load <= row.rhs();
    }

    private static MipWorker worker(Finds finds, Honesty honesty, long seed) {
        return new MipWorker(
                finds,
                Budget.UNLIMITED,
                new LyingSolver(HIGHS, seed, honesty.lies),
                new SplittableRandom(seed),
                !finds.raisesCutoff,
                finds.statistics);
    }

    private static final class Finds implements SolutionSink {
        final Set<String> seen = new HashSet<>();
        final Statistics statistics = new Statistics();
        final boolean raisesCutoff;
        long cutoff;
        private final Problem problem;

        Finds(Problem problem, long cutoff, boolean raisesCutoff) {
            this.problem = problem;
            this.cutoff = cutoff;
            this.raisesCutoff = raisesCutoff;
        }

        @Override
        public long cutoff() {
            return cutoff;
        }

        @Override
        public boolean offer(boolean[] taken) {
            boolean better = problem.profitOf(taken) > cutoff && problem.fits(taken, new long[problem.rows]);
            cutoff = better && raisesCutoff ? problem.profitOf(taken) : cutoff;
            return better && seen.add(Arrays.toString(taken));
        }
    }
}
