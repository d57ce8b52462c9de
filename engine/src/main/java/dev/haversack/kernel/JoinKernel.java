package dev.haversack.kernel;

import java.util.Arrays;

/** The two inner loops of the join: sifting pairs of records by a dot product, and matching records through bit sets. */
public interface JoinKernel extends Kernel {
    /** The records in a block. A row of a block holds one 16-bit lane for each. */
    int BLOCK = 64;

    int BLOCK_WORDS = BLOCK / 4;

    /** Outer records are sifted this many at a time, so their arrays are padded to a multiple of it. */
    int GROUP = 4;

    /** The words in one bit set of a match table. */
    int SET_WORDS = 8;

    /**
     * For outer records {@code from} up to {@code to}, computes in each lane, modulo 2^16,
     *
     * <pre>start[x] + block row 0 + Σ outer[x * dims + d] * block row (1 + d)</pre>
     *
     * <p>A lane whose top bit is clear is a hit. The caller sees to it that the true sums lie from 0 to 65535.
     *
     * @param sums gets the lanes, {@link #BLOCK_WORDS} for each outer record counted from {@code from}
     * @param hits gets a bit for each hit, one word for each outer record counted from {@code from}
     */
    void sift(long[] block, int dims, short[] outer, int[] start, int from, int to, long[] sums, long[] hits);

    /**
     * For each record {@code order[from..to)}, intersects one bit set for each lane: the one at {@code (lane *
     * levelCount + level) * SET_WORDS}, where the level is {@code levels[record * lanes + lane]}, unsigned.
     *
     * @param found gets the records whose intersection is not empty
     * @return how many those are
     */
    int match(long[] table, int levelCount, byte[] levels, int lanes, int[] order, int from, int to, int[] found);

    @Override
    default Runnable drill() {
        int dims = 3;
        int records = GROUP;
        long[] block = new long[(dims + 1) * BLOCK_WORDS];
        short[] outer = new short[records * dims];
        int[] start = new int[records];
        long[] sums = new long[records * BLOCK_WORDS];
        long[] hits = new long[records];
        long[] table = new long[2 * dims * SET_WORDS];
        byte[] levels = new byte[records * dims];
        int[] order = new int[records];
        int[] found = new int[records];
        Arrays.fill(start, 1, records, 40_000);
        Arrays.setAll(table, word -> word / SET_WORDS % 2);
        Arrays.fill(levels, 0, dims, (byte) 1);
        Arrays.setAll(order, record -> record);
        return () -> {
            sift(block, dims, outer, start, 0, records, sums, hits);
            match(table, 2, levels, dims, order, 0, records, found);
        };
    }
}
