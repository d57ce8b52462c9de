package dev.haversack.heuristic.join;

import dev.haversack.heuristic.join.FlipSpace.LaneFlip;
import dev.haversack.heuristic.join.FlipSpace.Quarter;
import dev.haversack.kernel.JoinKernel;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * The sets of one quarter's flips that are likeliest to be part of a good selection, likeliest first. A set is unlikely
 * if it is costly, or lies so far out that the other three quarters can seldom cancel it.
 */
final class QuarterList {
    /** Added to position lanes in a block, to keep them positive. */
    static final int POSITION_BIAS = 128;

    /** Records have at most this energy; with {@link FlipSpace#MAX_NORM}, that keeps a pair's below 2^15. */
    static final int MAX_ENERGY = 12_000;

    /** This many sets are listed by cost for each one that is kept. */
    private static final double LISTED_PER_KEPT = 3;

    /**
     * How much cost counts beside distance. The sets are already the cheapest, and a short half matches far more often
     * for the work, so a small part of the theoretical weight of 1 finds three times as many good selections.
     */
    private static final double COST_WEIGHT = 0.15;

    private static final int RANK_BITS = 3;
    private static final int RANKS = (MAX_ENERGY >> RANK_BITS) + 1;
    private static final int RECORDS_BETWEEN_CHECKS = 1024;

    int size;

    /** How unlikely each record is, on a scale where the values of two records add. */
    short[] rank = new short[0];

    /** Cost plus half the squared length. A pair's energy is the sum of these and the dot product of the positions. */
    short[] energy = new short[0];

    /** The energy less what {@link #POSITION_BIAS} adds to a dot product with this record. */
    int[] unbiasedEnergy = new int[0];

    short[] position = new short[0];

    /** {@link #words} for each record, with four lanes in each. */
    long[] load = new long[0];

    long[] profit = new long[0];
    int words;

    private final FlipSets sets = new FlipSets();
    private final int[] rankStart = new int[RANKS + 1];
    private int[] setOfRecord = new int[0];
    private Quarter quarter = new Quarter();

    static long bytesPerRecord(int rows) {
        return 20 + 4L * (rows + 2) + (long) (LISTED_PER_KEPT * FlipSets.BYTES_PER_SET);
    }

    /** Unless the budget runs out. */
    void build(FlipSpace space, int seat, int wanted, Budget budget) {
        quarter = space.quarters[seat];
        words = Math.ceilDiv(space.rows, 4);
        if (!budget.spend(sets.list(quarter, (int) (wanted * LISTED_PER_KEPT), space.costLimit))) {
            return;
        }
        reserve(Math.min(wanted, sets.size) + JoinKernel.GROUP, space.rows);
        select(wanted, space.unit * COST_WEIGHT / FlipSets.COST_STEPS);
        budget.spend(2000 + 10L * sets.size);
        long[] packed = packFlips();
        long[] sum = new long[2 * words + 1];
        for (int record = 0; record < size; record++) {
            describe(record, packed, sum, space.rows);
            if (record % RECORDS_BETWEEN_CHECKS == 0
                    && !budget.spend(Math.min(size - record, RECORDS_BETWEEN_CHECKS) * (60L + 4L * space.rows))) {
                return;
            }
        }
    }

    void applyFlips(int record, boolean[] taken) {
        for (int set = setOfRecord[record]; set != 0; set = sets.parent[set]) {
            quarter.flips.get(sets.lastFlip[set]).applyTo(taken);
        }
    }

    private void reserve(int records, int rows) {
        if (rank.length < records) {
            rank = new short[records];
            energy = new short[records];
            unbiasedEnergy = new int[records];
            profit = new long[records];
            setOfRecord = new int[records];
        }
        if (position.length < records * rows || load.length < records * words) {
            position = new short[records * rows];
            load = new long[records * words];
        }
    }

    /** A counting sort by rank that keeps the first {@code wanted}. */
    private void select(int wanted, double energyPerCost) {
        float perCost = (float) energyPerCost;
        Arrays.fill(rankStart, 0);
        for (int set = 0; set < sets.size; set++) {
            int setRank = rankOf(set, perCost);
            if (setRank < RANKS) {
                rankStart[setRank + 1]++;
            }
        }
        for (int setRank = 0; setRank < RANKS; setRank++) {
            rankStart[setRank + 1] += rankStart[setRank];
        }
        size = Math.min(wanted, rankStart[RANKS]);
        for (int set = 0; set < sets.size; set++) {
            int setRank = rankOf(set, perCost);
            if (setRank < RANKS && rankStart[setRank] < size) {
                int record = rankStart[setRank]++;
                setOfRecord[record] = set;
                rank[record] = (short) setRank;
                energy[record] = (short) Math.min(MAX_ENERGY, (int) (sets.cost[set] * perCost) + sets.norm[set] / 2);
            }
        }
    }

    /** The other three quarters spread 1.5 times as far as a half, so distance counts for a third and not a half. */
    private int rankOf(int set, float perCost) {
        int norm = sets.norm[set];
        return norm > FlipSpace.MAX_NORM ? RANKS : (int) (sets.cost[set] * perCost + norm * (1f / 3)) >> RANK_BITS;
    }

    /** For the quarter's start and then each flip: the load lanes, the position lanes and the profit. */
    private long[] packFlips() {
        int stride = 2 * words + 1;
        long[] packed = new long[(quarter.flips.size() + 1) * stride];
        pack(quarter.load, FlipSpace.LANE_BIAS, packed, 0);
        pack(quarter.position, FlipSpace.LANE_BIAS, packed, words);
        int at = stride;
        for (LaneFlip flip : quarter.flips) {
            pack(flip.load(), 0, packed, at);
            pack(flip.position(), 0, packed, at + words);
            packed[at + 2 * words] = flip.profit();
            at += stride;
        }
        return packed;
    }

    /** Negative lanes borrow from their neighbours, and pay it back when the bias is added. */
    private static void pack(int[] lanes, int bias, long[] packed, int at) {
        for (int lane = 0; lane < lanes.length; lane++) {
            packed[at + lane / 4] += (long) (lanes[lane] + bias) << (16 * lane);
        }
    }

    private void describe(int record, long[] packed, long[] sum, int rows) {
        System.arraycopy(packed, 0, sum, 0, sum.length);
        for (int set = setOfRecord[record]; set != 0; set = sets.parent[set]) {
            int at = (sets.lastFlip[set] + 1) * sum.length;
            for (int word = 0; word < sum.length; word++) {
                sum[word] += packed[at + word];
            }
        }
        System.arraycopy(sum, 0, load, record * words, words);
        profit[record] = sum[2 * words];
        int total = 0;
        for (int lane = 0; lane < rows; lane++) {
            int value = (char) (sum[words + (lane >> 2)] >>> (16 * lane)) - FlipSpace.LANE_BIAS;
            position[record * rows + lane] = (short) value;
            total += value;
        }
        unbiasedEnergy[record] = energy[record] - POSITION_BIAS * total;
    }
}
