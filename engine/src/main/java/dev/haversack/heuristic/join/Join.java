package dev.haversack.heuristic.join;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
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

    public Join(OperatorContext context) {
        super(context);
        this.rows = context.structure.priced.rows;
    }

    @Override
    public double demand() {
        return rows > 0 && rows <= MAX_ROWS && context.problem.items >= MIN_ITEMS ? 1 : 0;
    }

    @Override
    public long leastStep() {
        return prices == null && rows > FEW_ROWS
                ? 4 * SmoothPrices.workToStart(context.structure.priced)
                : lastRoundWork / 4;
    }

    @Override
    public void step() {
        long start = context.clock.spent();
        long pairs = (long) (siftWork / 2 / HalfList.workPerPair(rows));
        // Two halves cover about the square of their pairs; the LP's fractional items add a little for each row.
        // A quiet run varies that, since what one temperature keeps missing another may find.
        double variety = 1 - 1 / context.staleness();
        double entropy =
                (2.1 + variety * context.random.nextDouble(-0.3, 0.7)) * StrictMath.log((double) pairs) + 0.3 * rows;
        if (prices == null) {
            prices = new SmoothPrices(context.structure, context.lp);
        }
        prices.fit(entropy, context.cutoff(), context.clock);
        if (!context.clock.spend(FlipSpace.work(context.problem.items, rows))) {
            return;
        }
        FlipSpace space = new FlipSpace(context, prices, entropy);
        Lists lists = context.workspace.buffers(Lists.class, Lists::new);
        if (!listQuarters(space, lists, pairs, prices.room(context.cutoff()) / prices.temperature())) {
            return;
        }
        long listed = context.clock.spent();
        int records = (int) Math.min(halfRecords, mostHalfRecords());
        if (lists.first.build(rows, pairs, records, context.clock)
                && lists.second.build(rows, pairs, records, context.clock)) {
            long patience = (long) (3 * MATCHING_PER_SIFTING * (siftWork + 4 * FIRST_SIFT_WORK));
            new Strips(context, space, lists, patience).matchAll(prices);
        }
        lastRoundWork = context.clock.spent() - start;
        long sifting = lists.first.siftWork + lists.second.siftWork;
        planNextRound(sifting, context.clock.spent() - listed - sifting, lists.first.size);
    }

    private boolean listQuarters(FlipSpace space, Lists lists, long pairs, double costLimit) {
        int records = (int) Math.min(2 * Math.sqrt((double) pairs), mostQuarterRecords());
        return lists.first.outer.build(space, 0, records, costLimit, context.clock)
                && lists.first.inner.build(space, 1, records, costLimit, context.clock)
                && lists.second.outer.build(space, 2, records, costLimit, context.clock)
                && lists.second.inner.build(space, 3, records, costLimit, context.clock);
    }

    /** Grows the round as far as the work left allows, and keeps sifting and matching in balance. */
    private void planNextRound(long sifting, long matching, int records) {
        boolean ranOutOfPairs = sifting < siftWork / 4;
        double affordable = SHARE_OF_WORK_LEFT * context.clock.workLeft() / lastRoundWork;
        double growth = ranOutOfPairs ? 1 : Math.clamp(affordable, 0.5, GROWTH);
        double balance = Math.clamp(MATCHING_PER_SIFTING * sifting / Math.max(matching, 1), 0.25, 2);
        siftWork = Math.clamp(siftWork * growth, FIRST_SIFT_WORK, MOST_SIFT_WORK);
        // Matching grows somewhat faster than the records.
        double next = Math.min(halfRecords, 2.0 * records) * StrictMath.pow(growth * balance, 0.65);
        halfRecords = Math.max(MIN_HALF_RECORDS, next);
    }

    private double mostQuarterRecords() {
        double bytes = QUARTERS_MEMORY * context.memory / FlipSpace.QUARTERS;
        return Math.max(64, bytes / QuarterList.bytesPerRecord(rows));
    }

    private double mostHalfRecords() {
        double bytes = HALVES_MEMORY * context.memory / 2;
        return Math.clamp(bytes / (HalfList.BYTES_PER_RECORD + 2 * ByProfit.BYTES_PER_RECORD), 64, 1 << 25);
    }
}
