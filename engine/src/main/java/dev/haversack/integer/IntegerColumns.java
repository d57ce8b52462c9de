package dev.haversack.integer;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import java.util.Arrays;

/**
 * Finds the general integer columns behind a binary expansion: runs of neighbouring items that are 1, 2, 4, … times the
 * first of them, and so make every whole number up to their total. Any other item is an integer of its own. Immutable.
 */
public final class IntegerColumns {
    private static final double NEARLY_WHOLE = 1e-6;

    public final int count;

    /** Integer k has the items from {@code first[k]} up to {@code first[k + 1]}. */
    public final int[] first;

    /** For each item, how many times its integer's first it is. */
    public final long[] step;

    /** @param unique whether no number may be made in two ways */
    public IntegerColumns(Problem problem, boolean unique) {
        int[] starts = new int[problem.items + 1];
        step = new long[problem.items];
        int integers = 0;
        long total = 0;
        for (int item = 0; item < problem.items; item++) {
            long times = integers == 0 ? 0 : times(problem, starts[integers - 1], item);
            boolean continues = times > 0 && total < 1L << 59 && (unique ? times == total + 1 : times <= total + 1);
            if (!continues) {
                starts[integers++] = item;
                total = 0;
            }
            step[item] = continues ? times : 1;
            total += step[item];
        }
        starts[integers] = problem.items;
        count = integers;
        first = Arrays.copyOf(starts, integers + 1);
    }

    /** What the item is a multiple of the base by, or 0. */
    private static long times(Problem problem, int base, int item) {
        Matrix weights = problem.weights;
        int from = weights.start[base];
        int to = weights.start[item];
        int entries = weights.start[base + 1] - from;
        if (entries == 0 || entries != weights.start[item + 1] - to) {
            return 0;
        }
        long times = weights.weight[to] / weights.weight[from];
        boolean multiple = isProduct(problem.profit[item], times, problem.profit[base]);
        for (int k = 0; multiple && k < entries; k++) {
            multiple = weights.row[from + k] == weights.row[to + k]
                    && isProduct(weights.weight[to + k], times, weights.weight[from + k]);
        }
        return multiple ? times : 0;
    }

    private static boolean isProduct(long product, long a, long b) {
        return a * b == product && Math.multiplyHigh(a, b) == product >> 63;
    }

    public long total(int integer) {
        long total = 0;
        for (int item = first[integer]; item < first[integer + 1]; item++) {
            total += step[item];
        }
        return total;
    }

    /** Takes the items of an integer that make the number, and leaves its others. */
    public void write(int integer, long number, boolean[] taken) {
        long left = number;
        for (int item = first[integer + 1] - 1; item >= first[integer]; item--) {
            taken[item] = step[item] <= left;
            left -= taken[item] ? step[item] : 0;
        }
    }

    /** The items' values in an LP solution, given the integers'. Each lies between two whole numbers' selections. */
    public double[] spread(double[] numbers) {
        boolean[] below = new boolean[step.length];
        boolean[] above = new boolean[step.length];
        double[] values = new double[step.length];
        for (int integer = 0; integer < count; integer++) {
            long whole = (long) (numbers[integer] + NEARLY_WHOLE);
            write(integer, whole, below);
            write(integer, whole + 1, above);
            double fraction = Math.clamp(numbers[integer] - (double) whole, 0, 1);
            for (int item = first[integer]; item < first[integer + 1]; item++) {
                values[item] = (below[item] ? 1 - fraction : 0) + (above[item] ? fraction : 0);
            }
        }
        return values;
    }

    public long read(int integer, boolean[] taken) {
        long number = 0;
        for (int item = first[integer]; item < first[integer + 1]; item++) {
            number += taken[item] ? step[item] : 0;
        }
        return number;
    }
}
