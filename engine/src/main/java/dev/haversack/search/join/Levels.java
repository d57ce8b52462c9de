package dev.haversack.search.join;

/** One half's records as a byte for each of the most selective rows, with an order that the matcher rearranges. */
final class Levels {
    /** Further rows would turn away too few more pairs to pay for their tables. */
    static final int MAX_LANES = 20;

    int lanes;
    byte[] level = new byte[0];
    int[] order = new int[0];

    static long bytesPerRecord(int rows) {
        return Math.min(rows, MAX_LANES) + 4L;
    }

    void reserve(int records, int rows) {
        lanes = Math.min(rows, MAX_LANES);
        if (order.length < records || level.length < records * lanes + 3) {
            order = new int[records];
            level = new byte[records * lanes + 3];
        }
    }

    /** With {@code sign} 1 the levels rise with the half's load, and with -1 with the room that it leaves. */
    void fill(HalfList half, int from, int to, FlipSpace space, int sign) {
        int words = half.outer.words;
        int top = space.levelCount - 1;
        int offset = (space.levelCount << (FlipSpace.LEVEL_BITS - 1)) - sign * 2 * FlipSpace.LANE_BIAS;
        for (int record = from; record < to; record++) {
            int outerAt = half.outerRecord[record] * words;
            int innerAt = half.innerRecord[record] * words;
            for (int lane = 0; lane < lanes; lane += 4) {
                long loads = half.outer.load[outerAt++] + half.inner.load[innerAt++];
                // The last word may spill into the next record, which is written afterwards.
                int at = record * lanes + lane;
                level[at] = levelOf(sign * (char) loads + offset, top);
                level[at + 1] = levelOf(sign * (char) (loads >>> 16) + offset, top);
                level[at + 2] = levelOf(sign * (char) (loads >>> 32) + offset, top);
                level[at + 3] = levelOf(sign * (char) (loads >>> 48) + offset, top);
            }
            order[record] = record;
        }
    }

    private static byte levelOf(int load, int top) {
        return (byte) Math.min(Math.max(load >> FlipSpace.LEVEL_BITS, 0), top);
    }

    int at(int position, int lane) {
        return level[order[position] * lanes + lane] & 0xFF;
    }

    /** Moves the records whose level is at most {@code cut} to the front, without branching, and returns their end. */
    int partition(int from, int to, int lane, int cut) {
        int end = from;
        for (int position = from; position < to; position++) {
            int record = order[position];
            order[position] = order[end];
            order[end] = record;
            end += ((level[record * lanes + lane] & 0xFF) - cut - 1) >>> 31;
        }
        return end;
    }
}
