package dev.haversack.exact.dp;

import dev.haversack.problem.Problem;
import dev.haversack.problem.Selections;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming for one row whose LP says little, as when the items come in very different sizes. Each pass is
 * four times as fine as the last:
 *
 * <pre>
 * from the lightest item up, build a CoarseFront, and keep a copy at every few items
 * from the heaviest down, take the items into exact States
 *     at each copy, drop the states that it or the LP rules out, and then all but the most promising
 * the pass proves a bound: the highest of any state that was dropped for want of room
 * </pre>
 */
public final class HeavyFirst extends DynamicProgram {
    private static final int FIRST_WIDTH = 1 << 10;

    /** Where one island runs both programs, the expanding core settles most problems within this. */
    private static final long HEAD_START = 10 * Budget.WORK_UNIT;

    private static final int GROWTH = 4;
    private static final int MOST_WIDTH = 1 << 24;
    private static final int LEAST_FRONTS = 8;
    private static final int LEAST_SPACING = 6;
    private static final int STEPS_PER_STATE = 2;

    private final long[] weight;
    private final long[] profit;
    private int[] heavyFirst = new int[0];
    private int[] byRatio = new int[0];
    private boolean[] decided = new boolean[0];
    private final List<long[]> fronts = new ArrayList<>();

    /** How many states survive a pruning. */
    private int width;

    private int spacing;
    private @Nullable CoarseFront front;
    private States states = new States(0, 0);

    /** The rank of the next item: falling while the front is built, and then rising. */
    private int rank;

    private long droppedBound;

    /** It runs on the second island, if there is one. */
    public HeavyFirst(OperatorContext context) {
        this(context, FIRST_WIDTH);
    }

    HeavyFirst(OperatorContext context, int firstWidth) {
        super(
                context,
                context.island == Math.min(context.islands - 1, 1)
                        && context.exactData() == null
                        && suits(context.problem));
        width = firstWidth;
        weight = context.problem.weights.weight;
        profit = context.problem.profit;
    }

    private static boolean suits(Problem problem) {
        boolean suits = problem.items > 0
                && ExpandingCore.suits(problem)
                && problem.weights.entries() == problem.items
                && problem.weights.positiveTotals()[0] < Long.MAX_VALUE;
        for (int item = 0; suits && item < problem.items; item++) {
            suits = problem.profit[item] > 0;
        }
        return suits;
    }

    @Override
    public long leastStep() {
        return context.islands == 1 ? HEAD_START : 0;
    }

    private void sortItems() {
        long[] ones = new long[weight.length];
        Arrays.fill(ones, 1);
        heavyFirst = Ratios.falling(weight, ones);
        context.clock.spend(200L * weight.length);
        byRatio = Ratios.falling(profit, weight);
        decided = new boolean[weight.length];
        context.clock.spend(200L * weight.length);
    }

    private long capacity() {
        return context.problem.capacity[0];
    }

    private long frontBytes() {
        return (long) CoarseFront.BYTES_PER_STEP * STEPS_PER_STATE * width;
    }

    private void startPass() {
        // The front that is being built takes the room of four copies.
        long copies = Math.max(1, memory() / 2 / frontBytes() - 4);
        spacing = (int) Math.max(LEAST_SPACING, Math.ceilDiv(weight.length, copies));
        fronts.clear();
        states = new States(0, 0);
        front = new CoarseFront(capacity(), STEPS_PER_STATE * width);
        rank = weight.length;
        droppedBound = Long.MIN_VALUE;
        Arrays.fill(decided, false);
    }

    @Override
    boolean advance() {
        if (heavyFirst.length == 0) {
            sortItems();
            startPass();
        }
        if (front != null) {
            extendFront(front);
            return true;
        }
        if (rank == weight.length || states.size() == 0) {
            return finishPass();
        }
        if (rank % spacing == 0 || states.size() > GROWTH * width) {
            prune(fronts.getLast());
        }
        if (!states.hasRoomIn(memory() / 2)) {
            return false;
        }
        int item = heavyFirst[rank++];
        decided[item] = true;
        states.add(item, weight[item], profit[item], (load, _) -> load <= capacity(), context.clock);
        if (rank % spacing == 0 || rank == weight.length) {
            offerRichest();
            fronts.removeLast();
        }

        return true;
    }

    private void extendFront(CoarseFront growing) {
        rank--;
        context.clock.spend(100 + growing.add(weight[heavyFirst[rank]], profit[heavyFirst[rank]]));
        if (rank % spacing == 0) {
            fronts.add(growing.copy());
        }
        front = rank == 0 ? null : growing;
    }

    private boolean finishPass() {
        context.publishDualBound(droppedBound);
        if (droppedBound <= context.cutoff()) {
            return false;
        }
        width *= GROWTH;
        if (width > MOST_WIDTH || LEAST_FRONTS * frontBytes() > memory() / 2) {
            return false;
        }
        startPass();
        return true;
    }

    private void offerRichest() {
        int richest = states.size() - 1;
        if (richest >= 0 && states.profit(richest) > context.cutoff()) {
            BitSet chosen = new BitSet(weight.length);
            states.mark(richest);
            states.applyMarkedFlips(chosen);
            context.offer(Selections.flagsOf(chosen, weight.length));
            context.clock.spend(10L * weight.length);
        }
    }

    /** The front may also count a few items that are decided already, which only loosens it. */
    private void prune(long[] steps) {
        long[] bounds = bounds(steps);
        int promising = 0;
        long cutoff = context.cutoff();
        for (long bound : bounds) {
            promising += bound > cutoff ? 1 : 0;
        }
        if (promising <= width) {
            states.retain(state -> bounds[state] > cutoff);
        } else {
            keepTheBest(bounds);
        }
        context.clock.spend(20L * bounds.length + steps.length + 4L * weight.length);
    }

    private void keepTheBest(long[] bounds) {
        long[] sorted = bounds.clone();
        Arrays.sort(sorted);
        long highestDropped = sorted[sorted.length - width - 1];
        droppedBound = Math.max(droppedBound, highestDropped);
        int[] placesForTies = {0};
        while (placesForTies[0] < width && sorted[sorted.length - width + placesForTies[0]] == highestDropped) {
            placesForTies[0]++;
        }
        states.retain(
                state -> bounds[state] > highestDropped || (bounds[state] == highestDropped && placesForTies[0]-- > 0));
        context.clock.spend(60L * bounds.length);
    }

    /** From the heaviest state down, the room only grows. */
    private long[] bounds(long[] steps) {
        long[] bounds = new long[states.size()];
        int step = 0;
        int breakRank = 0;
        long load = 0;
        long gain = 0;
        for (int state = bounds.length - 1; state >= 0; state--) {
            long room = capacity() - states.weight(state);
            while (step + 2 < steps.length && steps[step + 2] <= room) {
                step += 2;
            }
            for (;
                    breakRank < byRatio.length
                            && (decided[byRatio[breakRank]] || weight[byRatio[breakRank]] <= room - load);
                    breakRank++) {
                load += decided[byRatio[breakRank]] ? 0 : weight[byRatio[breakRank]];
                gain += decided[byRatio[breakRank]] ? 0 : profit[byRatio[breakRank]];
            }
            long lp = breakRank == byRatio.length ? gain : gain + share(byRatio[breakRank], room - load);
            bounds[state] = states.profit(state) + Math.min(steps[step + 1], lp);
        }
        return bounds;
    }

    /** At least the whole profit that this much of an item brings. */
    private long share(int item, long room) {
        return Math.min(
                profit[item], (long) ((double) profit[item] * (double) room / (double) weight[item] * (1 + 0x1p-49)));
    }
}
