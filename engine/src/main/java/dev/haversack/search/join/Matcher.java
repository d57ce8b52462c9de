package dev.haversack.search.join;

import static dev.haversack.kernel.JoinKernel.SET_WORDS;

import dev.haversack.kernel.Kernels;
import dev.haversack.search.Search;
import java.util.Arrays;

/**
 * Finds a record in each half such that the first one's load fits the room that the second leaves, with little to
 * spare. Both lists are split again and again on one row, down to blocks of rooms. A block becomes a table of bit
 * sets, one for each row and level, so that a load is tested against all of its records at once.
 */
final class Matcher {
    private static final int BLOCK = 64 * SET_WORDS;
    private static final int SAMPLES = 16;

    /** Records are read out of order, which makes each operation about this much dearer. */
    private static final int MEMORY_FACTOR = 2;

    private static final int CHUNK = 1024;
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;

    /** Pairs are lost if their slack in a row is more than this many times the expected, and a split parts them. */
    private static final double SPLIT_WINDOW = 2;

    /** The same for the tables, where a wider window costs little. */
    private static final double TABLE_WINDOW = 4;

    private final Search search;
    private final FlipSpace space;
    private final HalfList first;
    private final HalfList second;
    private final Levels loads;
    private final Levels rooms;
    private final long[] table;
    private final int[] tableWindow;
    private final int[] found;
    private final long baseProfit;
    private long workLeft;

    Matcher(Search search, FlipSpace space, Lists lists) {
        this.search = search;
        this.space = space;
        first = lists.first;
        second = lists.second;
        loads = lists.loads;
        rooms = lists.rooms;
        tableWindow = new int[Math.min(space.rows, Levels.MAX_LANES)];
        for (int lane = 0; lane < tableWindow.length; lane++) {
            tableWindow[lane] = window(lane, TABLE_WINDOW) + 1;
        }
        table = lists.table(tableWindow.length * space.levelCount * SET_WORDS);
        found = new int[Math.min(CHUNK, first.size)];
        baseProfit = search.problem.profitOf(space.base);
    }

    /** Offers every match that beats the incumbent. Gives up after {@code work}, which a flood of ties could exceed. */
    void run(long work) {
        workLeft = work;
        fill(loads, first, 1);
        fill(rooms, second, -1);
        match(0, first.size, 0, second.size);
    }

    private void fill(Levels levels, HalfList half, int sign) {
        levels.reserve(half.size, space.rows);
        for (int from = 0; from < half.size && workLeft > 0; from += CHUNK) {
            int to = Math.min(half.size, from + CHUNK);
            levels.fill(half, from, to, space, sign);
            spend((to - from) * (4L + levels.lanes));
        }
    }

    private void match(int loadFrom, int loadTo, int roomFrom, int roomTo) {
        if (loadFrom == loadTo || roomFrom == roomTo || workLeft <= 0) {
            return;
        }
        if (roomTo - roomFrom <= BLOCK) {
            matchBlock(loadFrom, loadTo, roomFrom, roomTo);
            return;
        }
        int lane = widestLane(roomFrom, roomTo);
        int cut = meanLevel(roomFrom, roomTo, lane);
        int roomSplit = rooms.partition(roomFrom, roomTo, lane, cut);
        spend(200 + (roomTo - roomFrom) + (loadTo - loadFrom) * 3L / 2);
        if (roomSplit == roomTo) {
            int middle = (roomFrom + roomTo) >>> 1;
            match(loadFrom, loadTo, roomFrom, middle);
            match(loadFrom, loadTo, middle, roomTo);
            return;
        }
        int loadSplit = loads.partition(loadFrom, loadTo, lane, cut);
        match(loadFrom, loadSplit, roomFrom, roomSplit);
        int tooLight = loads.partition(loadFrom, loadSplit, lane, cut - window(lane, SPLIT_WINDOW));
        match(tooLight, loadTo, roomSplit, roomTo);
    }

    private int window(int lane, double slacks) {
        return (int) Math.min(space.levelCount, slacks * space.slackLevels[lane] + 1);
    }

    /** The lane whose rooms spread over the most windows. */
    private int widestLane(int from, int to) {
        int widest = 0;
        double widestSpread = -1;
        for (int lane = 0; lane < rooms.lanes; lane++) {
            int sum = 0;
            int squares = 0;
            for (int sample = 0; sample < SAMPLES; sample++) {
                int level = rooms.at(from + sample * ((to - from) / SAMPLES), lane);
                sum += level;
                squares += level * level;
            }
            double window = window(lane, SPLIT_WINDOW);
            double spread = (SAMPLES * squares - sum * sum) / (window * window);
            if (spread > widestSpread) {
                widestSpread = spread;
                widest = lane;
            }
        }
        return widest;
    }

    private int meanLevel(int from, int to, int lane) {
        int sum = 0;
        for (int sample = 0; sample < 4 * SAMPLES; sample++) {
            sum += rooms.at(from + sample * ((to - from) / (4 * SAMPLES)), lane);
        }
        return sum / (4 * SAMPLES);
    }

    private void matchBlock(int loadFrom, int loadTo, int roomFrom, int roomTo) {
        fillTable(roomFrom, roomTo);
        for (int from = loadFrom; from < loadTo && workLeft > 0; from += CHUNK) {
            int to = Math.min(loadTo, from + CHUNK);
            long work = (to - from) * (3L + loads.lanes * 2L / 3);
            int count = Kernels.JOIN
                    .use(work)
                    .match(table, space.levelCount, loads.level, loads.lanes, loads.order, from, to, found);
            spend(work);
            for (int hit = 0; hit < count && workLeft > 0; hit++) {
                checkPartners(found[hit], roomFrom);
            }
        }
    }

    /** A room's bit is set from its own level down through the window: toggled at both ends, then swept downwards. */
    private void fillTable(int from, int to) {
        int laneWords = space.levelCount * SET_WORDS;
        Arrays.fill(table, 0, rooms.lanes * laneWords, 0);
        for (int member = 0; member < to - from; member++) {
            toggleEnds(rooms.order[from + member] * rooms.lanes, member);
        }
        for (int lane = 0; lane < rooms.lanes; lane++) {
            sweepDown(lane * laneWords, (lane + 1) * laneWords);
        }
        spend(rooms.lanes * (3L * (to - from) / 2 + laneWords / 3));
    }

    private void toggleEnds(int levelsAt, int member) {
        for (int lane = 0; lane < tableWindow.length; lane++) {
            int level = rooms.level[levelsAt + lane] & 0xFF;
            int below = level - tableWindow[lane];
            int start = lane * space.levelCount * SET_WORDS + (member >> 6);
            table[start + level * SET_WORDS] ^= 1L << member;
            // Below the lowest level there is nothing to toggle; the sign bit says so without a branch.
            table[start + Math.max(below, 0) * SET_WORDS] ^= (long) (~below >>> 31) << member;
        }
    }

    private void sweepDown(int from, int to) {
        for (int at = to - SET_WORDS - 1; at >= from; at--) {
            table[at] ^= table[at + SET_WORDS];
        }
    }

    private void checkPartners(int record, int roomFrom) {
        long pairs = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            long partners = -1;
            for (int lane = 0; lane < loads.lanes && partners != 0; lane++) {
                int level = loads.level[record * loads.lanes + lane] & 0xFF;
                partners &= table[(lane * space.levelCount + level) * SET_WORDS + word];
            }
            for (; partners != 0; partners &= partners - 1, pairs++) {
                check(record, rooms.order[roomFrom + 64 * word + Long.numberOfTrailingZeros(partners)]);
            }
        }
        spend(40 + 4L * loads.lanes + 20 * pairs);
    }

    /** Tests the exact profit and the 16-bit loads; the few pairs that pass are checked in full. */
    private void check(int load, int room) {
        int a = first.outerRecord[load];
        int b = first.innerRecord[load];
        int c = second.outerRecord[room];
        int d = second.innerRecord[room];
        long profit = baseProfit
                + first.outer.profit[a]
                + first.inner.profit[b]
                + second.outer.profit[c]
                + second.inner.profit[d];
        boolean promising = profit > search.cutoff();
        for (int word = 0, words = first.outer.words; promising && word < words; word++) {
            long total = first.outer.load[a * words + word]
                    + first.inner.load[b * words + word]
                    + second.outer.load[c * words + word]
                    + second.inner.load[d * words + word];
            promising = (total & TOP_BITS) == 0;
        }
        if (promising) {
            boolean[] taken = space.base.clone();
            first.outer.applyFlips(a, taken);
            first.inner.applyFlips(b, taken);
            second.outer.applyFlips(c, taken);
            second.inner.applyFlips(d, taken);
            search.offer(taken);
            spend(2L * taken.length + search.problem.weights.entries() / 2);
        }
    }

    private void spend(long work) {
        long weighted = MEMORY_FACTOR * work;
        workLeft = search.pace.spend(weighted) ? workLeft - weighted : 0;
    }
}
