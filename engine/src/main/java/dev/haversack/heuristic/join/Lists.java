package dev.haversack.heuristic.join;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** What the parts of one round hand on: the four quarters, and each half in the shares that were sifted apart. */
final class Lists {
    /** Those of shared rounds, which belong to no thread. Made afresh each time, they would stall the collector. */
    private static final Deque<SoftReference<Lists>> SPARE = new ConcurrentLinkedDeque<>();

    final QuarterList[] quarters = new QuarterList[FlipSpace.QUARTERS];
    final ByProfit[][] halves = new ByProfit[2][0];

    Lists(int shares) {
        Arrays.setAll(quarters, _ -> new QuarterList());
        divide(shares);
    }

    static Lists borrow(int shares) {
        for (SoftReference<Lists> spare = SPARE.poll(); spare != null; spare = SPARE.poll()) {
            Lists lists = spare.get();
            if (lists != null) {
                lists.divide(shares);
                return lists;
            }
        }
        return new Lists(shares);
    }

    /** Once no island will read them again. */
    void release() {
        SPARE.push(new SoftReference<>(this));
    }

    private void divide(int shares) {
        for (int half = 0; half < 2; half++) {
            ByProfit[] kept = halves[half];
            halves[half] = new ByProfit[shares];
            Arrays.setAll(halves[half], share -> share < kept.length ? kept[share] : new ByProfit());
        }
    }

    int shares() {
        return halves[0].length;
    }

    QuarterList outer(int half) {
        return quarters[2 * half];
    }

    QuarterList inner(int half) {
        return quarters[2 * half + 1];
    }

    long records(int half) {
        long records = 0;
        for (ByProfit share : halves[half]) {
            records += share.size;
        }
        return records;
    }
}
