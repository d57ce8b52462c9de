package dev.haversack.exact.flips;

import java.util.SplittableRandom;

/** Deals flips, cheapest first, to four lists at random, so that each list gets one of every four neighbours. */
public final class Quarters {
    public static final int COUNT = 4;

    private final int[] order = {0, 1, 2, 3};
    private final SplittableRandom random;
    private int turn;

    public Quarters(SplittableRandom random) {
        this.random = random;
    }

    /** The list for the next flip. */
    public int draw() {
        int drawn = random.nextInt(turn, COUNT);
        int quarter = order[drawn];
        order[drawn] = order[turn];
        order[turn] = quarter;
        turn = (turn + 1) % COUNT;
        return quarter;
    }
}
