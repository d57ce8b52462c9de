package dev.haversack.heuristic.join;

import dev.haversack.search.OperatorContext;

/**
 * Pairs the halves by profit before any row is looked at. A better selection's profit lies just above the cutoff, in a
 * window far narrower than any row's slack, so each strip of one half can match only a strip of the other.
 */
final class Strips {
    /** In temperatures: how far above the cutoff, or above the typical profit, selections are looked for. */
    private static final double REACH = 3;

    private static final int BINS_PER_REACH = 4;

    /** In windows. Narrower strips would each describe the same loads again. */
    private static final double WIDTH = 2;

    private static final int CHUNK = 1024;

    private final OperatorContext context;
    private final FlipSpace space;
    private final Lists lists;
    private final Buffers buffers;
    private final Matcher matcher;

    /** Each half's first share, whose bins stand for all of them. */
    private final ByProfit loads;

    private final ByProfit rooms;

    /** The matcher gives up after {@code work}. */
    Strips(OperatorContext context, FlipSpace space, Lists lists, Buffers buffers, long work) {
        this.context = context;
        this.space = space;
        this.lists = lists;
        this.buffers = buffers;
        matcher = new Matcher(context, space, buffers, work);
        loads = lists.halves[0][0];
        rooms = lists.halves[1][0];
    }

    static double binWidth(FlipSpace space) {
        return reach(space) / BINS_PER_REACH;
    }

    private static double reach(FlipSpace space) {
        return REACH * space.temperature + 1;
    }

    /** Offers every match that beats the incumbent, for one of {@code parts} equal parts of the rooms. */
    void match(int part, int parts) {
        if (loads.size == 0 || rooms.size == 0) {
            return;
        }
        int end = firstBin(part + 1, parts);
        for (int from = firstBin(part, parts), to; from < end && matcher.goesOn(); from = to) {
            double needed = (double) context.cutoff() + 0.5;
            double window = Math.max(space.typicalProfit - needed, 0) + reach(space);
            to = endOfStrip(from, end, WIDTH * window);
            matchStrip(from, to, needed - (double) matcher.baseProfit, window);
        }
    }

    private int firstBin(int part, int parts) {
        int bin = part == parts ? rooms.bins : 0;
        while (bin < rooms.bins && rooms.start[bin] < (long) rooms.size * part / parts) {
            bin++;
        }
        return bin;
    }

    private int endOfStrip(int from, int end, double width) {
        int fewest = Matcher.BLOCK / lists.shares();
        int to = from + 1;
        while (to < end
                && (rooms.edge(to) - rooms.edge(from) < width || rooms.start[to + 1] - rooms.start[from] <= fewest)) {
            to++;
        }
        return to;
    }

    /** Matches some bins of rooms with the loads that bring the profit needed, and at most a window more. */
    private void matchStrip(int fromBin, int toBin, double needed, double window) {
        double low = rooms.edge(fromBin);
        double high = rooms.edge(toBin);
        double levelsPerProfit = space.levelCount / (high - low);
        buffers.loads.gather(lists, 0, loads.bin(needed - high), loads.bin(needed + window - low) + 1, space.rows);
        buffers.rooms.gather(lists, 1, fromBin, toBin, space.rows);
        describe(buffers.loads, 1, needed - low, levelsPerProfit);
        describe(buffers.rooms, -1, low, levelsPerProfit);
        matcher.run(window * levelsPerProfit);
    }

    private void describe(Levels levels, int sign, double profitAtZero, double levelsPerProfit) {
        int workPerRecord = levels.words + (lists.shares() > 1 ? 3 : 2);
        for (int from = 0; from < levels.size && matcher.goesOn(); from += CHUNK) {
            int to = Math.min(levels.size, from + CHUNK);
            levels.fillRows(from, to, space, sign);
            levels.fillProfits(from, to, space.levelCount, profitAtZero, -sign * levelsPerProfit);
            matcher.spend((long) (to - from) * workPerRecord);
        }
    }
}
