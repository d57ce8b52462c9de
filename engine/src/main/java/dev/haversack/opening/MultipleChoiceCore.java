package dev.haversack.opening;

import dev.haversack.opening.ChoiceStates.Flip;
import dev.haversack.opening.Outlook.Rate;
import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Order;
import dev.haversack.problem.Selections;
import dev.haversack.search.Incumbent;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pisinger's expanding core for the multiple-choice knapsack (mcknap, 1995), which is what {@link Blocks} are under one
 * budget. Blocks enter by how near their flips come to the price. Rounded profits are taken as written, to 35 digits.
 */
final class MultipleChoiceCore implements ChoiceStates.Filter {
    private static final int WORK_PER_STATE = 8;

    private final BlockPrices priced;
    private final Blocks blocks;
    private final Incumbent incumbent;
    private final @Nullable ExactData exactData;
    private final boolean hasFractions;
    private final Budget budget;
    private final ChoiceStates states = new ChoiceStates();
    private final long room;

    /** The flips that could beat the incumbent, block by block. */
    private final List<List<Flip>> open = new ArrayList<>();

    private Outlook outlook = Outlook.ofNoBlock();

    /** The best profit so far, counted from the base's. */
    private long bestUnits;

    private long bestFraction;
    private int bestTrail;
    private boolean improved;
    private boolean tooWide;

    MultipleChoiceCore(BlockPrices priced, Incumbent incumbent, @Nullable ExactData exactData, Budget budget) {
        this.priced = priced;
        this.incumbent = incumbent;
        this.exactData = exactData;
        this.budget = budget;
        hasFractions = exactData != null && exactData.profitsRounded();
        blocks = priced.blocks;
        room = priced.baseSlack()[0];
    }

    /** Offers the best selection that it finds, and publishes its proof if it ends within the budget and the memory. */
    void run(long memory) {
        collectFlips();
        boolean finished = !tooWide && budget.spend(blocks.workOfAPass()) && expand(memory);
        boolean fitsAsWritten = !improved || offerBest();
        if (finished && fitsAsWritten) {
            incumbent.tightenDualBound(Long.MIN_VALUE);
        }
    }

    private void collectFlips() {
        ExactObjective best = incumbent.pool().entry;
        ExactObjective lead = hasFractions && exactData != null
                ? exactData.leadOver(best, Selections.itemsOf(blocks.itemsOf(priced.base)))
                : ExactObjective.of(best.units() - blocks.profitOf(priced.base));
        bestUnits = lead.units();
        bestFraction = hasFractions && exactData != null ? exactData.fractionOf(lead) : 0;
        double gap = priced.gap(best.units());
        for (int option = 0, latest = -1; option < blocks.options(); option++) {
            Flip flip = priced.cost[option] <= gap && !priced.isBase(option) ? flipTo(option) : null;
            if (flip != null && (flip.weight() < 0 || flip.gain() > 0)) {
                if (blocks.blockOf()[option] != latest) {
                    open.add(new ArrayList<>(2));
                    latest = blocks.blockOf()[option];
                }
                open.getLast().add(flip);
            }
        }
    }

    private Flip flipTo(int option) {
        int base = priced.base[blocks.blockOf()[option]];
        long weight = weightOf(option) - weightOf(base);
        if (!hasFractions || exactData == null) {
            return new Flip(option, weight, blocks.profit()[option] - blocks.profit()[base], 0);
        }
        long units = 0;
        long fraction = 0;
        for (int sign = 1, side = option; sign >= -1; sign -= 2, side = base) {
            for (int at = blocks.memberStart()[side]; at < blocks.memberStart()[side + 1]; at++) {
                long own = exactData.fractionOf(blocks.member()[at]);
                tooWide |= own < 0;
                fraction += sign * own;
                units += sign * exactData.unitsOf(blocks.member()[at]) + Math.floorDiv(fraction, ExactData.FRACTIONS);
                fraction = Math.floorMod(fraction, ExactData.FRACTIONS);
            }
        }
        return new Flip(option, weight, units, fraction);
    }

    private long weightOf(int option) {
        int entry = blocks.columns().start[option];
        return entry < blocks.columns().start[option + 1] ? blocks.columns().weight[entry] : 0;
    }

    /** Says whether it has covered every selection. */
    private boolean expand(long memory) {
        double[] distance = new double[open.size()];
        Rate price = findPrice(distance);
        int[] order = Order.rising(distance);
        Outlook[] outlooks = new Outlook[order.length + 1];
        outlooks[order.length] = Outlook.ofNoBlock();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            outlooks[rank] = outlooks[rank + 1].with(open.get(order[rank]), price);
        }
        Outlook atPrice = new Outlook(price, price, outlooks[0].excess(), Long.MAX_VALUE);
        boolean goesOn = budget.spend(150L * order.length);
        markBest();
        for (int rank = 0; rank < order.length && states.size() > 0; rank++) {
            if (!goesOn || states.bytes() > memory) {
                return false;
            }
            goesOn = budget.spend(takeIn(open.get(order[rank]), outlooks[rank + 1], atPrice));
        }
        return true;
    }

    /** The rate of the flip that is nearest to the LP's price. Writes how near each block comes. */
    private Rate findPrice(double[] distance) {
        Rate price = new Rate(0, 1);
        double nearest = priced.prices[0];
        for (int block = 0; block < distance.length; block++) {
            distance[block] = Double.POSITIVE_INFINITY;
            for (Flip flip : open.get(block)) {
                double away = flip.weight() == 0 ? 0 : Math.abs(Rate.of(flip).value() - priced.prices[0]);
                distance[block] = Math.min(distance[block], away);
                if (away < nearest && flip.weight() != 0 && Rate.of(flip).profit() >= 0) {
                    nearest = away;
                    price = Rate.of(flip);
                }
            }
        }
        return price;
    }

    /** Returns its work. */
    private long takeIn(List<Flip> flips, Outlook rest, Outlook atPrice) {
        long looked = 0;
        for (Flip flip : flips) {
            // Dembo and Hammer's bound: the flip alone, with all else at the price.
            outlook = atPrice;
            boolean promising = keeps(flip.weight(), flip.units(), flip.fraction());
            outlook = rest;
            if (promising) {
                if (looked == 0) {
                    states.beginBlock();
                }
                looked += states.add(flip, this);
                markBest();
            }
        }
        states.dropHeaviestUntilKept(this);
        return 20L * flips.size() + WORK_PER_STATE * looked;
    }

    @Override
    public boolean keeps(long weight, long units, long fraction) {
        long behind = bestUnits - units - (bestFraction < fraction ? 1 : 0);
        return hasFractions
                ? outlook.compareGain(room - weight, behind) > 0
                : outlook.compareGain(room - weight, behind + 1) >= 0;
    }

    private void markBest() {
        int state = states.heaviestWithin(room);
        if (state >= 0
                && (states.units(state) > bestUnits
                        || (states.units(state) == bestUnits && states.fraction(state) > bestFraction))) {
            bestUnits = states.units(state);
            bestFraction = states.fraction(state);
            bestTrail = states.trail(state);
            improved = true;
        }
    }

    /** False if it fits only the rounded weights. */
    private boolean offerBest() {
        int[] chosen = priced.base.clone();
        for (int trail = bestTrail; trail != ChoiceStates.NO_FLIP; trail = states.earlier(trail)) {
            chosen[blocks.blockOf()[states.optionOf(trail)]] = states.optionOf(trail);
        }
        BitSet items = blocks.itemsOf(chosen);
        return incumbent.offer(items, blocks.profitOf(chosen), Opening.NAME)
                || exactData == null
                || exactData.exact().fits(Selections.itemsOf(items));
    }
}
