package dev.haversack.heuristic.join;

import dev.haversack.lp.SmoothPrices;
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
    private final Matcher matcher;
    private final ByProfit loads;
    private final ByProfit rooms;

    /** The matcher gives up after {@code work}, which a flood of ties could exceed. */
    Strips(OperatorContext context, FlipSpace space, Lists lists, long work) {
        this.context = context;
        this.space = space;
        this.lists = lists;
        matcher = new Matcher(context, space, lists, work);
        loads = lists.firstByProfit;
        rooms = lists.secondByProfit;
    }

    /** Offers every match that beats the incumbent. */
    void matchAll(SmoothPrices prices) {
        if (lists.first.size == 0 || lists.second.size == 0) {
            return;
        }
        double reach = REACH * prices.temperature() + 1;
        loads.file(lists.first, reach / BINS_PER_REACH);
        rooms.file(lists.second, reach / BINS_PER_REACH);
        matcher.spend(4L * (lists.first.size + lists.second.size));
        for (int from = 0, to; from < rooms.bins && matcher.goesOn(); from = to) {
            double needed = (double) context.cutoff() + 0.5;
            double window = Math.max(prices.typicalProfit() - needed, 0) + reach;
            to = endOfStrip(from, WIDTH * window);
            match(from, to, needed - (double) matcher.baseProfit, window);
        }
    }

    private int endOfStrip(int from, double width) {
        int to = from + 1;
        while (to < rooms.bins
                && (rooms.edge(to) - rooms.edge(from) < width
                        || rooms.start[to + 1] - rooms.start[from] <= Matcher.BLOCK)) {
            to++;
        }
        return to;
    }

    /** Matches some bins of rooms with the loads that bring the profit needed, and at most a window more. */
    private void match(int fromBin, int toBin, double needed, double window) {
        double low = rooms.edge(fromBin);
        double high = rooms.edge(toBin);
        int loadFrom = loads.start[loads.bin(needed - high)];
        int loadTo = loads.start[loads.bin(needed + window - low) + 1];
        double levelsPerProfit = space.levelCount / (high - low);
        describe(lists.loads, loads, loadFrom, loadTo, 1, needed - low, levelsPerProfit);
        describe(lists.rooms, rooms, rooms.start[fromBin], rooms.start[toBin], -1, low, levelsPerProfit);
        matcher.run(loadTo - loadFrom, rooms.start[toBin] - rooms.start[fromBin], window * levelsPerProfit);
    }

    private void describe(
            Levels levels, ByProfit half, int start, int end, int sign, double profitAtZero, double levelsPerProfit) {
        levels.reserve(start, end, space.rows);
        for (int from = 0; from < end - start && matcher.goesOn(); from += CHUNK) {
            int to = Math.min(end - start, from + CHUNK);
            levels.fillRows(half, from, to, space, sign);
            levels.fillProfits(half, from, to, space.levelCount, profitAtZero, -sign * levelsPerProfit);
            matcher.spend((to - from) * (2L + levels.words));
        }
    }
}
