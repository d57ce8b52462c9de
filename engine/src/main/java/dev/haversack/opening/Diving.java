package dev.haversack.opening;

import dev.haversack.search.Incumbent;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fractional diving on the nearest flips: rounds the block with most at stake, and solves the LP again. Each further
 * dive takes the other side of the best branch so far. Where items differ widely in size, rounding a large one moves
 * the prices, and only then can the small ones fill the room. It proves nothing.
 */
final class Diving implements Budget {
    private static final int MOST_FLIPS = 128;
    private static final int STEPS_PER_GREEDY = 4;

    /** It stops after this much work without an improvement, beside as much as it took to find the last. */
    private static final long PATIENCE = Budget.WORK_UNIT / 2;

    /** Items are uneven if one earns this many times the mean. */
    private static final int UNEVEN = 4;

    /** A solved LP, and the place in its basis of the option to forbid. */
    private record Branch(BlockSimplex lp, int place) {}

    private final Blocks whole;
    private final BlockCore core;
    private final long settledProfit;
    private final Incumbent incumbent;
    private final Budget budget;
    private final List<Branch> passedOver = new ArrayList<>();
    private final Heap bestFirst = new Heap();
    private long work;
    private long mostWork;

    Diving(BlockPrices priced, Incumbent incumbent, Budget budget) {
        this.incumbent = incumbent;
        this.budget = budget;
        whole = priced.blocks;
        core = new BlockCore(priced, priced.nearestFlips(MOST_FLIPS, priced.gap(incumbent.cutoff())));
        settledProfit = core.settledProfit();
        mostWork = PATIENCE + 40 * core.blocks.workOfAPass();
    }

    /** On even items without rules, the join does better. */
    static boolean suits(Blocks blocks) {
        double largest = 0;
        double total = 0;
        for (int option = 0; option < blocks.options(); option++) {
            largest = Math.max(largest, Math.abs((double) blocks.profit()[option]));
            total += Math.abs((double) blocks.profit()[option]);
        }
        return blocks.hasRules() || largest * blocks.count() > UNEVEN * total;
    }

    void run() {
        BlockSimplex root = new BlockSimplex(core.blocks);
        if (budget.spend(3 * whole.workOfAPass()) && root.optimise(this)) {
            dive(root);
        }
        while (promises(-bestFirst.leastKey()) && spend(1)) {
            Branch branch = passedOver.get(bestFirst.pop());
            dive(take(branch));
        }
    }

    private void dive(@Nullable BlockSimplex start) {
        BlockSimplex lp = start;
        for (int steps = 1; lp != null && spend(1); steps++) {
            boolean integral = lp.basis.basics() == 0;
            if (integral || steps % STEPS_PER_GREEDY == 0) {
                offerNear(lp);
            }
            lp = integral || !promises(lp.value()) ? null : round(lp);
        }
    }

    /** Takes the nearer side, or else the other. It uses up the LP. */
    private @Nullable BlockSimplex round(BlockSimplex lp) {
        int place = lp.basis.mostAtStake();
        double value = lp.value();
        boolean keyLeads = lp.basis.valueAt(place) <= 0.5;
        BlockSimplex swapped = new BlockSimplex(lp);
        swapped.basis.swapWithKey(place);
        Branch further = new Branch(keyLeads ? swapped : lp, place);
        BlockSimplex nearer = take(new Branch(keyLeads ? lp : swapped, place));
        if (nearer == null) {
            return take(further);
        }
        bestFirst.push(-value, passedOver.size());
        passedOver.add(further);
        return nearer;
    }

    /** Null if the branch promises nothing. */
    private @Nullable BlockSimplex take(Branch branch) {
        return branch.lp.forbid(branch.place, this) && promises(branch.lp.value()) ? branch.lp : null;
    }

    private boolean promises(double value) {
        return value + (double) settledProfit > (double) incumbent.cutoff() + 0.99;
    }

    private void offerNear(BlockSimplex lp) {
        BlockPrices prices = new BlockPrices(core.blocks, lp.prices.clone(), lp.key);
        int[] chosen = PricedGreedy.select(prices, new int[0], new long[0], this);
        long profit = chosen == null ? Long.MIN_VALUE : settledProfit + core.blocks.profitOf(chosen);
        if (chosen != null && profit > incumbent.cutoff()) {
            boolean kept = incumbent.offer(whole.itemsOf(core.lift(chosen)), profit, Opening.NAME);
            mostWork = kept ? 2 * work + PATIENCE : mostWork;
            spend(4L * whole.count());
        }
    }

    @Override
    public boolean spend(long amount) {
        work += amount;
        return budget.spend(amount) && work < mostWork;
    }
}
