package dev.haversack.search.packing;

import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search for many sparse rows, such as auctions, where one item can displace several. Each step adds the item that
 * gains the most after evicting what is in its way, so the selection always fits.
 */
public final class PackingTabu implements Operator {
    private static final double SPARSE = 0.25;
    private static final int MIN_ROWS = 8;
    private static final long SLICE = 2 * Settings.WORK_UNIT;
    private static final int MOST_CANDIDATES = 1500;
    private static final int SHORTEST_TENURE = 7;
    private static final int STEPS_WITHOUT_GAIN = 1000;

    private final Search search;
    private final boolean suits;
    private @Nullable Packing packing;
    private long[] bannedUntil = new long[0];
    private long steps;
    private long lastGain;
    private long walkBest;

    public PackingTabu(Search search) {
        this.search = search;
        Problem problem = search.problem;
        suits = problem.rows >= MIN_ROWS
                && problem.items > 0
                && problem.density() < SPARSE
                && !problem.hasNegativeWeights();
    }

    @Override
    public Search search() {
        return search;
    }

    @Override
    public double weight() {
        return suits ? 1 : 0;
    }

    @Override
    public long leastStep() {
        return SLICE / 2;
    }

    @Override
    public void step() {
        if (packing == null) {
            packing = new Packing(search.problem);
            bannedUntil = new long[search.problem.items];
            packing.reset(search.incumbent());
        }
        for (long end = search.pace.spent() + SLICE; search.pace.spent() < end; steps++) {
            if (steps - lastGain > STEPS_WITHOUT_GAIN) {
                restart(packing);
            }
            move(packing);
            if (!search.pace.spend(100 + packing.takeWork())) {
                return;
            }
        }
    }

    private void move(Packing current) {
        int items = search.problem.items;
        int best = -1;
        long bestGain = Long.MIN_VALUE / 2;
        int item = search.random.nextInt(items);
        for (int tried = Math.min(items, MOST_CANDIDATES); tried > 0; tried--, item = item + 1 < items ? item + 1 : 0) {
            if (!current.taken[item] && bannedUntil[item] <= steps) {
                long gain = current.gain(item, bestGain);
                if (gain > bestGain) {
                    bestGain = gain;
                    best = item;
                }
            }
        }
        if (best >= 0) {
            current.force(best, evicted -> bannedUntil[evicted] = steps + SHORTEST_TENURE + search.random.nextInt(10));
        }
        if (current.profit > walkBest) {
            walkBest = current.profit;
            lastGain = steps;
        }
        if (current.profit > search.cutoff()) {
            search.offer(current.taken);
            search.pace.spend(items + 2L * search.problem.rows);
        }
    }

    /** Goes back to the incumbent or to nothing, and forces a few random items in. */
    private void restart(Packing current) {
        int items = search.problem.items;
        current.reset(search.random.nextBoolean() ? search.incumbent() : new boolean[items]);
        for (int kicks = 1 + search.random.nextInt(4); kicks > 0; kicks--) {
            int item = search.random.nextInt(items);
            if (!current.taken[item]) {
                current.force(item, evicted -> bannedUntil[evicted] = steps + 4 * SHORTEST_TENURE);
            }
        }
        walkBest = current.profit;
        lastGain = steps;
    }
}
