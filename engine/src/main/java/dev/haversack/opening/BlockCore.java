package dev.haversack.opening;

import java.util.Arrays;

/** Some {@link Blocks} with only a few of their flips. The blocks that have none keep their base option. */
final class BlockCore {
    final Blocks blocks;

    private final BlockPrices priced;

    /** For each option here, its number in the whole. */
    private final int[] optionOf;

    /** @param flips in any order */
    BlockCore(BlockPrices priced, int[] flips) {
        this.priced = priced;
        Blocks whole = priced.blocks;
        long[] room = priced.baseSlack().clone();
        boolean[] open = new boolean[whole.count()];
        int[] options = Arrays.copyOf(flips, 2 * flips.length);
        int count = flips.length;
        for (int flip : flips) {
            int block = whole.blockOf()[flip];
            if (!open[block]) {
                open[block] = true;
                options[count++] = priced.base[block];
                whole.columns().addTo(room, priced.base[block], 1);
            }
        }
        optionOf = Arrays.copyOf(options, count);
        Arrays.sort(optionOf);
        blocks = whole.only(optionOf, room);
    }

    /** The profit of the blocks that are left out. */
    long settledProfit() {
        long profit = priced.blocks.profitOf(priced.base);
        for (int option : optionOf) {
            profit -= priced.isBase(option) ? priced.blocks.profit()[option] : 0;
        }
        return profit;
    }

    /** One option of each of the whole's blocks, from one of each here. */
    int[] lift(int[] chosen) {
        int[] lifted = priced.base.clone();
        for (int option : chosen) {
            lifted[priced.blocks.blockOf()[optionOf[option]]] = optionOf[option];
        }
        return lifted;
    }
}
