package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows by role. Disjoint groups come first. Then each short row, such as a prerequisite or a conflict, joins
 * the blocks of its items, as long as their options stay few. Every other row that can bind is a budget. Nobody writes to it once it is found.
 */
final class LocalRules {
    private static final int SHORT_ROW = 8;
    private static final int MOST_OPTIONS = 1024;

    /** The joins' effort in all, counted in options times their blocks' items: at the least, and for each item. */
    private static final int LEAST_EFFORT = 8192;

    private static final int EFFORT_PER_ITEM = 16;

    /** Totals this large could overflow when they are taken from each other. */
    private static final double LARGEST_TOTAL = 0x1p61;

    private static final double LARGEST_PROFITS = 0x1.ffp62;

    /** Some items and their options. Without any masks it is a group: each item alone, and nothing unless exact. */
    static final class Block {
        final int[] items;
        final boolean exact;

        /** Bit k stands for {@code items[k]}. */
        long @Nullable [] masks;

        Block(int[] items, boolean exact) {
            this.items = items;
            this.exact = exact;
        }

        int options() {
            return masks != null ? masks.length : items.length + (exact ? 0 : 1);
        }

        long mask(int option) {
            return masks != null ? masks[option] : option < items.length ? 1L << option : 0;
        }
    }

    private final Problem problem;

    /** Null for an item that is in no local rule. */
    final @Nullable Block[] blockOf;

    final boolean[] isBudget;
    boolean hasRules;

    private final int[] size;
    private final long[] lightest;
    private final long[] heaviest;
    private final double[] gross;
    private final List<Block> joined = new ArrayList<>();
    private long effortLeft;
    private long work;
    private boolean small = true;

    private LocalRules(Problem problem) {
        this.problem = problem;
        blockOf = new Block[problem.items];
        isBudget = new boolean[problem.rows];
        size = new int[problem.rows];
        lightest = new long[problem.rows];
        heaviest = new long[problem.rows];
        gross = new double[problem.rows];
        effortLeft = LEAST_EFFORT + (long) EFFORT_PER_ITEM * problem.items;
    }

    /** Null if the numbers are too large for the opening. */
    static @Nullable LocalRules of(Problem problem, Budget budget) {
        LocalRules rules = problem.ofTheRows(LocalRules.class, () -> new LocalRules(problem).find());
        // Rules that were known cost as much, so that a run with a work limit repeats.
        budget.spend(rules.work);
        double span = (double) problem.positiveProfit() - (double) problem.belowEveryProfit();
        return rules.small && span < LARGEST_PROFITS ? rules : null;
    }

    private LocalRules find() {
        measureRows();
        work += 3L * problem.weights.entries() + 5L * problem.rows;
        boolean anyLocal = false;
        for (int row = 0; row < problem.rows; row++) {
            small &= gross[row] < LARGEST_TOTAL && Math.abs((double) problem.capacity[row]) < LARGEST_TOTAL;
            anyLocal |= mayBeLocal(row);
        }
        if (small && anyLocal) {
            Matrix byRow = candidateRows();
            work += 2L * problem.weights.entries() + 4L * byRow.entries();
            findGroups(byRow);
            joinShortRows(byRow);
        }
        return this;
    }

    private void measureRows() {
        Matrix weights = problem.weights;
        long[] fullest = new long[problem.rows];
        Arrays.fill(lightest, Long.MAX_VALUE);
        Arrays.fill(heaviest, Long.MIN_VALUE);
        for (int entry = 0; entry < weights.entries(); entry++) {
            int row = weights.row[entry];
            long weight = weights.weight[entry];
            size[row]++;
            lightest[row] = Math.min(lightest[row], weight);
            heaviest[row] = Math.max(heaviest[row], weight);
            fullest[row] += Math.max(weight, 0);
            gross[row] += Math.abs((double) weight);
        }
        for (int row = 0; row < problem.rows; row++) {
            isBudget[row] = fullest[row] > problem.capacity[row];
        }
    }

    private boolean mayBeLocal(int row) {
        return (isBudget[row] && size[row] <= SHORT_ROW) || admitsOne(row) || needsOne(row);
    }

    /** The weights row by row, with the long budgets left empty. */
    private Matrix candidateRows() {
        int[] start = new int[problem.rows + 1];
        int[] next = new int[problem.rows];
        for (int row = 0; row < problem.rows; row++) {
            next[row] = mayBeLocal(row) ? start[row] : -1;
            start[row + 1] = start[row] + (next[row] < 0 ? 0 : size[row]);
        }
        Matrix weights = problem.weights;
        Matrix byRow = new Matrix(problem.items, start, new int[start[problem.rows]], new long[start[problem.rows]]);
        for (int entry = 0, item = 0; entry < weights.entries(); entry++) {
            int place = next[weights.row[entry]];
            if (place >= 0) {
                while (weights.start[item + 1] <= entry) {
                    item++;
                }
                byRow.row[place] = item;
                byRow.weight[place] = weights.weight[entry];
                next[weights.row[entry]]++;
            }
        }
        return byRow;
    }

    /** One over the mean size of the row's weights. */
    double scaleOf(int row) {
        return size[row] == 0 ? 1 : size[row] / gross[row];
    }

    private boolean admitsOne(int row) {
        return size[row] > 1
                && lightest[row] > 0
                && 2 * lightest[row] > problem.capacity[row]
                && problem.capacity[row] >= 0;
    }

    private boolean needsOne(int row) {
        return size[row] > 1 && problem.capacity[row] < 0 && heaviest[row] <= problem.capacity[row];
    }

    /** Where groups overlap, those that need exactly one go first. Pairs are left to the joins. */
    private void findGroups(Matrix byRow) {
        for (int row = 0; row < problem.rows; row++) {
            int twin = needsOne(row) ? twinThatAdmitsOne(row, byRow) : -1;
            if (twin >= 0 && makeGroup(twin, true, byRow)) {
                isBudget[row] = false;
            }
        }
        for (int row = 0; row < problem.rows; row++) {
            if (isBudget[row] && size[row] > 2 && admitsOne(row)) {
                makeGroup(row, false, byRow);
            }
        }
    }

    /** A row over the same items, or -1. */
    private int twinThatAdmitsOne(int row, Matrix byRow) {
        Matrix weights = problem.weights;
        int item = byRow.row[byRow.start[row]];
        for (int entry = weights.start[item]; entry < weights.start[item + 1]; entry++) {
            int other = weights.row[entry];
            if (admitsOne(other)
                    && Arrays.equals(
                            byRow.row,
                            byRow.start[row],
                            byRow.start[row + 1],
                            byRow.row,
                            byRow.start[other],
                            byRow.start[other + 1])) {
                return other;
            }
        }
        return -1;
    }

    private boolean makeGroup(int row, boolean exact, Matrix byRow) {
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
            if (blockOf[byRow.row[entry]] != null) {
                return false;
            }
        }
        keep(row, new Block(Arrays.copyOfRange(byRow.row, byRow.start[row], byRow.start[row + 1]), exact));
        return true;
    }

    private void keep(int row, Block block) {
        for (int item : block.items) {
            blockOf[item] = block;
        }
        isBudget[row] = false;
        hasRules = true;
    }

    private void joinShortRows(Matrix byRow) {
        for (int row = 0; row < problem.rows && effortLeft > 0; row++) {
            if (isBudget[row] && size[row] > 0 && size[row] <= SHORT_ROW) {
                Block block = product(row, byRow);
                if (block != null) {
                    dropOptionsThatBreak(row, block, byRow);
                    keep(row, block);
                }
                work += 40 + (block == null ? 0 : 100 + 10L * block.options());
            }
        }
    }

    /** Every combination of the options of the blocks that a row touches, or null if they are too many. */
    private @Nullable Block product(int row, Matrix byRow) {
        joined.clear();
        long options = 1;
        int items = 0;
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
            Block known = blockOf[byRow.row[entry]];
            Block part = known != null ? known : new Block(new int[] {byRow.row[entry]}, false);
            if (!joined.contains(part)) {
                joined.add(part);
                options *= part.options();
                items += part.items.length;
            }
            if (options > MOST_OPTIONS || options == 0 || items > Long.SIZE) {
                return null;
            }
        }
        effortLeft -= options * items;
        Block block = new Block(new int[items], false);
        long[] masks = new long[(int) options];
        int filled = 1;
        int shift = 0;
        for (Block part : joined) {
            System.arraycopy(part.items, 0, block.items, shift, part.items.length);
            for (int option = part.options() - 1; option >= 0; option--) {
                for (int earlier = 0; earlier < filled; earlier++) {
                    masks[option * filled + earlier] = masks[earlier] | part.mask(option) << shift;
                }
            }
            filled *= part.options();
            shift += part.items.length;
        }
        block.masks = masks;
        return block;
    }

    private void dropOptionsThatBreak(int row, Block block, Matrix byRow) {
        long[] loads = new long[block.options()];
        for (int entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
            int bit = 0;
            while (block.items[bit] != byRow.row[entry]) {
                bit++;
            }
            for (int option = 0; option < loads.length; option++) {
                loads[option] += (block.mask(option) >>> bit & 1) * byRow.weight[entry];
            }
        }
        int kept = 0;
        for (int option = 0; option < loads.length; option++) {
            if (loads[option] <= problem.capacity[row]) {
                loads[kept++] = block.mask(option);
            }
        }
        block.masks = Arrays.copyOf(loads, kept);
    }
}
