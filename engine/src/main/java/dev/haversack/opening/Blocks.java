package dev.haversack.opening;

import dev.haversack.problem.Matrix;
import java.util.BitSet;

/**
 * The Dantzig-Wolfe form of a problem: a multiple-choice knapsack. Items that local rules tie together form a block,
 * whose options are the sets of them that keep those rules. A selection is one option of each block, and the rows that
 * are left are the budgets. An item without a rule is a block of two options. Nobody writes to the arrays.
 *
 * @param first block b's options are those from {@code first[b]} up to {@code first[b + 1]}
 * @param columns each option's weights in the budgets, in no order
 * @param memberStart option o takes the items from {@code member[memberStart[o]]} up to the next option's
 * @param rowOf for each budget, its row in the problem
 * @param scale for each budget, one over the mean size of its weights
 * @param hasRules whether any row that can bind is kept by the blocks
 */
@SuppressWarnings("ArrayRecordComponent")
record Blocks(
        int count,
        int[] first,
        int[] blockOf,
        long[] profit,
        Matrix columns,
        long[] capacity,
        int[] memberStart,
        int[] member,
        int[] rowOf,
        double[] scale,
        boolean hasRules) {
    int options() {
        return first[count];
    }

    int rows() {
        return capacity.length;
    }

    int entries() {
        return columns.start[options()];
    }

    /** Of pricing every option once. */
    long workOfAPass() {
        return entries() + 3L * options() + rows();
    }

    boolean isWeightless(int option) {
        return columns.start[option] == columns.start[option + 1];
    }

    /** Just some options, which must be ascending, under other capacities. They no longer know their items. */
    Blocks only(int[] kept, long[] newCapacity) {
        int[] newFirst = new int[kept.length + 1];
        int[] newBlockOf = new int[kept.length];
        long[] newProfit = new long[kept.length];
        int blocks = 0;
        for (int k = 0; k < kept.length; k++) {
            blocks += k == 0 || blockOf[kept[k]] != blockOf[kept[k - 1]] ? 1 : 0;
            newFirst[blocks] = k + 1;
            newBlockOf[k] = blocks - 1;
            newProfit[k] = profit[kept[k]];
        }
        int[] none = new int[0];
        return new Blocks(
                blocks,
                newFirst,
                newBlockOf,
                newProfit,
                columns.columns(kept),
                newCapacity,
                none,
                none,
                rowOf,
                scale,
                hasRules);
    }

    /** The room that one option of each block leaves in each budget. */
    long[] slackOf(int[] chosen) {
        long[] slack = capacity.clone();
        for (int option : chosen) {
            columns.addTo(slack, option, -1);
        }
        return slack;
    }

    long profitOf(int[] chosen) {
        long total = 0;
        for (int option : chosen) {
            total += profit[option];
        }
        return total;
    }

    BitSet itemsOf(int[] chosen) {
        BitSet items = new BitSet();
        for (int option : chosen) {
            for (int at = memberStart[option]; at < memberStart[option + 1]; at++) {
                items.set(member[at]);
            }
        }
        return items;
    }
}
