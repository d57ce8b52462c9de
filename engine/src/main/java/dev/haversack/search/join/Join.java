package dev.haversack.search.join;

import dev.haversack.model.Problem;
import dev.haversack.relaxation.SmoothPrices;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Meet in the middle over four lists. A good selection differs from the base that prices suggest by a few cheap flips,
 * whose loads must nearly fill every row. One round deals the flips to four quarters, lists each quarter's likely sets,
 * sifts pairs of them into two halves, and matches the halves.
 *
 * <p>The selections that a round covers grow faster than its work, so each round is larger than the last. Once memory
 * or the time left caps them, every new deal still covers different ones.
 */
public final class Join extends Operator {
    private static final int MAX_ROWS = 64;
    private static final int MIN_ITEMS = 16;

    /** With more rows, small rounds find far less than tabu does. */
    private static final int FEW_ROWS = 12;

    private static final int MIN_HALF_RECORDS = 200;
    private static final double FIRST_SIFT_WORK = 7500;
    private static final double MOST_SIFT_WORK = 2e9;
    private static final double GROWTH = 1.8;

    /** A round takes at most this part of the work that is left, so that it ends before the solve does. */
    private static final double SHARE_OF_WORK_LEFT = 0.45;

    /** Keeping and matching the halves' records should take this many times the work of sifting them. */
    private static final double MATCHING_PER_SIFTING = 6;

    /** Parts of the island's memory. */
    private static final double QUARTERS_MEMORY = 0.3;

    private static final double HALVES_MEMORY = 0.4;

    private final int rows;
    private @Nullable SmoothPrices prices;

    /** The work that the next round should spend on sifting. */
    private double siftWork = FIRST_SIFT_WORK;

    private double halfRecords = MIN_HALF_RECORDS;
    private long lastRoundWork;

    public Join(Search search) {
        super(search);
        this.rows = search.structure.priced.rows;
    }

    @Override
    public double weight() {
        Problem problem = search.structure.priced;
        if (rows == 0 || rows > MAX_ROWS || problem.items < MIN_ITEMS) {
            return 0;
        }
        return search.structure.scattered && search.structure.groups.count == 0 ? 0.1 : rows > 40 ? 0.15 : 1;
    }

    @Override
    public long leastStep() {
        return prices == null && rows > FEW_ROWS
                ? 4 * SmoothPrices.workToStart(search.structure.priced)
                : lastRoundWork / 4;
    }

    @Override
    public void step() {
        long start = search.pace.spent();
        long pairs = (long) (siftWork / 2 / HalfList.workPerPair(rows));
        // Two halves cover about the square of their pairs; the LP's fractional items add a little for each row.
        // A quiet run varies that, since what one temperature keeps missing another may find.
        double variety = 1 - 1 / search.staleness();
        double entropy =
                (2.1 + variety * search.random.nextDouble(-0.3, 0.7)) * StrictMath.log((double) pairs) + 0.3 * rows;
        if (prices == null) {
            prices = new SmoothPrices(search.structure, search.lp);
        }
        prices.fit(entropy, search.cutoff(), search.pace);
        if (!search.pace.spend(FlipSpace.work(search.problem.items, rows))) {
            return;
        }
        FlipSpace space = new FlipSpace(search, prices, entropy);
        Lists lists = search.workspace.buffers(Lists.class, Lists::new);
        if (!listQuarters(space, lists, pairs, prices.room(search.cutoff()) / prices.temperature())) {
            return;
        }
        long listed = search.pace.spent();
        int records = (int) Math.min(halfRecords, mostHalfRecords());
        if (lists.first.build(rows, pairs, records, search.pace)
                && lists.second.build(rows, pairs, records, search.pace)) {
            long patience = (long) (3 * MATCHING_PER_SIFTING * (siftWork + 4 * FIRST_SIFT_WORK));
            new Strips(search, space, lists, patience).matchAll(prices);
        }
        lastRoundWork = search.pace.spent() - start;
        long sifting = lists.first.siftWork + lists.second.siftWork;
        planNextRound(sifting, search.pace.spent() - listed - sifting, lists.first.size);
    }

    private boolean listQuarters(FlipSpace space, Lists lists, long pairs, double costLimit) {
        int records = (int) Math.min(2 * Math.sqrt((double) pairs), mostQuarterRecords());
        return lists.first.outer.build(space, 0, records, costLimit, search.pace)
                && lists.first.inner.build(space, 1, records, costLimit, search.pace)
                && lists.second.outer.build(space, 2, records, costLimit, search.pace)
                && lists.second.inner.build(space, 3, records, costLimit, search.pace);
    }

    /** Grows the round as far as the work left allows, and keeps sifting and matching in balance. */
    private void planNextRound(long sifting, long matching, int records) {
        boolean ranOutOfPairs = sifting < siftWork / 4;
        double affordable = SHARE_OF_WORK_LEFT * search.pace.workLeft() / lastRoundWork;
        double growth = ranOutOfPairs ? 1 : Math.clamp(affordable, 0.5, GROWTH);
        double balance = Math.clamp(MATCHING_PER_SIFTING * sifting / Math.max(matching, 1), 0.25, 2);
        siftWork = Math.clamp(siftWork * growth, FIRST_SIFT_WORK, MOST_SIFT_WORK);
        // Matching grows somewhat faster than the records.
        double next = Math.min(halfRecords, 2.0 * records) * StrictMath.pow(growth * balance, 0.65);
        halfRecords = Math.max(MIN_HALF_RECORDS, next);
    }

    private double mostQuarterRecords() {
        double bytes = QUARTERS_MEMORY * search.memory / FlipSpace.QUARTERS;
        return Math.max(64, bytes / QuarterList.bytesPerRecord(rows));
    }

    private double mostHalfRecords() {
        double bytes = HALVES_MEMORY * search.memory / 2;
        return Math.clamp(bytes / (HalfList.BYTES_PER_RECORD + 2 * ByProfit.BYTES_PER_RECORD), 64, 1 << 25);
    }
}
