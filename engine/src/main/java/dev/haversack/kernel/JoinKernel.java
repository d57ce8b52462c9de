package dev.haversack.kernel;

import java.util.Arrays;

/**
 * The two inner loops of the join: sifting pairs of records by a dot product, and matching records through bit sets.
 */
public interface JoinKernel extends Kernel {
    /** The records in a block. A row of a block holds one 16-bit lane for each. */
    int BLOCK = 64;

    int BLOCK_WORDS = BLOCK / 4;

    /** Outer records are sifted this many at a time, so their arrays are padded to a multiple of it. */
    int GROUP = 4;

    /** The words in one bit set of a match table. */
    int SET_WORDS = 8;

    /** Nearly every intersection is empty after this many longs of a record, so it pays to look. */
    int FIRST_WORDS = 3;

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
     * For each record {@code order[from..to)}, intersects some bit sets of the table. The record's {@code words} longs
     * in {@code cells} give their places, in 16 bits each.
     *
     * @param found gets the records whose intersection is not empty
     * @return how many those are
     */
    int match(long[] table, long[] cells, int words, int[] order, int from, int to, int[] found);

    @Override
    default Runnable drill() {
        int dims = 3;
        int records = GROUP;
        long[] block = new long[(dims + 1) * BLOCK_WORDS];
        short[] outer = new short[records * dims];
        int[] start = new int[records];
        long[] sums = new long[records * BLOCK_WORDS];
        long[] hits = new long[records];
        long[] table = new long[2 * SET_WORDS];
        int words = FIRST_WORDS + 1;
        long[] cells = new long[records * words];
        int[] order = new int[records];
        int[] found = new int[records];
        Arrays.fill(start, 1, records, 40_000);
        Arrays.fill(table, 0, SET_WORDS, 1);
        cells[0] = SET_WORDS;
        cells[2 * words - 1] = SET_WORDS;
        Arrays.setAll(order, record -> record);
        return () -> {
            sift(block, dims, outer, start, 0, records, sums, hits);
            match(table, cells, words, order, 0, records, found);
        };
    }
}
