package dev.haversack.heuristic.join;

import static dev.haversack.kernel.JoinKernel.BLOCK;
import static dev.haversack.kernel.JoinKernel.BLOCK_WORDS;

import dev.haversack.kernel.Kernels;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * The pairs of two quarters' records that are likeliest to be half of a good selection. Very many pairs are sifted, at
 * the price of one short dot product each, and only those of least energy are kept: the cheap ones that nearly cancel.
 * Those are the ones that the other half can complete, so a short list holds most of the matches of a huge one.
 */
final class HalfList {
    static final int BYTES_PER_RECORD = 15;

    private static final int MAX_ENERGY = 2 * QuarterList.MAX_ENERGY + FlipSpace.MAX_NORM;
    private static final int ENERGY_BITS = 3;
    private static final int CHUNK = 64;

    QuarterList outer = new QuarterList();
    QuarterList inner = outer;
    int size;
    int[] outerRecord = new int[0];
    int[] innerRecord = new int[0];

    /** The work spent on dot products, which does not depend on how many pairs are kept. */
    long siftWork;

    private short[] energy = new short[0];
    private final int[] withEnergy = new int[(MAX_ENERGY >> ENERGY_BITS) + 1];
    private final long[] sums = new long[CHUNK * BLOCK_WORDS];
    private final long[] hits = new long[CHUNK];
    private long[] block = new long[0];
    private int rows;
    private int wanted;
    private int capacity;

    /** Pairs up to this energy are kept; {@code kept} of those in the arrays still are. */
    private int threshold;

    private int kept;
    private int blockThreshold;

    long profit(int record) {
        return outer.profit[outerRecord[record]] + inner.profit[innerRecord[record]];
    }

    static double workPerPair(int rows) {
        return 0.05 + 0.013 * rows;
    }

    /** Sifts one share of about {@code pairs} pairs: every so many blocks of the inner list. False if the budget ran out. */
    boolean sift(long pairs, int share, int shares, Budget budget) {
        int rankLimit = rankLimit(pairs);
        for (int turn = 0; ; turn++) {
            // Earlier blocks are better, so the shares take them back and forth.
            int first = BLOCK * (turn * shares + (turn % 2 == 0 ? share : shares - 1 - share));
            int partners = first < inner.size ? partners(first, rankLimit) : 0;
            if (partners == 0) {
                break;
            }
            fillBlock(first);
            for (int from = 0; from < partners; from += CHUNK) {
                int to = Math.min(partners, from + CHUNK);
                long work = (long) ((to - from) * BLOCK * workPerPair(rows)) + (from == 0 ? 30L * rows : 0);
                siftWork += work;
                setThreshold(first);
                Kernels.JOIN.use(work).sift(block, rows, outer.position, outer.unbiasedEnergy, from, to, sums, hits);
                if (!budget.spend(work + 12L * collect(first, from, to))) {
                    return false;
                }
            }
        }
        compact();
        return true;
    }

    /** To keep about {@code records} pairs of these two quarters. */
    void start(QuarterList newOuter, QuarterList newInner, int newRows, int records) {
        outer = newOuter;
        inner = newInner;
        rows = newRows;
        wanted = records;
        capacity = records + records / 2 + CHUNK * BLOCK;
        if (energy.length < capacity) {
            energy = new short[capacity];
            outerRecord = new int[capacity];
            innerRecord = new int[capacity];
        }
        block = new long[(rows + 1) * BLOCK_WORDS];
        Arrays.fill(withEnergy, 0);
        threshold = MAX_ENERGY;
        size = 0;
        kept = 0;
        siftWork = 0;
    }

    /** The largest sum of two ranks that keeps the pairs within their number. */
    private int rankLimit(long pairs) {
        int low = 0;
        int high = Short.MAX_VALUE >> 3;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            long total = 0;
            for (int first = 0; first < inner.size && total <= pairs; first += BLOCK) {
                total += (long) BLOCK * partners(first, middle);
            }
            if (total <= pairs) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low + 1;
    }

    /** How many outer records are paired with the block that starts at {@code first}. */
    private int partners(int first, int rankLimit) {
        int allowed = rankLimit - inner.rank[Math.min(first + BLOCK / 2, (first + inner.size) / 2)];
        int low = 0;
        int high = outer.size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (outer.rank[middle] <= allowed) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Lanes past the end of the list repeat its last record. */
    private void fillBlock(int first) {
        Arrays.fill(block, 0);
        for (int lane = 0; lane < BLOCK; lane++) {
            int at = Math.min(first + lane, inner.size - 1) * rows;
            for (int row = 0; row < rows; row++) {
                long value = inner.position[at + row] + (long) QuarterList.POSITION_BIAS;
                block[(row + 1) * BLOCK_WORDS + (lane >> 2)] |= value << (16 * lane);
            }
        }
        blockThreshold = -1;
    }

    /**
     * Sets the block's first row so that a sum stays below 2^15 just when the pair's energy is within the threshold.
     */
    private void setThreshold(int first) {
        if (blockThreshold != threshold) {
            blockThreshold = threshold;
            Arrays.fill(block, 0, BLOCK_WORDS, 0);
            for (int lane = 0; lane < BLOCK; lane++) {
                long value =
                        inner.energy[Math.min(first + lane, inner.size - 1)] + (long) (Short.MAX_VALUE - threshold);
                block[lane >> 2] |= value << (16 * lane);
            }
        }
    }

    /** Stores the hits of the last sift, tightens the threshold, and returns the number of hits. */
    private int collect(int first, int from, int to) {
        long real = inner.size - first >= BLOCK ? -1 : (1L << (inner.size - first)) - 1;
        int before = size;
        for (int offset = 0; offset < to - from; offset++) {
            for (long lanes = hits[offset] & real; lanes != 0; lanes &= lanes - 1) {
                int lane = Long.numberOfTrailingZeros(lanes);
                int sum = (char) (sums[offset * BLOCK_WORDS + (lane >> 2)] >>> (16 * lane));
                int pairEnergy = Math.max(sum - (Short.MAX_VALUE - threshold), 0);
                withEnergy[pairEnergy >> ENERGY_BITS]++;
                energy[size] = (short) pairEnergy;
                outerRecord[size] = from + offset;
                innerRecord[size++] = first + lane;
            }
        }
        int found = size - before;
        kept += found;
        while (kept > wanted && threshold >= 0) {
            kept -= withEnergy[threshold >> ENERGY_BITS];
            threshold = ((threshold >> ENERGY_BITS) << ENERGY_BITS) - 1;
        }
        if (size > capacity - CHUNK * BLOCK) {
            compact();
        }
        return found;
    }

    private void compact() {
        int next = 0;
        for (int record = 0; record < size; record++) {
            energy[next] = energy[record];
            outerRecord[next] = outerRecord[record];
            innerRecord[next] = innerRecord[record];
            next += (energy[record] - threshold - 1) >>> 31;
        }
        size = next;
    }
}
