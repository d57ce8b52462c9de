package dev.haversack.heuristic.conflict;

import dev.haversack.search.OperatorContext;

/**
 * Each step makes the most profitable of three kinds of move: add an item, swap one for its only taken rival, or drop
 * one. An item that leaves is barred for a while. The selection always fits.
 */
final class IndependentSetWalk {
    private static final int NONE = -1;
    private static final int SHORTEST_BAR = 7;
    private static final double SHARE_KEPT = 0.75;

    private final OperatorContext context;
    private final long[] profit;
    private final int words;
    private final IndependentSet selection;
    private final long[] barredUntil;
    private long step;

    /** The best move seen in this step. */
    private long gain;

    private int entering;
    private int leaving;

    IndependentSetWalk(OperatorContext context, ConflictGraph graph) {
        this.context = context;
        profit = context.problem.profit;
        words = graph.words;
        selection = new IndependentSet(graph, profit);
        barredUntil = new long[profit.length];
    }

    int size() {
        return selection.size;
    }

    void clear() {
        while (selection.size > 0 && context.clock.spend(workPerToggle())) {
            selection.remove(selection.members[0]);
        }
    }

    void takeMostOf(boolean[] taken) {
        for (int item = 0; item < taken.length; item++) {
            if (taken[item] && context.random.nextDouble() < SHARE_KEPT && context.clock.spend(workPerToggle())) {
                selection.add(item);
            }
        }
    }

    /** Adds items until none fits, each time any that fits with equal chance. Greedy starts are too alike. */
    void fillAtRandom() {
        for (int free = selection.unopposedCount(); free > 0 && context.clock.spend(2 * workPerToggle()); ) {
            selection.add(selection.unopposedAt(context.random.nextInt(free)));
            free = selection.unopposedCount();
        }
    }

    void run(int steps) {
        int swaps = 0;
        for (int left = steps; left > 0 && context.clock.spend(40 + 3 * workPerToggle() + 4L * swaps); left--) {
            step++;
            gain = Long.MIN_VALUE;
            entering = NONE;
            leaving = NONE;
            considerAdding();
            swaps = considerSwapping();
            considerDropping();
            move(swaps);
            if (selection.profit > context.cutoff()) {
                context.offer(selection.taken);
                context.clock.spend(4L * profit.length);
            }
        }
        assert selection.isConsistent();
    }

    private void considerAdding() {
        for (int word = 0; word < words; word++) {
            for (long bits = selection.unopposed(word); bits != 0; bits &= bits - 1) {
                int item = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (barredUntil[item] < step) {
                    consider(profit[item], item, NONE);
                }
            }
        }
    }

    /** Returns how many swaps there are, barred or not. */
    private int considerSwapping() {
        int swaps = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = selection.opposedOnce(word); bits != 0; bits &= bits - 1, swaps++) {
                int item = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (barredUntil[item] < step) {
                    int rival = selection.onlyRival(item);
                    consider(profit[item] - profit[rival], item, rival);
                }
            }
        }
        return swaps;
    }

    private void considerDropping() {
        for (int place = 0; place < selection.size && gain < 0; place++) {
            consider(-profit[selection.members[place]], NONE, selection.members[place]);
        }
    }

    private void consider(long moveGain, int moveEntering, int moveLeaving) {
        if (moveGain > gain) {
            gain = moveGain;
            entering = moveEntering;
            leaving = moveLeaving;
        }
    }

    /** The more swaps there are, the longer a walk could circle among them, so the longer the bar may be. */
    private void move(int swaps) {
        if (leaving != NONE) {
            selection.remove(leaving);
            barredUntil[leaving] = step + SHORTEST_BAR + (entering == NONE ? 0 : context.random.nextInt(swaps + 1));
        }
        if (entering != NONE) {
            selection.add(entering);
        }
    }

    private long workPerToggle() {
        return 10 + 5L * words;
    }
}
