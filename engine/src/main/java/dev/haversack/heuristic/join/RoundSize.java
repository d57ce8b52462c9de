package dev.haversack.heuristic.join;

/** The work that a round should spend on sifting, and the records that each half should keep. */
record RoundSize(double siftWork, double halfRecords) {
    static final RoundSize FIRST = new RoundSize(7500, 200);

    /** Keeping and matching the halves' records should take this many times the work of sifting them. */
    static final double MATCHING_PER_SIFTING = 5;

    long pairsPerHalf(int rows) {
        return (long) (siftWork / 2 / HalfList.workPerPair(rows));
    }

    /** Matching is given up after this much work, which a flood of ties could exceed. */
    long patience() {
        return (long) (3 * MATCHING_PER_SIFTING * (siftWork + 4 * FIRST.siftWork));
    }
}
