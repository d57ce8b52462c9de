package dev.haversack.opening;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PackagesTest {
    private static final int ITEMS = 12;

    @Test
    void theSelectionFitsAndTheBoundHoldsUnderAnyTangleOfRules() {
        double found = 0;
        double best = 0;
        for (int seed = 0; seed < 1000 * Integer.getInteger("haversack.tries", 1); seed++) {
            Problem problem = tangle(new SplittableRandom(seed));
            Blocks blocks = BlockWriter.write(problem, LocalRules.of(problem, Budget.UNLIMITED), Budget.UNLIMITED);
            Prerequisites prerequisites = new Prerequisites(problem);

            Relaxation lp = new NestedPrices(problem, prerequisites, BlockSimplex.solve(blocks, Budget.UNLIMITED))
                    .solve(Budget.UNLIMITED);
            boolean[] taken = new PackageGreedy(problem, prerequisites, lp).select(Budget.UNLIMITED);

            long optimum = DivingTest.bruteForce(problem);
            assertTrue(problem.fits(taken, new long[problem.rows]), "seed " + seed);
            assertTrue(lp.bound() >= optimum, "seed " + seed);
            found += (double) problem.profitOf(taken);
            best += (double) optimum;
        }
        assertTrue(found > 0.9 * best, "only " + found / best);
    }

    /** Two budgets, and prerequisites that may form circles, conflicts and odd pairs. */
    private static Problem tangle(SplittableRandom random) {
        long[][] weights = new long[2 + random.nextInt(14)][ITEMS];
        long[] capacity = new long[weights.length];
        for (int row = 0; row < weights.length; row++) {
            int item = random.nextInt(ITEMS);
            int other = (item + random.nextInt(1, ITEMS)) % ITEMS;
            if (row < 2) {
                weights[row] =
                        random.longs(ITEMS, random.nextInt(8) == 0 ? -5 : 0, 60).toArray();
                capacity[row] = random.nextInt(250);
            } else {
                boolean odd = random.nextInt(5) == 0;
                weights[row][item] = odd ? random.nextInt(-2, 4) : 1;
                weights[row][other] = odd ? random.nextInt(-3, 3) : -1;
                capacity[row] = odd ? random.nextInt(3) : 0;
            }
        }
        return new Problem(random.longs(ITEMS, -300, 1000).toArray(), Matrix.ofRows(weights, ITEMS), capacity);
    }
}
