package dev.haversack.search.join;

/** One half's records as a byte for each of the most selective rows, with an order that the matcher rearranges. */
final class Levels {
    static final int MAX_LANES = (int) dev.haversack.model.Tune.get("LANES", 24);

    int lanes;
    byte[] level = new byte[0];
    int[] order = new int[0];

    static long bytesPerRecord(int rows) {
        return Math.min(rows, MAX_LANES) + 4L;
    }

    /** With {@code sign} 1 the levels rise with the half's load, and with -1 with the room that it leaves. */
    void fill(HalfList half, FlipSpace space, int sign) {
        lanes = Math.min(space.rows, MAX_LANES);
        if (order.length < half.size || level.length < half.size * lanes) {
            order = new int[half.size];
            level = new byte[half.size * lanes];
        }
        int words = half.outer.words;
        int top = space.levelCount - 1;
        int offset = (space.levelCount << (FlipSpace.LEVEL_BITS - 1)) - sign * 2 * FlipSpace.LANE_BIAS;
        long[] outer = half.outer.load;
        long[] inner = half.inner.load;
        for (int record = 0; record < half.size; record++) {
            int outerAt = half.outerRecord[record] * words;
            int innerAt = half.innerRecord[record] * words;
            for (int lane = 0; lane < lanes; lane++) {
                int load = (char) ((outer[outerAt + (lane >> 2)] + inner[innerAt + (lane >> 2)]) >>> (16 * lane));
                level[record * lanes + lane] =
                        (byte) Math.min(Math.max((sign * load + offset) >> FlipSpace.LEVEL_BITS, 0), top);
            }
            order[record] = record;
        }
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
