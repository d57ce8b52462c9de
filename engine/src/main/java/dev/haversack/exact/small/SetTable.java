package dev.haversack.exact.small;

/**
 * Every affordable set of the cheapest flips, filed by tier of cost and then by gain. A set's number has a bit for each
 * of its flips.
 */
final class SetTable {
    static final int MOST_FLIPS = 15;
    static final int WORK_PER_SET = 12;

    private static final int TIER_BITS = 2;

    /** The sums over all sets of some flips. Each set of the table is the sum of one from each of two of these. */
    private static final class Sums {
        final long[] cost;
        final long[] gain;
        final long[] lanes;

        Sums(PricedFlips flips, int from, int to) {
            cost = new long[1 << (to - from)];
            gain = new long[cost.length];
            lanes = new long[2 * cost.length];
            for (int set = 1; set < cost.length; set++) {
                int flip = from + Integer.numberOfTrailingZeros(set);
                int rest = set & (set - 1);
                cost[set] = cost[rest] + flips.cost[flip];
                gain[set] = gain[rest] + flips.gain[flip];
                lanes[2 * set] = lanes[2 * rest] + flips.lanes[2 * flip];
                lanes[2 * set + 1] = lanes[2 * rest + 1] + flips.lanes[2 * flip + 1];
            }
        }
    }

    final int flipCount;
    final int tiers;

    /** The least cost in a tier is its number shifted left by this. */
    final int costShift;

    /** The filed sets, and two longs of lanes for each. */
    final short[] sets;

    final long[] lanes;

    private final Sums low;
    private final Sums high;
    private final int lowBits;
    private final int cellBits;
    private final int gainShift;
    private final long leastGain;

    /** Where each cell's sets start. */
    private final int[] start;

    SetTable(PricedFlips flips, int flipCount, long gap) {
        this.flipCount = flipCount;
        lowBits = flipCount - flipCount / 2;
        low = new Sums(flips, 0, lowBits);
        high = new Sums(flips, lowBits, flipCount);
        long least = 0;
        long range = 0;
        for (int flip = 0; flip < flipCount; flip++) {
            least += Math.min(flips.gain[flip], 0);
            range += Math.abs(flips.gain[flip]);
        }
        leastGain = least;
        int tierBits = Math.clamp(flipCount - 6, 0, TIER_BITS);
        cellBits = flipCount - tierBits;
        long dearest = Math.min(gap, low.cost[low.cost.length - 1] + high.cost[high.cost.length - 1]);
        costShift = shiftFor(dearest, tierBits);
        gainShift = shiftFor(range, cellBits);
        tiers = (int) (dearest >> costShift) + 1;
        start = new int[(tiers << cellBits) + 1];
        sets = new short[count()];
        lanes = new long[2 * sets.length];
        file();
    }

    private static int shiftFor(long largest, int bits) {
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(largest) - bits);
    }

    long gain(int set) {
        return low.gain[set & ((1 << lowBits) - 1)] + high.gain[set >> lowBits];
    }

    /** The first place in a tier where a set may gain this much. */
    int from(int tier, long gain) {
        return start[(tier << cellBits) + (int) Math.min(Math.max((gain - leastGain) >> gainShift, 0), 1 << cellBits)];
    }

    /** The place in a tier from which every set gains more than this. */
    int to(int tier, long gain) {
        return from(tier, gain + (1L << gainShift));
    }

    private int cell(long cost, long gain) {
        return ((int) (cost >> costShift) << cellBits) + (int) ((gain - leastGain) >> gainShift);
    }

    /** Leaves each cell's end in its start, and returns the number of sets. */
    private int count() {
        long tooDear = (long) tiers << costShift;
        for (int upper = 0; upper < high.cost.length; upper++) {
            for (int lower = 0; lower < low.cost.length; lower++) {
                long cost = high.cost[upper] + low.cost[lower];
                if (cost < tooDear) {
                    start[cell(cost, high.gain[upper] + low.gain[lower])]++;
                }
            }
        }
        int total = 0;
        for (int cell = 0; cell < start.length; cell++) {
            total += start[cell];
            start[cell] = total;
        }
        return total;
    }

    private void file() {
        long tooDear = (long) tiers << costShift;
        for (int upper = 0; upper < high.cost.length; upper++) {
            for (int lower = 0; lower < low.cost.length; lower++) {
                long cost = high.cost[upper] + low.cost[lower];
                if (cost < tooDear) {
                    int at = --start[cell(cost, high.gain[upper] + low.gain[lower])];
                    sets[at] = (short) ((upper << lowBits) + lower);
                    lanes[2 * at] = high.lanes[2 * upper] + low.lanes[2 * lower];
                    lanes[2 * at + 1] = high.lanes[2 * upper + 1] + low.lanes[2 * lower + 1];
                }
            }
        }
    }
}
