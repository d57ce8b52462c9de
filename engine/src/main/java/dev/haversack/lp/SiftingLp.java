package dev.haversack.lp;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Sifting (Bixby and others, 1992): the LP relaxation for few rows and very many items. A sample gives prices that
 * settle nearly every item, and the simplex works on the rest. That working set is renewed until its prices agree with
 * every item outside it.
 */
public final class SiftingLp {
    private static final int SAMPLE_ONE_IN = 8;

    /** In standard errors of the sample's prices, how far from break-even the first set reaches. */
    private static final double REACH = 4;

    private SiftingLp() {}

    /** Whether there are so many items that this is quicker than the simplex on all of them. */
    public static boolean suits(Problem problem) {
        return problem.rows >= 2 && firstSize(problem) < problem.items / 2.0;
    }

    /** Rough prices, at a small part of the cost of exact ones. */
    public static Relaxation fromSample(Problem problem, Budget budget) {
        Problem sample = sample(problem);
        Relaxation lp =
                suits(sample) ? refine(sample, fromSample(sample, budget), budget) : DualSimplex.solve(sample, budget);
        return priced(problem, lp.prices, budget);
    }

    /** Optimal prices, or the best so far if the budget runs out. */
    public static Relaxation refine(Problem problem, Relaxation rough, Budget budget) {
        Relaxation best = rough;
        double size = firstSize(problem);
        for (int round = 0; size < problem.items / 2.0 && budget.spend(0); round++) {
            int[] doubtful = nearestBreakEven(problem, best, (int) size);
            budget.spend(100L * problem.items + problem.weights.entries());
            Relaxation part = DualSimplex.solve(restrict(problem, best, doubtful), budget);
            Relaxation next = priced(problem, part.prices, budget);
            for (int k = 0; k < doubtful.length; k++) {
                next.values[doubtful[k]] = part.values[k];
            }
            if (next.isOptimalFor(problem)) {
                return next;
            }
            boolean better = next.dualBound() < best.dualBound();
            best = better ? next : best;
            // A first set usually misses by a few items, which a far smaller one around its prices takes in.
            size *= round == 0 && better ? 0.125 : 2;
        }
        Relaxation whole = budget.spend(0) ? DualSimplex.solve(problem, budget) : best;
        return budget.spend(0) || whole.dualBound() < best.dualBound() ? whole : best;
    }

    /** Reduced profits from a sample of s items are out by about √(rows / s) of their spread. */
    private static double firstSize(Problem problem) {
        return REACH * Math.sqrt((double) SAMPLE_ONE_IN * problem.rows * problem.items);
    }

    /** One random item from each run of neighbours, since the input may be sorted or periodic. */
    private static Problem sample(Problem problem) {
        SplittableRandom random = new SplittableRandom(0);
        int[] items = new int[problem.items / SAMPLE_ONE_IN];
        Arrays.setAll(items, k -> k * SAMPLE_ONE_IN + random.nextInt(SAMPLE_ONE_IN));
        long[] capacity = new long[problem.rows];
        Arrays.setAll(capacity, row -> problem.capacity[row] / SAMPLE_ONE_IN);
        return problem.only(items, capacity);
    }

    /** What the prices prove, with every item following its reduced profit. */
    private static Relaxation priced(Problem problem, double[] prices, Budget budget) {
        Relaxation lp = new Relaxation(problem, prices, new double[problem.items]);
        for (int item = 0; item < problem.items; item++) {
            lp.values[item] = lp.reduced[item] > 0 ? 1 : 0;
        }
        budget.spend(2L * problem.weights.entries());
        return lp;
    }

    /** In rising item order. Nearness is relative to the profit, because a change of prices moves large items more. */
    private static int[] nearestBreakEven(Problem problem, Relaxation lp, int count) {
        double[] distance = new double[problem.items];
        for (int item = 0; item < problem.items; item++) {
            distance[item] = lp.reduced[item] / (Math.abs((double) problem.profit[item]) + 1);
        }
        int[] items = Arrays.copyOf(Order.bySize(distance), count);
        Arrays.sort(items);
        return items;
    }

    /** The doubtful items, in the room that the others leave. That room is rounded, which can only spoil the prices. */
    private static Problem restrict(Problem problem, Relaxation lp, int[] doubtful) {
        Matrix weights = problem.weights;
        double[] load = new double[problem.rows];
        for (int item = 0, next = 0; item < problem.items; item++) {
            if (next < doubtful.length && doubtful[next] == item) {
                next++;
            } else if (lp.reduced[item] > 0) {
                weights.addTo(load, item, 1);
            }
        }
        long[] room = new long[problem.rows];
        Arrays.setAll(room, row -> (long) ((double) problem.capacity[row] - load[row]));
        return problem.only(doubtful, room);
    }
}
