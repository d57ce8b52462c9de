package dev.haversack.heuristic.join;

/** What a finished round took, from which later ones are sized. */
record RoundCost(RoundSize size, long sifting, long matching, long total, long halfRecords) {
    private static final long WORK_TO_MATCH_A_RECORD = 200;
    private static final double MOST_SIFT_WORK = 2e9;
    private static final double GROWTH = 1.8;

    /** A round takes at most this part of the work that is left, so that it ends before the solve does. */
    private static final double SHARE_OF_WORK_LEFT = 0.45;

    /** A small round as it usually turns out, to size the first from. */
    static final RoundCost TYPICAL = typical();

    private static RoundCost typical() {
        long sifting = 1_000_000;
        long matching = (long) (RoundSize.MATCHING_PER_SIFTING * sifting);
        long listing = sifting / 2;
        long records = matching / WORK_TO_MATCH_A_RECORD;
        return new RoundCost(new RoundSize(sifting, records), sifting, matching, sifting + matching + listing, records);
    }

    double workOf(RoundSize other) {
        return (double) total * other.siftWork() / size.siftWork();
    }

    /** The round to follow {@code latest}: as much larger as the work left allows, with sifting and matching in balance. */
    RoundSize grow(RoundSize latest, double leastWork, double workLeft) {
        double work = workOf(latest) + 1;
        double most = Math.max(GROWTH, leastWork / work);
        boolean ranOutOfPairs = sifting < size.siftWork() / 4;
        double growth = ranOutOfPairs ? 1 : Math.clamp(SHARE_OF_WORK_LEFT * workLeft / work, 0.5, most);
        double siftWork = Math.clamp(latest.siftWork() * growth, RoundSize.FIRST.siftWork(), MOST_SIFT_WORK);
        double balance = Math.clamp(RoundSize.MATCHING_PER_SIFTING * sifting / Math.max(matching, 1), 0.25, 2);
        // Matching grows somewhat faster than the records.
        double records = Math.min(size.halfRecords(), 2.0 * halfRecords)
                * StrictMath.pow(siftWork / size.siftWork(), 0.85)
                * StrictMath.pow(balance, 0.65);
        return new RoundSize(siftWork, Math.max(RoundSize.FIRST.halfRecords(), records));
    }
}
