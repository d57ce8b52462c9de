package dev.haversack.opening;

import dev.haversack.exact.small.DirectSearch;
import dev.haversack.problem.Problem;
import dev.haversack.search.Incumbent;
import dev.haversack.search.WorkClock;
import dev.haversack.work.Budget;
import dev.haversack.work.Quota;

/** The opening's search of the flips that could still pay: which method, and how much work. */
record Closing(Problem problem, BlockPrices prices, Incumbent incumbent, WorkClock clock) {
    /** Of the work that is left. */
    private static final double SHARE = 0.6;

    /** The most for a method, beside as much as the solve has taken so far. */
    private static final long WORK = 20 * Budget.WORK_UNIT;

    private static final long FLIP_CORE_WORK = Budget.WORK_UNIT / 2;

    /** Where few items fit, the islands' LP bounds are of little help. */
    private static final long FEW_FIT_WORK = 200 * Budget.WORK_UNIT;

    /** @param flipsAreSearched whether a search of the cheapest flips would only repeat one that has failed */
    void run(int[] cheapest, boolean flipsAreSearched, long memory) {
        Blocks blocks = prices.blocks;
        if (!isOpen()) {
            return;
        }
        if (blocks.rows() == 1) {
            new MultipleChoiceCore(prices, incumbent, problem.exactData, quota(WORK)).run(memory);
        } else if (!blocks.hasRules() && DirectSearch.fewItemsFit(problem)) {
            new FewFit(prices, incumbent, quota(FEW_FIT_WORK)).run();
        } else {
            if (!flipsAreSearched) {
                new FlipCore(prices, cheapest, incumbent).run(quota(FLIP_CORE_WORK));
            }
            if (isOpen() && !incumbent.pool().isEmpty() && Diving.suits(blocks)) {
                new Diving(prices, incumbent, quota(WORK)).run();
            }
        }
    }

    private boolean isOpen() {
        return !incumbent.status().proven() && clock.spend(0);
    }

    private Quota quota(long most) {
        return new Quota(Math.min(most + clock.spent(), (long) (SHARE * (double) clock.workLeft())), clock);
    }
}
