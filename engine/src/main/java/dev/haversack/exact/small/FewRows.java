package dev.haversack.exact.small;

import dev.haversack.exact.flips.Lanes;
import dev.haversack.lp.DualSimplex;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.RowTotals;
import dev.haversack.problem.Selections;
import dev.haversack.search.SolutionSink;
import dev.haversack.work.Budget;
import dev.haversack.work.Quota;
import org.jspecify.annotations.Nullable;

/**
 * Meets in the middle over {@link PricedFlips}. All sets of the cheapest flips are filed in a {@link SetTable}, and
 * each affordable set of the others looks there for a partner. That must gain enough to beat the best, and cannot gain
 * much more, or the two would pass the bound. Small rounds first find a good selection, until a proof is cheap enough.
 */
public final class FewRows extends DirectSearch {
    public static final int MOST_ROWS = 16;

    /** Profits and rows may each total this much in size, which leaves the prices enough digits. */
    public static final double LARGEST_TOTAL = 0x1p44;

    private static final int MOST_WEIGHTS = 400;

    /** With no more items than this, prices save less than their LP costs. */
    private static final int FEW_ITEMS = 12;

    private static final int FIRST_TABLE = 5;
    private static final int TABLE_GROWTH = 3;

    /** Sampling ends when the proof should take at most this many times the work of the next sample. */
    private static final int SAMPLE_WORTH = 4;

    /** A round is given up after this many times its planned work. */
    private static final int PATIENCE = 6;

    private static final int WORK_PER_SET = 25;
    private static final int WORK_PER_TIER = 15;
    private static final int WORK_PER_OFFER = 3000;

    private final long[] sizes;
    private final int[] outerSet;
    private @Nullable PricedFlips priced;
    private @Nullable RoundPlan plan;
    private int nextSample = FIRST_TABLE;

    /** Judges the selections, where the problem is part of a larger one. */
    private @Nullable SolutionSink sink;

    private boolean exhausted;

    FewRows(Problem problem) {
        super(problem);
        bestProfit = problem.belowEveryProfit();
        outerSet = new int[problem.items];
        sizes = new long[problem.rows];
        RowTotals totals = RowTotals.of(problem.weights);
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = Matrix.saturatedSum(totals.positive()[row], totals.negative()[row]);
        }
    }

    public static boolean suits(int items, int rows) {
        return items > 0 && rows > 0 && rows <= MOST_ROWS && items <= MOST_WEIGHTS / rows;
    }

    /** Offers selections to a sink, and says whether it has covered all that beat its cutoff. */
    public static boolean exhausts(Problem problem, SolutionSink sink, Quota quota) {
        FewRows search = new FewRows(problem);
        search.sink = sink;
        search.readCutoff(sink);
        boolean goesOn = true;
        while (goesOn && !search.exhausted && quota.affords((double) search.nextStep())) {
            long before = search.work;
            goesOn = search.advance(Long.MAX_VALUE) && quota.spend(search.work - before);
        }
        return search.exhausted;
    }

    private void readCutoff(SolutionSink from) {
        bestProfit = Math.clamp(from.cutoff(), problem.belowEveryProfit(), problem.positiveProfit());
    }

    @Override
    long nextStep() {
        if (priced == null) {
            return hasSmallNumbers() ? workToPrice() : Long.MAX_VALUE;
        }
        return plan == null ? Long.MAX_VALUE : plan.work();
    }

    private boolean hasSmallNumbers() {
        boolean small = (double) problem.positiveProfit() - (double) problem.belowEveryProfit() < LARGEST_TOTAL;
        for (long size : sizes) {
            small &= (double) size < LARGEST_TOTAL;
        }
        return small;
    }

    private long workToPrice() {
        return (problem.items <= FEW_ITEMS ? 10L : 60L) * problem.items * problem.rows;
    }

    @Override
    void step() {
        if (priced == null) {
            double[] prices = problem.items <= FEW_ITEMS
                    ? new double[problem.rows]
                    : DualSimplex.solve(problem, Budget.UNLIMITED).prices;
            priced = new PricedFlips(problem, prices, sizes);
            work += workToPrice();
            offerGreedy(priced);
        } else if (plan != null && new Round(priced, plan).run()) {
            finish();
            plan = null;
            return;
        }
        plan = planNext(priced);
    }

    /** Goes from the item that the prices like best to the one that they like least. */
    private void offerGreedy(PricedFlips flips) {
        long[] slack = problem.capacity.clone();
        boolean[] taken = new boolean[flips.size];
        for (int place = 1 - flips.size; place <= flips.size; place++) {
            int item = flips.item[place > 0 ? place - 1 : -place];
            if (flips.base[item] == (place <= 0) && problem.profit[item] > 0 && problem.weights.fitsIn(slack, item)) {
                problem.weights.addTo(slack, item, -1);
                taken[item] = true;
            }
        }
        offer(taken, slack);
    }

    private void offer(boolean[] taken, long[] slack) {
        work += 2L * problem.weights.entries();
        if (!problem.fits(taken, slack)) {
            return;
        }
        if (sink == null) {
            bestProfit = problem.profitOf(taken);
            best = Selections.bitsOf(taken);
        } else if (problem.profitOf(taken) > bestProfit) {
            work += WORK_PER_OFFER;
            sink.offer(taken);
            readCutoff(sink);
        }
    }

    private void finish() {
        exhausted = true;
        // That nothing fits is left to the full search, which can say why.
        proven = best != null;
    }

    private @Nullable RoundPlan planNext(PricedFlips flips) {
        long gap = flips.gap(bestProfit);
        if (gap < 0) {
            finish();
            return null;
        }
        if (nextSample == Integer.MAX_VALUE) {
            return null;
        }
        work += 30L * flips.size;
        RoundPlan finish = RoundPlan.toFinish(flips, gap);
        boolean samples = nextSample < Math.min(finish.tabled(), SetTable.MOST_FLIPS - 1)
                && finish.work() > SAMPLE_WORTH * RoundPlan.workToSample(nextSample);
        RoundPlan next = samples ? RoundPlan.toSample(flips, gap, nextSample) : finish;
        nextSample = samples ? nextSample + TABLE_GROWTH : Integer.MAX_VALUE;
        return next;
    }

    private final class Round {
        private final PricedFlips flips;
        private final SetTable table;
        private final long costLimit;
        private final long giveUpAt;
        private final long[] slack = new long[problem.rows];
        private long gap;

        Round(PricedFlips flips, RoundPlan plan) {
            this.flips = flips;
            gap = flips.gap(bestProfit);
            table = new SetTable(flips, plan.tabled(), gap);
            costLimit = plan.costLimit();
            giveUpAt = work + Math.min(PATIENCE * plan.work() + 10_000, 2 * LONGEST_STEP);
            work += SetTable.WORK_PER_SET << plan.tabled();
        }

        /** Says whether it has covered every selection that could beat the best. */
        boolean run() {
            visit(table.flipCount, 0, 0, flips.baseProfit, flips.laneRoom[0], flips.laneRoom[1]);
            return work <= giveUpAt && gap <= costLimit;
        }

        /** Looks for the partners of a set, and then of each that adds flips from {@code from} on. */
        private void visit(int from, int depth, long cost, long profit, long firstRoom, long secondRoom) {
            work += WORK_PER_SET;
            for (int tier = 0; tier < table.tiers && cost + ((long) tier << table.costShift) <= gap; tier++) {
                long needed = bestProfit + 1 - profit;
                long most = needed + ((gap - cost - ((long) tier << table.costShift)) >> flips.scaleBits);
                scan(table.from(tier, needed), table.to(tier, most), depth, profit, firstRoom, secondRoom);
            }
            for (int flip = from;
                    flip < flips.size && cost + flips.cost[flip] <= Math.min(gap, costLimit) && work <= giveUpAt;
                    flip++) {
                outerSet[depth] = flip;
                visit(
                        flip + 1,
                        depth + 1,
                        cost + flips.cost[flip],
                        profit + flips.gain[flip],
                        firstRoom - flips.lanes[2 * flip],
                        secondRoom - flips.lanes[2 * flip + 1]);
            }
        }

        private void scan(int from, int to, int depth, long profit, long firstRoom, long secondRoom) {
            long[] lanes = table.lanes;
            work += WORK_PER_TIER + to - from;
            for (int at = from; at < to; at++) {
                if (Lanes.fits(lanes, at, firstRoom, secondRoom)
                        && profit + table.gain(table.sets[at]) > bestProfit
                        && work <= giveUpAt) {
                    check(table.sets[at], depth);
                }
            }
        }

        private void check(int partner, int depth) {
            boolean[] taken = flips.base.clone();
            for (int k = 0; k < depth; k++) {
                taken[flips.item[outerSet[k]]] ^= true;
            }
            for (int bits = partner; bits != 0; bits &= bits - 1) {
                taken[flips.item[Integer.numberOfTrailingZeros(bits)]] ^= true;
            }
            offer(taken, slack);
            gap = flips.gap(bestProfit);
        }
    }
}
