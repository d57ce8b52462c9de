package dev.haversack.heuristic.join;

import dev.haversack.kernel.JoinKernel;
import java.util.Arrays;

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

    QuarterList outer = new QuarterList();
    QuarterList inner = outer;
    int size;

    /** As in {@link ByProfit}. */
    private long[] pairs = new long[0];

    static int wordsFor(int rows) {
        return Math.min(rows / 4 + 1, MOST_WORDS);
    }

    /** Takes a half's records that belong in some bins of its first share, from all of its shares. */
    void gather(Lists lists, int half, int fromBin, int toBin, int rows) {
        outer = lists.outer(half);
        inner = lists.inner(half);
        size = 0;
        ByProfit[] shares = lists.halves[half];
        ByProfit scale = shares[0];
        append(scale, scale.start[fromBin], scale.start[toBin]);
        for (int index = 1; index < shares.length; index++) {
            ByProfit share = shares[index];
            int from = fromBin == 0 ? 0 : share.start[share.bin(scale.edge(fromBin))];
            int to = toBin == scale.bins ? share.size : share.start[share.bin(scale.edge(toBin)) + 1];
            int before = size;
            append(share, from, to);
            keepWithin(before, scale, fromBin, toBin);
        }
        words = wordsFor(rows);
        if (order.length < size || cells.length < size * words) {
            order = new int[size + size / 2];
            cells = new long[order.length * words];
        }
    }

    private void append(ByProfit share, int from, int to) {
        if (pairs.length < size + to - from) {
            pairs = Arrays.copyOf(pairs, 2 * (size + to - from));
        }
        System.arraycopy(share.pairs, from, pairs, size, to - from);
        size += to - from;
    }

    private void keepWithin(int from, ByProfit scale, int fromBin, int toBin) {
        int kept = from;
        for (int record = from; record < size; record++) {
            int bin = scale.bin((double) profit(record));
            pairs[kept] = pairs[record];
            kept += bin >= fromBin && bin < toBin ? 1 : 0;
        }
        size = kept;
    }

    int outerRecord(int record) {
        return (int) (pairs[record] >> 32);
    }

    int innerRecord(int record) {
        return (int) pairs[record];
    }

    long profit(int record) {
        return outer.profit[outerRecord(record)] + inner.profit[innerRecord(record)];
    }

    /** With {@code sign} 1 the levels rise with the half's load, and with -1 with the room that it leaves. */
    void fillRows(int from, int to, FlipSpace space, int sign) {
        long[] outerLoad = outer.load;
        long[] innerLoad = inner.load;
        int stride = outer.words;
        int levels = space.levelCount;
        long offset = (0x8000 + (levels << (FlipSpace.LEVEL_BITS - 1)) - sign * 2L * FlipSpace.LANE_BIAS) * EACH_LANE;
        for (int word = 0; word < words; word++) {
            long firstCells = (4L * word * EACH_LANE + 0x0003_0002_0001_0000L) * levels * JoinKernel.SET_WORDS;
            // Lanes past the last row stay at level 0, where everything matches.
            int rows = Math.clamp(space.rows - 4L * word, 0, word == words - 1 ? 3 : 4);
            long used = rows == 4 ? -1 : (1L << (16 * rows)) - 1;
            int source = Math.min(word, stride - 1);
            for (int record = from; record < to; record++) {
                long loads = outerLoad[outerRecord(record) * stride + source]
                        + innerLoad[innerRecord(record) * stride + source];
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
    void fillProfits(int from, int to, int levels, double profitAtZero, double levelsPerProfit) {
        for (int record = from; record < to; record++) {
            long level = Math.min(
                    Math.max((int) (((double) profit(record) - profitAtZero) * levelsPerProfit), 0), levels - 1);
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
