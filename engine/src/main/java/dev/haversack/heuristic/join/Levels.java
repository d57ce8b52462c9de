package dev.haversack.heuristic.join;

import dev.haversack.kernel.JoinKernel;

/**
 * Some of a half's records, with a level for the profit and for each of the most selective rows, in an order that the
 * matcher rearranges. A level is stored in 16 bits as its <i>cell</i>: the place of its bit set in a match table.
 */
final class Levels {
    /** Further rows would turn away too few more pairs to pay for their tables. */
    private static final int MOST_WORDS = 6;

    private static final long EACH_LANE = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = EACH_LANE << 15;
    /** A bit set has 2 to this power of longs. */
    private static final int CELL_BITS = 3;

    /** The longs of one record, with four lanes in each. The last lane is the profit's. */
    int words;

    long[] cells = new long[0];
    int[] order = new int[0];

    /** The place in its half of record 0. */
    int first;

    static int wordsFor(int rows) {
        return Math.min(rows / 4 + 1, MOST_WORDS);
    }

    void reserve(int from, int to, int rows) {
        int records = to - from;
        first = from;
        words = wordsFor(rows);
        if (order.length < records || cells.length < records * words) {
            order = new int[records + records / 2];
            cells = new long[order.length * words];
        }
    }

    /** With {@code sign} 1 the levels rise with the half's load, and with -1 with the room that it leaves. */
    void fillRows(ByProfit half, int from, int to, FlipSpace space, int sign) {
        long[] outerLoad = half.outer.load;
        long[] innerLoad = half.inner.load;
        int stride = half.outer.words;
        int levels = space.levelCount;
        long offset = (0x8000 + (levels << (FlipSpace.LEVEL_BITS - 1)) - sign * 2L * FlipSpace.LANE_BIAS) * EACH_LANE;
        for (int word = 0; word < words; word++) {
            long firstCells = (4L * word * EACH_LANE + 0x0003_0002_0001_0000L) * levels * JoinKernel.SET_WORDS;
            // Lanes past the last row stay at level 0, where everything matches.
            int rows = Math.clamp(space.rows - 4L * word, 0, word == words - 1 ? 3 : 4);
            long used = rows == 4 ? -1 : (1L << (16 * rows)) - 1;
            int source = Math.min(word, stride - 1);
            for (int record = from; record < to; record++) {
                long loads = outerLoad[half.outerRecord(first + record) * stride + source]
                        + innerLoad[half.innerRecord(first + record) * stride + source];
                cells[record * words + word] =
                        firstCells + ((levelsOf(offset + sign * loads, levels) & used) << CELL_BITS);
            }
        }
    }

    /** Each lane holds a load plus 2^15. It becomes a level from 0 to the last, with no branch. */
    private static long levelsOf(long lanes, int levels) {
        long positive = lanes & TOP_BITS;
        long level = ((lanes & (positive - (positive >>> 15))) >>> FlipSpace.LEVEL_BITS) & (0x3FF * EACH_LANE);
        long beyond = (level + (0x8000L - levels) * EACH_LANE) & TOP_BITS;
        return (level | (beyond - (beyond >>> 15))) & ((levels - 1L) * EACH_LANE);
    }

    /** After the rows. The scale is negative for loads, whose level is the profit that they lack. */
    void fillProfits(ByProfit half, int from, int to, int levels, double profitAtZero, double levelsPerProfit) {
        for (int record = from; record < to; record++) {
            long profit = half.outer.profit[half.outerRecord(first + record)]
                    + half.inner.profit[half.innerRecord(first + record)];
            long level = Math.min(Math.max((int) (((double) profit - profitAtZero) * levelsPerProfit), 0), levels - 1);
            cells[record * words + words - 1] += level << (48 + CELL_BITS);
            order[record] = record;
        }
    }

    int cell(int record, int lane) {
        return (char) (cells[record * words + (lane >> 2)] >>> (16 * lane));
    }

    /** Counted from the first lane's lowest. */
    int levelAt(int position, int lane) {
        return cell(order[position], lane) >> CELL_BITS;
    }

    /** Moves the records whose level is at most {@code cut} to the front, without branching, and returns their end. */
    int partition(int from, int to, int lane, int cut) {
        int end = from;
        int tooHigh = (cut + 1) << CELL_BITS;
        for (int position = from; position < to; position++) {
            int record = order[position];
            order[position] = order[end];
            order[end] = record;
            end += (cell(record, lane) - tooHigh) >>> 31;
        }
        return end;
    }
}
