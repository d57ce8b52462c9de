package dev.haversack.search.join;

import dev.haversack.model.Problem;
import dev.haversack.model.Tune;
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
public final class Join implements Operator {
    private static final int MAX_ROWS = (int) Tune.get("JROWS", 64);
    private static final int MIN_ITEMS = 16;
    private static final double FIRST_ROUND = Tune.get("FIRST", 30_000);
    private static final double GROWTH = Tune.get("GROW", 1.8);
    private static final double ENT = Tune.get("ENT", 2.1);
    private static final double ENTM = Tune.get("ENTM", 0.3);
    private static final double KQ = Tune.get("KQ", 2);
    private static final double BAL = Tune.get("BAL", 4);
    private static final double MAXROUND = Tune.get("MAXROUND", 1e9);
    private static final double W = Tune.get("WJOIN", 1);

    private final Search search;
    private final int rows;
    private @Nullable SmoothPrices prices;

    /** The work that the next round should spend on sifting. */
    private double siftWork = FIRST_ROUND / 4;

    private double halfRecords = 200;
    private double lastRoundWork = FIRST_ROUND;

    public Join(Search search) {
        this.search = search;
        this.rows = search.problem.rows;
    }

    @Override
    public Search search() {
        return search;
    }

    @Override
    public double weight() {
        Problem problem = search.problem;
        if (rows == 0 || rows > MAX_ROWS || problem.items < MIN_ITEMS) {
            return 0;
        }
        // Rows that few items use make lumpy loads, which the lists' smooth picture of them fits badly.
        return W * (problem.isSparse() ? 0.1 : rows > 40 ? 0.3 : 1);
    }

    @Override
    public long leastStep() {
        return (long) (lastRoundWork / 4);
    }

    @Override
    public void step() {
        long before = search.pace.spent();
        long t0 = System.nanoTime();
        long pairs = (long) (siftWork / 2 / HalfList.workPerPair(rows));
        double entropy = ENT * StrictMath.log((double) pairs) + ENTM * rows;
        if (prices == null) {
            prices = new SmoothPrices(search.problem, search.lp);
        }
        prices.fit(entropy, search.cutoff(), search.pace);
        if (!search.pace.spend(FlipSpace.work(search.problem.items, rows))) {
            return;
        }
        FlipSpace space = new FlipSpace(search, prices, entropy);
        Lists lists = search.context.workspace.buffers(Lists.class, Lists::new);
        long t1 = System.nanoTime(), w1 = search.pace.spent();
        if (!listQuarters(space, lists, pairs, prices.room(search.cutoff()) / prices.temperature())) {
            return;
        }
        long listed = search.pace.spent();
        long t2 = System.nanoTime(), t3 = 0, w3 = 0;
        int records = (int) Math.min(halfRecords, mostHalfRecords());
        if (lists.first.build(rows, pairs, records, search.pace)
                && lists.second.build(rows, pairs, records, search.pace)) {
            t3 = System.nanoTime();
            w3 = search.pace.spent();
            new Matcher(search, space, lists).run((long) (3 * BAL * (siftWork + FIRST_ROUND)));
        }
        long sifting = lists.first.siftWork + lists.second.siftWork;
        if (Tune.LOG) {
            System.err.printf(
                    "  join P=%.1e K=%d N=%d tau=%.1f mu=%.1f G=%.0f prep %.2f/%.2f quarters %.2f/%.2f sift %.2f/%.2f(%.2f) match %.2f/%.2f leaf=%d found=%d pairs=%d offers=%d%n",
                    (double) pairs,
                    lists.first.outer.size,
                    lists.first.size,
                    prices.temperature(),
                    prices.slackCost(),
                    prices.room(search.cutoff()),
                    (t1 - t0) / 1e6,
                    (w1 - before) / 1e6,
                    (t2 - t1) / 1e6,
                    (listed - w1) / 1e6,
                    (t3 - t2) / 1e6,
                    (w3 - listed) / 1e6,
                    sifting / 1e6,
                    (System.nanoTime() - t3) / 1e6,
                    (search.pace.spent() - w3) / 1e6,
                    Matcher.nLeaf,
                    Matcher.nFound,
                    Matcher.nPairs,
                    Matcher.nOffers);
            Matcher.nLeaf = Matcher.nFound = Matcher.nPairs = Matcher.nOffers = 0;
        }
        planNextRound(search.pace.spent() - before, sifting, search.pace.spent() - listed - sifting, lists.first.size);
    }

    private boolean listQuarters(FlipSpace space, Lists lists, long pairs, double costLimit) {
        int records = (int) Math.min(KQ * Math.sqrt((double) pairs), mostQuarterRecords());
        return lists.first.outer.build(space, 0, records, costLimit, search.pace)
                && lists.first.inner.build(space, 1, records, costLimit, search.pace)
                && lists.second.outer.build(space, 2, records, costLimit, search.pace)
                && lists.second.inner.build(space, 3, records, costLimit, search.pace);
    }

    /** Grows the round as far as the time left allows, and keeps sifting and matching in balance. */
    private void planNextRound(long work, long sifting, long matching, int records) {
        lastRoundWork = (double) work;
        boolean saturated = sifting < siftWork / 4;
        double affordable = Math.min(0.45 * search.pace.workLeft(), MAXROUND) / (double) work;
        double growth = saturated ? 1 : Math.clamp(affordable, 0.5, GROWTH);
        double balance = Math.clamp(BAL * (double) sifting / Math.max(matching, 1), 0.25, 2);
        siftWork = Math.max(siftWork * growth, FIRST_ROUND / 4);
        halfRecords = Math.max(200, Math.min(halfRecords, 2.0 * records) * StrictMath.pow(growth * balance, 0.65));
    }

    private double mostQuarterRecords() {
        return Math.max(64, 0.3 * search.context.memory / FlipSpace.QUARTERS / QuarterList.bytesPerRecord(rows));
    }

    private double mostHalfRecords() {
        double records = 0.4 * search.context.memory / 2 / (HalfList.BYTES_PER_RECORD + Levels.bytesPerRecord(rows));
        return Math.clamp(records, 64, 1 << 25);
    }
}
