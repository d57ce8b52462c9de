package dev.haversack.opening;

import dev.haversack.exact.small.FewRows;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Quota;
import java.util.Arrays;

/**
 * The cheapest flips as a small problem of their own, for {@link FewRows}. Its rows are the budgets that they can
 * overdraw, and one for each block that has several of them. If the other flips are too dear, that is a proof.
 */
final class FlipCore implements SolutionSink {
    static final int MOST_FLIPS = 100;

    private final BlockPrices priced;
    private final Blocks blocks;
    private final Incumbent incumbent;
    private final int[] flips;
    private final long[] slack;
    private final long baseProfit;

    /** The core's budgets; then the complements of its blocks that need a row. */
    private final int[] rows = new int[FewRows.MOST_ROWS];

    private int rowCount;
    private int size;

    /** Gains are rounded up by so many bits. */
    private int shift;

    /** @param flips more than {@link #MOST_FLIPS} or else all, cheapest first */
    FlipCore(BlockPrices priced, int[] flips, Incumbent incumbent) {
        this.priced = priced;
        this.flips = flips;
        this.incumbent = incumbent;
        blocks = priced.blocks;
        slack = priced.baseSlack();
        baseProfit = blocks.profitOf(priced.base);
    }

    void run(Quota quota) {
        if (chooseFlips() && quota.spend(blocks.workOfAPass() + 200L * size) && exhausts(quota)) {
            long outside = size < flips.length ? priced.boundWith(flips[size]) : Long.MIN_VALUE;
            incumbent.tightenDualBound(Math.max(outside, incumbent.cutoff()));
        }
    }

    private boolean exhausts(Quota quota) {
        if (size == 0 && rowCount == 0) {
            offer(new boolean[0]);
        }
        return size == 0 || FewRows.exhausts(problem(), this, quota);
    }

    /** Takes in flips for as long as they could pay, and the core stays small. False if the base overdraws too many rows. */
    private boolean chooseFlips() {
        long[] leastSlack = slack.clone();
        for (int row = 0; row < slack.length; row++) {
            if (slack[row] < 0 && !include(row)) {
                return false;
            }
        }
        double gap = priced.gap(incumbent.cutoff());
        for (; size < Math.min(flips.length, MOST_FLIPS) && priced.cost[flips[size]] <= gap; size++) {
            int rowsBefore = rowCount;
            int block = blocks.blockOf()[flips[size]];
            boolean small = includeOverdrawn(flips[size], 1, leastSlack)
                    && includeOverdrawn(priced.base[block], -1, leastSlack)
                    && (!hasFlipOf(block) || include(~block))
                    && FewRows.suits(size + 1, Math.max(rowCount, 1));
            if (!small) {
                rowCount = rowsBefore;
                break;
            }
        }
        return true;
    }

    private boolean includeOverdrawn(int option, int sign, long[] leastSlack) {
        Matrix columns = blocks.columns();
        boolean included = true;
        for (int entry = columns.start[option]; included && entry < columns.start[option + 1]; entry++) {
            int row = columns.row[entry];
            leastSlack[row] = Math.max(leastSlack[row] - Math.max(sign * columns.weight[entry], 0), -1);
            included = leastSlack[row] >= 0 || include(row);
        }
        return included;
    }

    private boolean hasFlipOf(int block) {
        boolean has = false;
        for (int flip = 0; flip < size; flip++) {
            has |= blocks.blockOf()[flips[flip]] == block;
        }
        return has;
    }

    private boolean include(int row) {
        if (placeOf(row) < 0 && rowCount < rows.length) {
            rows[rowCount++] = row;
        }
        return placeOf(row) >= 0;
    }

    private int placeOf(int row) {
        int place = rowCount - 1;
        while (place >= 0 && rows[place] != row) {
            place--;
        }
        return place;
    }

    private Problem problem() {
        long[][] weights = new long[Math.max(rowCount, 1)][size];
        long[] capacity = new long[weights.length];
        long[] gains = new long[size];
        double total = 0;
        for (int flip = 0; flip < size; flip++) {
            int block = blocks.blockOf()[flips[flip]];
            write(flips[flip], 1, flip, weights);
            write(priced.base[block], -1, flip, weights);
            if (placeOf(~block) >= 0) {
                weights[placeOf(~block)][flip] = 1;
            }
            gains[flip] = blocks.profit()[flips[flip]] - blocks.profit()[priced.base[block]];
            total += Math.abs((double) gains[flip]);
        }
        shift = Math.max(Math.getExponent(total / FewRows.LARGEST_TOTAL) + 2, 0);
        Arrays.setAll(gains, flip -> -(-gains[flip] >> shift));
        Arrays.setAll(capacity, place -> place < rowCount && rows[place] >= 0 ? slack[rows[place]] : 1);
        return new Problem(gains, Matrix.ofRows(weights, size), capacity);
    }

    private void write(int option, int sign, int flip, long[][] weights) {
        Matrix columns = blocks.columns();
        for (int entry = columns.start[option]; entry < columns.start[option + 1]; entry++) {
            int place = placeOf(columns.row[entry]);
            if (place >= 0) {
                weights[place][flip] += sign * columns.weight[entry];
            }
        }
    }

    @Override
    public long cutoff() {
        return (incumbent.cutoff() - baseProfit) >> shift;
    }

    @Override
    public boolean offer(boolean[] taken) {
        int[] chosen = priced.base.clone();
        for (int flip = 0; flip < size; flip++) {
            if (taken[flip]) {
                chosen[blocks.blockOf()[flips[flip]]] = flips[flip];
            }
        }
        return incumbent.offer(blocks.itemsOf(chosen), blocks.profitOf(chosen), Opening.NAME);
    }
}
