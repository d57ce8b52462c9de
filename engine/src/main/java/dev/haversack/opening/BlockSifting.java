package dev.haversack.opening;

import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Sifting (Bixby and others, 1992) for very many {@link Blocks}. A sample gives prices that settle most blocks, and the
 * simplex works on the nearest flips of the rest.
 */
final class BlockSifting {
    private static final int LEAST_BLOCKS = 2048;
    /** With fewer, a sample says too little about each price. */
    private static final int BLOCKS_PER_ROW = 400;

    private static final int SAMPLE_ONE_IN = 8;
    private static final int MOST_ROUNDS = 3;

    /** The share of the flips in the first working set. Later ones lie around better prices, and so are smaller. */
    private static final double FIRST_SHARE = 0.15;

    private static final double LATER_SHARE = 0.06;

    /** A round is the last if the flips that it left out add no more than this share to its bound. */
    private static final double NEGLIGIBLE = 1e-7;

    private BlockSifting() {}

    /** One budget takes the simplex a single iteration anyway. */
    static BlockPrices solve(Blocks blocks, Budget budget) {
        int least = Math.max(LEAST_BLOCKS, BLOCKS_PER_ROW * Math.min(blocks.rows(), WorkingBasis.MOST_ROWS));
        BlockPrices sifted = blocks.count() >= least && blocks.rows() > 1 ? sift(blocks, budget) : null;
        return sifted != null ? sifted : BlockSimplex.solve(blocks, budget);
    }

    /** Null if the sample misleads, as it does where few items use some budget. */
    private static @Nullable BlockPrices sift(Blocks blocks, Budget budget) {
        BlockPrices priced = new BlockPrices(blocks, solve(sample(blocks), budget).prices);
        boolean solved = false;
        for (int round = 0; !solved && round < MOST_ROUNDS && budget.spend(3 * blocks.workOfAPass()); round++) {
            BlockCore core = new BlockCore(priced, priced.nearestShare(round == 0 ? FIRST_SHARE : LATER_SHARE));
            BlockSimplex simplex = new BlockSimplex(core.blocks);
            if (!simplex.optimise(budget)) {
                return budget.spend(0) ? null : priced;
            }
            double value = simplex.value() + (double) core.settledProfit();
            BlockPrices next = new BlockPrices(blocks, simplex.prices, core.lift(simplex.key));
            solved = (double) next.bound() <= value + NEGLIGIBLE * Math.abs(value);
            priced = solved || round == MOST_ROUNDS - 1 ? next : new BlockPrices(blocks, simplex.prices);
        }
        return priced;
    }

    /** One random block from each run of neighbours, since the input may be sorted or periodic. */
    private static Blocks sample(Blocks blocks) {
        SplittableRandom random = new SplittableRandom(0);
        IntArrayList options = new IntArrayList();
        for (int run = 0; run + SAMPLE_ONE_IN <= blocks.count(); run += SAMPLE_ONE_IN) {
            int block = run + random.nextInt(SAMPLE_ONE_IN);
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                options.addInt(option);
            }
        }
        long[] capacity = new long[blocks.rows()];
        Arrays.setAll(capacity, row -> Math.ceilDiv(blocks.capacity()[row], SAMPLE_ONE_IN));
        return blocks.only(options.toIntArray(), capacity);
    }
}
