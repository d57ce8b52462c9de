package dev.haversack.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A knapsack problem in whole numbers. The arrays are shared and never written after construction.
 *
 * <p>The absolute profits sum to less than {@link Long#MAX_VALUE}, and so do the absolute weights of a row that has a
 * negative one, whose capacity lies no further from 0 than 1.5 times that sum. Other rows may sum to more, so code that
 * adds their weights must count down from the capacity and stop below zero.
 */
public final class Problem {
    public final int items;
    public final int rows;
    public final long[] profit;
    /** Its arrays hold its entries and no more, so a single full row's weights are simply the items'. */
    public final Matrix weights;

    public final long[] capacity;

    /** Whether a row has a negative weight, so that taking an item can make room in it. */
    public final boolean[] hasNegativeWeight;

    /** What these numbers were rounded from. Only a whole problem has that; a {@link ResidualProblem} passes it on. */
    public final @Nullable ExactData exactData;

    /** Null but in tests; see {@link Witness}. It serves assertions alone. */
    public boolean @Nullable [] witness;

    /** The first problem with these rows, if this one was made from it with other profits. */
    private final @Nullable Problem ancestor;

    private volatile @Nullable Object knownOfTheRows;

    public Problem(long[] profit, Matrix weights, long[] capacity) {
        this(profit, weights, capacity, null);
    }

    public Problem(long[] profit, Matrix weights, long[] capacity, @Nullable ExactData exactData) {
        this(profit, weights, capacity, exactData, negativeRows(weights, capacity.length));
    }

    public Problem(
            long[] profit,
            Matrix weights,
            long[] capacity,
            @Nullable ExactData exactData,
            boolean[] hasNegativeWeight) {
        assert Arrays.equals(hasNegativeWeight, negativeRows(weights, capacity.length));
        this.exactData = exactData;
        this.items = profit.length;
        this.rows = capacity.length;
        this.profit = profit;
        this.weights = weights.trimmed();
        this.capacity = capacity;
        this.hasNegativeWeight = hasNegativeWeight;
        this.ancestor = null;
    }

    private static boolean[] negativeRows(Matrix weights, int rows) {
        boolean[] negative = new boolean[rows];
        for (int entry = 0; entry < weights.entries(); entry++) {
            if (weights.weight[entry] < 0) {
                negative[weights.row[entry]] = true;
            }
        }
        return negative;
    }

    private Problem(Problem other, long[] profit, @Nullable ExactData exactData) {
        this.profit = profit;
        this.exactData = exactData;
        items = other.items;
        rows = other.rows;
        weights = other.weights;
        capacity = other.capacity;
        hasNegativeWeight = other.hasNegativeWeight;
        ancestor = other.ancestor == null ? other : other.ancestor;
    }

    public Problem withProfits(long[] otherProfit, @Nullable ExactData otherData) {
        return new Problem(this, otherProfit, otherData);
    }

    /** One thing that follows from the rows alone. It is found once for all that {@link #withProfits} makes of a problem. */
    public <T> T ofTheRows(Class<T> type, Supplier<T> find) {
        if (ancestor == null) {
            return find.get();
        }
        if (!type.isInstance(ancestor.knownOfTheRows)) {
            ancestor.knownOfTheRows = find.get();
        }
        return type.cast(Objects.requireNonNull(ancestor.knownOfTheRows));
    }

    /** The given items alone, under other capacities. */
    public Problem only(int[] kept, long[] newCapacity) {
        return new Problem(profitsOf(kept), weights.columns(kept), newCapacity);
    }

    /** The given items alone, each standing for some copies of itself. The products must fit. */
    public Problem bundled(int[] kept, int[] copies) {
        long[] bundledProfit = profitsOf(kept);
        for (int k = 0; k < kept.length; k++) {
            bundledProfit[k] *= copies[k];
        }
        return new Problem(bundledProfit, weights.columns(kept, copies), capacity);
    }

    private long[] profitsOf(int[] kept) {
        long[] keptProfit = new long[kept.length];
        for (int k = 0; k < kept.length; k++) {
            keptProfit[k] = profit[kept[k]];
        }
        return keptProfit;
    }

    /** The given items, under just the rows that they use. Its cost does not grow with the rest of the problem. */
    public Problem apart(int[] kept) {
        Matrix columns = weights.columns(kept);
        int[] used = columns.row.clone();
        Arrays.sort(used);
        int count = 0;
        for (int row : used) {
            if (count == 0 || used[count - 1] != row) {
                used[count++] = row;
            }
        }
        long[] usedCapacity = new long[count];
        for (int entry = 0; entry < columns.entries(); entry++) {
            int place = Arrays.binarySearch(used, 0, count, columns.row[entry]);
            usedCapacity[place] = capacity[columns.row[entry]];
            columns.row[entry] = place;
        }
        return new Problem(
                profitsOf(kept), new Matrix(count, columns.start, columns.row, columns.weight), usedCapacity);
    }

    /** Under the given rows alone, which must be ascending. */
    public Problem onlyRows(int[] kept) {
        int[] newRow = new int[rows];
        Arrays.fill(newRow, -1);
        long[] keptCapacity = new long[kept.length];
        for (int k = 0; k < kept.length; k++) {
            newRow[kept[k]] = k;
            keptCapacity[k] = capacity[kept[k]];
        }
        Matrix some =
                new Matrix(kept.length, new int[items + 1], new int[weights.entries()], new long[weights.entries()]);
        for (int item = 0, next = 0; item < items; some.start[++item] = next) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                if (newRow[weights.row[entry]] >= 0) {
                    some.row[next] = newRow[weights.row[entry]];
                    some.weight[next++] = weights.weight[entry];
                }
            }
        }
        return new Problem(profit, some, keptCapacity);
    }

    /** With more rows below its own, each of which has a weight for every item. */
    public Problem withRows(List<long[]> more, long[] moreCapacity) {
        int entries = weights.entries() + items * more.size();
        Matrix all = new Matrix(rows + more.size(), new int[items + 1], new int[entries], new long[entries]);
        for (int item = 0, next = 0; item < items; all.start[++item] = next) {
            for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
                all.row[next] = weights.row[entry];
                all.weight[next++] = weights.weight[entry];
            }
            for (int row = 0; row < more.size(); row++) {
                all.row[next] = rows + row;
                all.weight[next] = more.get(row)[item];
                next += all.weight[next] != 0 ? 1 : 0;
            }
        }
        long[] allCapacity = Arrays.copyOf(capacity, all.rows);
        System.arraycopy(moreCapacity, 0, allCapacity, rows, more.size());
        return new Problem(profit, all, allCapacity, exactData);
    }

    public boolean hasNegativeWeights() {
        for (boolean negative : hasNegativeWeight) {
            if (negative) {
                return true;
            }
        }
        return false;
    }

    public boolean emptyFits() {
        for (long room : capacity) {
            if (room < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether some row alone rules out every selection. */
    public boolean isTriviallyInfeasible() {
        long[] refill = emptyFits() ? new long[rows] : weights.negativeTotals();
        for (int row = 0; row < rows; row++) {
            if (capacity[row] < -refill[row]) {
                return true;
            }
        }
        return false;
    }

    /** Whether less than a quarter of the weights are not zero. */
    public boolean isSparse() {
        return 4L * weights.entries() < (long) items * rows;
    }

    /** The profit of taking every item that has some: a bound on any selection. */
    public long positiveProfit() {
        long total = 0;
        for (long value : profit) {
            total += Math.max(value, 0);
        }
        return total;
    }

    /** Less than any selection is worth, by the numbers as written too. */
    public long belowEveryProfit() {
        long total = exactData == null ? -1 : -1 - exactData.profitAdded();
        for (long value : profit) {
            total += Math.min(value, 0);
        }
        return total;
    }

    public long profitOf(boolean[] taken) {
        long total = 0;
        for (int item = 0; item < items; item++) {
            total += taken[item] ? profit[item] : 0;
        }
        return total;
    }

    /** Checks a selection exactly. If it fits, {@code slack} is left holding the room in each row. */
    public boolean fits(boolean[] taken, long[] slack) {
        System.arraycopy(capacity, 0, slack, 0, rows);
        for (int item = 0; item < items; item++) {
            if (taken[item] && !take(item, slack)) {
                return false;
            }
        }
        for (int row = 0; row < rows; row++) {
            if (slack[row] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Takes the item's weights off {@code slack}; false, and slack spoilt, if a row is overdrawn for good. */
    public boolean take(int item, long[] slack) {
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int row = weights.row[entry];
            slack[row] -= weights.weight[entry];
            if (slack[row] < 0 && !hasNegativeWeight[row]) {
                return false;
            }
        }
        return true;
    }
}
