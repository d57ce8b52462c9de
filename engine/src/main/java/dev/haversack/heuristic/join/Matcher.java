package dev.haversack.heuristic.join;

import static dev.haversack.kernel.JoinKernel.SET_WORDS;

import dev.haversack.kernel.Kernels;
import dev.haversack.search.OperatorContext;
import java.util.Arrays;

/**
 * Finds a record in each half such that the first one's load fits the room that the second leaves, and whose profits
 * are enough together. Both lists are split again and again on one row, down to blocks of rooms. A block becomes a
 * table of bit sets, one for each lane and level, so that a load is tested against all of its records at once.
 */
final class Matcher {
    static final int BLOCK = 64 * SET_WORDS;
    private static final int SAMPLES = 16;

    /** Records are read out of order, which makes each operation about this much dearer. */
    private static final int MEMORY_FACTOR = 2;

    private static final int CHUNK = 1024;
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;

    /** Pairs are lost if their slack in a row is more than this many times the expected, and a split parts them. */
    private static final double SPLIT_WINDOW = 1.7;

    private final OperatorContext context;
    private final FlipSpace space;

    private final Levels loads;
    private final Levels rooms;
    private final long[] table;
    private final int lanes;

    /** For each lane, in levels. */
    private final int[] splitWindow;

    private final int[] found;
    final long baseProfit;
    private long workLeft;

    Matcher(OperatorContext context, FlipSpace space, Buffers buffers, long work) {
        this.context = context;
        this.space = space;

        loads = buffers.loads;
        rooms = buffers.rooms;
        workLeft = work;
        lanes = 4 * Levels.wordsFor(space.rows);
        splitWindow = new int[lanes];
        for (int lane = 0; lane < Math.min(space.rows, lanes - 1); lane++) {
            splitWindow[lane] = window(SPLIT_WINDOW * space.slackLevels[lane]);
        }
        table = buffers.table(lanes * space.levelCount * SET_WORDS);
        found = new int[CHUNK];
        baseProfit = context.problem.profitOf(space.base);
    }

    /** Offers every match among the records that the two {@link Levels} now hold. */
    void run(double profitWindow) {
        splitWindow[lanes - 1] = window(profitWindow);
        match(0, loads.size, 0, rooms.size);
    }

    boolean goesOn() {
        return workLeft > 0;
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
        int tooLight = loads.partition(loadFrom, loadSplit, lane, cut - splitWindow[lane]);
        match(tooLight, loadTo, roomSplit, roomTo);
    }

    private int window(double levels) {
        return (int) Math.min(space.levelCount, levels + 1);
    }

    /** The lane whose rooms spread over the most windows. */
    private int widestLane(int from, int to) {
        int widest = 0;
        double widestSpread = -1;
        for (int lane = 0; lane < lanes; lane++) {
            int sum = 0;
            int squares = 0;
            for (int sample = 0; sample < SAMPLES; sample++) {
                int level = rooms.levelAt(from + sample * ((to - from) / SAMPLES), lane) - lane * space.levelCount;
                sum += level;
                squares += level * level;
            }
            double window = Math.max(splitWindow[lane], 1);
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
            sum += rooms.levelAt(from + sample * ((to - from) / (4 * SAMPLES)), lane);
        }
        return sum / (4 * SAMPLES);
    }

    private void matchBlock(int loadFrom, int loadTo, int roomFrom, int roomTo) {
        fillTable(roomFrom, roomTo);
        for (int from = loadFrom; from < loadTo && workLeft > 0; from += CHUNK) {
            int to = Math.min(loadTo, from + CHUNK);
            long work = (to - from) * (3L + Math.min(lanes, 14) / 2);
            int count = Kernels.JOIN.use(work).match(table, loads.cells, loads.words, loads.order, from, to, found);
            spend(work);
            for (int hit = 0; hit < count && workLeft > 0; hit++) {
                checkPartners(found[hit], roomFrom);
            }
        }
    }

    /** A room's bit is set at its own level, and then swept down through all below. */
    private void fillTable(int from, int to) {
        int laneWords = space.levelCount * SET_WORDS;
        Arrays.fill(table, 0, lanes * laneWords, 0);
        for (int member = 0; member < to - from; member++) {
            setBits(rooms.order[from + member] * rooms.words, member);
        }
        for (int lane = 0; lane < lanes; lane++) {
            sweepDown(lane * laneWords, (lane + 1) * laneWords);
        }
        spend(lanes * (2L * (to - from) / 3 + laneWords / 3));
    }

    private void setBits(int cellsAt, int member) {
        int word = member >> 6;
        long bit = 1L << member;
        for (int at = cellsAt; at < cellsAt + rooms.words; at++) {
            long cells = rooms.cells[at];
            table[(char) cells + word] |= bit;
            table[(char) (cells >>> 16) + word] |= bit;
            table[(char) (cells >>> 32) + word] |= bit;
            table[(char) (cells >>> 48) + word] |= bit;
        }
    }

    private void sweepDown(int from, int to) {
        for (int at = to - SET_WORDS - 1; at >= from; at--) {
            table[at] |= table[at + SET_WORDS];
        }
    }

    private void checkPartners(int record, int roomFrom) {
        long pairs = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            long partners = -1;
            for (int lane = 0; lane < lanes && partners != 0; lane++) {
                partners &= table[loads.cell(record, lane) + word];
            }
            for (; partners != 0; partners &= partners - 1, pairs++) {
                check(record, rooms.order[roomFrom + 64 * word + Long.numberOfTrailingZeros(partners)]);
            }
        }
        spend(40 + 4L * lanes + 20 * pairs);
    }

    /** Tests the exact profit and the 16-bit loads; the few pairs that pass are checked in full. */
    private void check(int load, int room) {
        int a = loads.outerRecord(load);
        int b = loads.innerRecord(load);
        int c = rooms.outerRecord(room);
        int d = rooms.innerRecord(room);
        long profit = baseProfit
                + loads.outer.profit[a]
                + loads.inner.profit[b]
                + rooms.outer.profit[c]
                + rooms.inner.profit[d];
        boolean promising = profit > context.cutoff();
        for (int word = 0, words = loads.outer.words; promising && word < words; word++) {
            long total = loads.outer.load[a * words + word]
                    + loads.inner.load[b * words + word]
                    + rooms.outer.load[c * words + word]
                    + rooms.inner.load[d * words + word];
            promising = (total & TOP_BITS) == 0;
        }
        if (promising) {
            boolean[] taken = space.base.clone();
            loads.outer.applyFlips(a, taken);
            loads.inner.applyFlips(b, taken);
            rooms.outer.applyFlips(c, taken);
            rooms.inner.applyFlips(d, taken);
            context.offer(taken);
            spend(2L * taken.length + context.problem.weights.entries() / 2);
        }
    }

    void spend(long work) {
        long weighted = MEMORY_FACTOR * work;
        workLeft = context.clock.spend(weighted) ? workLeft - weighted : 0;
    }
}
