package dev.haversack.exact.small;

import dev.haversack.problem.ExactData;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Selections;
import java.util.Objects;

/**
 * A direct search for rounded profits, such as computed doubles. It finds the best selection with the profits rounded
 * up, and then rounds down those of that selection alone. Every other selection gains by that, so if none is better
 * even then, none is better as written. Selections that tie but for their last digits defeat it.
 */
final class AdverseRounding extends DirectSearch {
    /** Leaves profits small enough for either search. */
    private static final long COARSER = 10_000;

    private final ExactData exactData;
    private final long[] profits;
    private DirectSearch search;
    private long target;
    private boolean failed;

    AdverseRounding(Problem problem, ExactData exactData) {
        super(problem);
        this.exactData = exactData;
        profits = new long[problem.items];
        for (int item = 0; item < profits.length; item++) {
            profits[item] = Math.ceilDiv(problem.profit[item], COARSER);
        }
        search = searchOnProfits();
    }

    private DirectSearch searchOnProfits() {
        return Objects.requireNonNull(DirectSearch.of(new Problem(profits, problem.weights, problem.capacity)));
    }

    @Override
    long nextStep() {
        return failed ? Long.MAX_VALUE : search.nextStep();
    }

    @Override
    void step() {
        work -= search.work;
        search.step();
        work += search.work;
        if (search.proven && best == null) {
            roundAgainstTheBest();
        } else if (search.proven) {
            proven = search.bestProfit == target;
            failed = !proven;
        }
    }

    private void roundAgainstTheBest() {
        best = Objects.requireNonNull(search.best);
        int[] items = Selections.itemsOf(best);
        for (int item : items) {
            bestProfit += problem.profit[item];
            profits[item] = Math.floorDiv(exactData.unitsOf(item), COARSER);
            target += profits[item];
        }
        work += 20L * items.length;
        failed = exactData.weightsRounded() && !exactData.exact().fits(items);
        proven = !failed && target == search.bestProfit;
        search = searchOnProfits();
    }
}
