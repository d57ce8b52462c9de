package dev.haversack.heuristic.join;

import java.util.Arrays;

/** A share of one half's records, filed by profit in bins of equal width. The outermost bins take all that lies beyond them. */
final class ByProfit {
    static final int BYTES_PER_RECORD = Long.BYTES;

    private static final int SAMPLES = 256;
    private static final int MOST_BINS = 2048;
    private static final int RECORDS_PER_BIN = 32;

    int size;
    int bins;

    /** Bin b's records are at {@code start[b]} up to {@code start[b + 1]}. */
    final int[] start = new int[MOST_BINS + 1];

    /** The outer record in the high half, and the inner one in the low. */
    long[] pairs = new long[0];

    private double lowest;
    private double binsPerProfit;

    /**  Bins are made wider than asked if there would be too many. */
    void file(HalfList half, double binWidth) {
        size = half.size;
        layOut(half, binWidth);
        if (pairs.length < half.size) {
            pairs = new long[pairs.length == 0 ? half.size : half.size + half.size / 2];
        }
        Arrays.fill(start, 0, bins + 1, 0);
        for (int record = 0; record < half.size; record++) {
            start[bin((double) half.profit(record))]++;
        }
        for (int bin = 0; bin < bins; bin++) {
            start[bin + 1] += start[bin];
        }
        for (int record = 0; record < half.size; record++) {
            pairs[--start[bin((double) half.profit(record))]] =
                    (long) half.outerRecord[record] << 32 | half.innerRecord[record];
        }
    }

    private void layOut(HalfList half, double binWidth) {
        lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int record = 0; record < half.size; record += 1 + half.size / SAMPLES) {
            lowest = Math.min(lowest, (double) half.profit(record));
            highest = Math.max(highest, (double) half.profit(record));
        }
        double range = half.size == 0 ? 1 : highest - lowest + 1;
        bins = (int) Math.clamp(range / binWidth, 1, Math.min(MOST_BINS, 1 + half.size / RECORDS_PER_BIN));
        binsPerProfit = bins / range;
    }

    int bin(double profit) {
        return Math.min(Math.max((int) ((profit - lowest) * binsPerProfit), 0), bins - 1);
    }

    /** The profit at which a bin begins. */
    double edge(int bin) {
        return lowest + bin / binsPerProfit;
    }
}
