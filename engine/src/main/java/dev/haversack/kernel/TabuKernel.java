package dev.haversack.kernel;

/** Scores every swap of one item leaving the selection for one entering it. */
public interface TabuKernel extends Kernel {
    /** The entering side is padded to a multiple of this. */
    int LANES = 16;

    /** The leaving side is padded to a multiple of this. */
    int GROUP = 4;

    /** A key is a score shifted left by this much, with the leaving item's place in the low bits. */
    int PLACE_BITS = 7;

    /**
     * The plain version falls further behind than other kernels' do, so its use counts this many times towards a
     * switch.
     */
    int PLAIN_SLOWDOWN = 3;

    /**
     * The two sides of a swap. Each int holds the weights in two rows, as 16-bit numbers. The weights and the excess
     * are scaled so that no sum over the rows in one half can pass 16 bits.
     */
    final class Swaps {
        public final int rowPairs;
        public final int leavers;
        public final int enterers;

        /** {@code [place * rowPairs + pair]}. */
        public final int[] leaving;

        /** {@code [pair * enterers + place]}. */
        public final int[] entering;

        /** The load less the capacity. It and the leaving weights carry the same offset, which keeps it positive. */
        public final int[] excess;

        /** The sum over the pairs of each leaving item's ints. */
        public final int[] leavingTotal;

        /** The profit lost by each leaving item as a key: shifted, with its place. */
        public final int[] leavingKey;

        /** For each entering item, the least key over the leaving ones: profit lost plus overload after the swap. */
        public final int[] bestKey;

        final int[] sums;
        final long[] loadedPair;

        public Swaps(int rowPairs, int leavers, int enterers) {
            this.rowPairs = rowPairs;
            this.leavers = leavers;
            this.enterers = enterers;
            leaving = new int[leavers * rowPairs];
            entering = new int[enterers * rowPairs];
            excess = new int[rowPairs];
            leavingTotal = new int[leavers];
            leavingKey = new int[leavers];
            bestKey = new int[enterers];
            sums = new int[leavers * LANES];
            loadedPair = new long[rowPairs];
        }
    }

    /** Fills {@link Swaps#bestKey}. A row's overload is {@code max(entering + excess − leaving, 0)}. */
    void score(Swaps swaps);

    @Override
    default Runnable drill() {
        Swaps swaps = new Swaps(3, GROUP, LANES);
        return () -> score(swaps);
    }
}
