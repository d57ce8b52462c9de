package dev.haversack.lp;

import dev.haversack.integer.IntegerColumns;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/**
 * The LP of a problem with quantities, on one column for each. The pieces of a quantity are parallel, so that is the
 * same LP and several times smaller. A whole quantity in its solution then takes whole pieces.
 */
final class IntegerColumnLp {
    /** A column's value is the share of its quantity that is taken. */
    final Problem merged;

    private final Problem problem;
    private final IntegerColumns integers;

    IntegerColumnLp(Problem problem, IntegerColumns integers) {
        this.problem = problem;
        this.integers = integers;
        int[] copies = new int[integers.count];
        Arrays.setAll(copies, integer -> (int) integers.total(integer));
        merged = problem.bundled(Arrays.copyOf(integers.first, integers.count), copies);
    }

    /** Whether it saves enough, and no merged column overflows. */
    static boolean suits(Problem problem, IntegerColumns integers) {
        boolean suits = 3L * integers.count < 2L * problem.items;
        for (int integer = 0; suits && integer < integers.count; integer++) {
            suits = integers.total(integer) <= Integer.MAX_VALUE;
        }
        return suits && Arrays.stream(problem.weights.positiveTotals()).allMatch(total -> total < Long.MAX_VALUE);
    }

    Relaxation spread(Relaxation lp) {
        double[] numbers = new double[integers.count];
        Arrays.setAll(numbers, integer -> lp.values[integer] * (double) integers.total(integer));
        return new Relaxation(problem, lp.prices, integers.spread(numbers));
    }
}
