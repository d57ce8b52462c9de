package dev.haversack.heuristic.join;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One round of the join, as numbered parts in four steps: deal the flips to four quarters, list each quarter's likely
 * sets, sift pairs of them into two halves, and match the halves. Any islands may run the parts of a step at once. Each
 * part writes lists of its own, which later steps only read.
 */
final class Round {
    private static final int FIRST_LIST = 1;
    private static final int FIRST_SIFT = FIRST_LIST + FlipSpace.QUARTERS;

    /** Parts of the memory. */
    private static final double QUARTERS_MEMORY = 0.3;

    private static final double HALVES_MEMORY = 0.4;

    final RoundSize size;
    final int parts;
    final Lists lists;

    private final int siftsPerHalf;
    private final int firstMatch;
    private final long memory;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicLong sifting = new AtomicLong();
    private final AtomicLong afterListing = new AtomicLong();
    private final AtomicLong total = new AtomicLong();
    private @Nullable FlipSpace space;

    Round(RoundSize size, Lists lists, int matches, long memory) {
        this.size = size;
        this.lists = lists;
        siftsPerHalf = lists.shares();
        this.memory = memory;
        firstMatch = FIRST_SIFT + 2 * siftsPerHalf;
        parts = firstMatch + matches;
    }

    /** The next part, if the steps before its own have finished; otherwise -1. */
    int claim() {
        for (int part = claimed.get(); part < parts && finished.get() >= firstOfStep(part); part = claimed.get()) {
            if (claimed.compareAndSet(part, part + 1)) {
                return part;
            }
        }
        return -1;
    }

    private int firstOfStep(int part) {
        return part >= firstMatch ? firstMatch : part >= FIRST_SIFT ? FIRST_SIFT : Math.min(part, FIRST_LIST);
    }

    /** True for the round's last. */
    boolean finishPart() {
        return finished.incrementAndGet() == parts;
    }

    boolean isMatching() {
        return claimed.get() >= firstMatch;
    }

    /** Of the round's work, most of which is matching. */
    double unclaimedShare() {
        return Math.min(1, (parts - claimed.get()) / (double) (parts - firstMatch));
    }

    RoundCost cost() {
        return new RoundCost(size, sifting.get(), afterListing.get() - sifting.get(), total.get(), lists.records(0));
    }

    /** A part that the clock stops leaves its lists unfit for use. */
    void run(int part, OperatorContext context, SmoothPrices prices, Buffers buffers) {
        long start = context.clock.spent();
        if (part < FIRST_LIST) {
            deal(context, prices);
        } else if (part < FIRST_SIFT) {
            list(part - FIRST_LIST, context.clock);
        } else if (part < firstMatch) {
            sift((part - FIRST_SIFT) % 2, (part - FIRST_SIFT) / 2, buffers.half, context.clock);
        } else {
            int matches = parts - firstMatch;
            long patience = size.patience() * Math.min(2, matches) / matches;
            new Strips(context, space(), lists, buffers, patience)
                    .match(middleOut(part - firstMatch, matches), matches);
        }
        long work = context.clock.spent() - start;
        total.addAndGet(work);
        afterListing.addAndGet(part < FIRST_SIFT ? 0 : work);
    }

    private void deal(OperatorContext context, SmoothPrices prices) {
        int rows = prices.prices.length;
        // Two halves cover about the square of their pairs; the LP's fractional items add a little for each row.
        // A quiet run varies that, since what one temperature keeps missing another may find.
        double variety = 1 - 1 / context.staleness();
        double perPair = 2.1 + variety * context.random.nextDouble(-0.3, 0.7);
        double entropy = perPair * StrictMath.log((double) size.pairsPerHalf(rows)) + 0.3 * rows;
        prices.fit(entropy, context.cutoff(), context.clock);
        if (context.clock.spend(FlipSpace.work(context.problem.items, rows))) {
            space = new FlipSpace(context, prices, entropy);
        }
    }

    private void list(int quarter, Budget budget) {
        int rows = space().rows;
        double most = Math.max(64, QUARTERS_MEMORY * memory / FlipSpace.QUARTERS / QuarterList.bytesPerRecord(rows));
        int records = (int) Math.min(2 * Math.sqrt((double) size.pairsPerHalf(rows)), most);
        lists.quarters[quarter].build(space(), quarter, records, budget);
    }

    private void sift(int half, int share, HalfList scratch, Budget budget) {
        int rows = space().rows;
        double most = Math.clamp(
                HALVES_MEMORY * memory / 2 / (HalfList.BYTES_PER_RECORD + 2 * ByProfit.BYTES_PER_RECORD), 64, 1 << 25);
        int records = (int) Math.min(size.halfRecords(), most);
        scratch.start(lists.outer(half), lists.inner(half), rows, Math.ceilDiv(records, siftsPerHalf));
        if (scratch.sift(size.pairsPerHalf(rows), share, siftsPerHalf, budget)) {
            lists.halves[half][share].file(scratch, Strips.binWidth(space()));
            budget.spend(8L * scratch.size);
        }
        sifting.addAndGet(scratch.siftWork);
    }

    /** The middle strips are the densest, so they take longest and hold the most matches. */
    private static int middleOut(int turn, int count) {
        return count / 2 + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
    }

    private FlipSpace space() {
        return Objects.requireNonNull(space);
    }
}
