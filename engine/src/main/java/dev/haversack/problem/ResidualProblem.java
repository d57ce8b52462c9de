package dev.haversack.problem;

import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A reduced problem with its postsolve map. Each of its items stands for one or more of the lowered problem's, some of
 * those are always taken, and profits may be counted in a larger unit. {@link #lift} is the postsolve.
 */
public final class ResidualProblem {
    /** What becomes of an item in a smaller residual. */
    public enum Fixing {
        FREE,
        TAKEN,
        LEFT
    }

    /**
     * The way back, for storing. Item j stands for {@code origin[originStart[j]]} up to {@code origin[originStart[j + 1]]}.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Postsolve(int[] originStart, int[] origin, BitSet alwaysTaken, long profitOffset, long profitUnit) {
        public long toOriginal(long profit) {
            return profitOffset + profitUnit * profit;
        }
    }

    public final Problem problem;

    /** What the whole problem was rounded from. If there is any, no item may be preferred for its rounded numbers. */
    public final @Nullable ExactData exactData;

    /** Whether every selection counts, so that none may be dropped for another that is as good. */
    public final boolean keepsAll;

    private final int[] originStart;
    private final int[] origin;
    private final BitSet alwaysTaken;
    private final long profitOffset;
    private final long profitUnit;

    private ResidualProblem(
            Problem problem,
            @Nullable ExactData exactData,
            boolean keepsAll,
            int[] originStart,
            int[] origin,
            BitSet alwaysTaken,
            long profitOffset,
            long profitUnit) {
        this.problem = problem;
        this.exactData = exactData;
        this.keepsAll = keepsAll;
        this.originStart = originStart;
        this.origin = origin;
        this.alwaysTaken = alwaysTaken;
        this.profitOffset = profitOffset;
        this.profitUnit = profitUnit;
    }

    /** The problem as its own residual. */
    public static ResidualProblem of(Problem problem) {
        return of(problem, false);
    }

    public static ResidualProblem of(Problem problem, boolean keepsAll) {
        int[] identity = new int[problem.items + 1];
        for (int item = 0; item < identity.length; item++) {
            identity[item] = item;
        }
        return new ResidualProblem(problem, problem.exactData, keepsAll, identity, identity, new BitSet(), 0, 1);
    }

    /** One that was stored, for a solve that wants the best selection alone. */
    public static ResidualProblem restore(Problem whole, Problem reduced, Postsolve back) {
        ResidualProblem restored = new ResidualProblem(
                new Problem(reduced.profit, reduced.weights, reduced.capacity),
                whole.exactData,
                false,
                back.originStart,
                back.origin,
                back.alwaysTaken,
                back.profitOffset,
                back.profitUnit);
        assert Witness.follows(whole, restored);
        return restored;
    }

    public Postsolve postsolve() {
        return new Postsolve(originStart, origin, alwaysTaken, profitOffset, profitUnit);
    }

    /** Whether these numbers alone decide which selection is wanted, so that one item may be preferred to another. */
    public boolean admitsDominance() {
        return exactData == null && !keepsAll;
    }

    public long toOriginal(long profit) {
        return profitOffset + profitUnit * profit;
    }

    /** The largest profit here that is worth at most {@code profit} in the user's problem. */
    public long fromOriginal(long profit) {
        return Math.floorDiv(profit - profitOffset, profitUnit);
    }

    /** For two items with the same numbers here: whether they have the same in the user's problem too. */
    public boolean identicalAsWritten(int a, int b) {
        return exactData == null
                || (originStart[a + 1] - originStart[a] == originStart[b + 1] - originStart[b]
                        && exactData.exact().identical(origin[originStart[a]], origin[originStart[b]]));
    }

    /** The user's items that a selection stands for. */
    public BitSet lift(boolean[] taken) {
        BitSet chosen = (BitSet) alwaysTaken.clone();
        for (int item = 0; item < problem.items; item++) {
            for (int at = originStart[item]; taken[item] && at < originStart[item + 1]; at++) {
                chosen.set(origin[at]);
            }
        }
        return chosen;
    }

    /** The nearest selection here to one of the user's items. It need not fit, unless it was lifted from here. */
    public void project(BitSet chosen, boolean[] taken) {
        for (int item = 0; item < problem.items; item++) {
            taken[item] = true;
            for (int at = originStart[item]; at < originStart[item + 1]; at++) {
                taken[item] &= chosen.get(origin[at]);
            }
        }
    }

    /** Restricts by fates that some best selection is claimed to share. */
    public ResidualProblem reduce(Fixing[] fixings) {
        assert Witness.obeys(problem, fixings) : "a reduction lost the witness";
        return restrict(fixings);
    }

    /** Keeps the free items, in order. A capacity goes negative if the taken items overdraw it. */
    public ResidualProblem restrict(Fixing[] fixings) {
        IntArrayList free = new IntArrayList();
        boolean[] taken = new boolean[problem.items];
        for (int item = 0; item < problem.items; item++) {
            taken[item] = fixings[item] == Fixing.TAKEN;
            if (fixings[item] == Fixing.FREE) {
                free.addInt(item);
            }
        }
        if (free.size() == problem.items) {
            return this;
        }
        int[] bundleStart = new int[free.size() + 1];
        for (int bundle = 0; bundle < bundleStart.length; bundle++) {
            bundleStart[bundle] = bundle;
        }
        return bundle(bundleStart, free.toIntArray(), taken);
    }

    /**
     * Makes one item of each bundle of identical items, {@code members[start[b]]} up to {@code members[start[b + 1]]}.
     * Items in no bundle are taken or left as {@code taken} says.
     */
    public ResidualProblem bundle(int[] start, int[] members, boolean[] taken) {
        int bundles = start.length - 1;
        int[] first = new int[bundles];
        int[] copies = new int[bundles];
        long[] profit = new long[bundles];
        int[] newOriginStart = new int[bundles + 1];
        IntArrayList newOrigin = new IntArrayList();
        for (int bundle = 0; bundle < bundles; bundle++) {
            first[bundle] = members[start[bundle]];
            copies[bundle] = start[bundle + 1] - start[bundle];
            profit[bundle] = copies[bundle] * problem.profit[first[bundle]];
            for (int at = start[bundle]; at < start[bundle + 1]; at++) {
                for (int from = originStart[members[at]]; from < originStart[members[at] + 1]; from++) {
                    newOrigin.addInt(origin[from]);
                }
            }
            newOriginStart[bundle + 1] = newOrigin.size();
        }
        Problem smaller = new Problem(profit, problem.weights.columns(first, copies), roomBeside(taken));
        assert Witness.follows(problem, start, members, taken, smaller);
        long offset = toOriginal(problem.profitOf(taken));
        return new ResidualProblem(
                smaller, exactData, keepsAll, newOriginStart, newOrigin.toIntArray(), lift(taken), offset, profitUnit);
    }

    /** The same items under other rows, with profits counted in {@code unit} times the present unit. */
    public ResidualProblem rescale(Problem rescaled, long unit) {
        assert Witness.follows(problem, rescaled);
        return new ResidualProblem(
                rescaled, exactData, keepsAll, originStart, origin, alwaysTaken, profitOffset, profitUnit * unit);
    }

    private long[] roomBeside(boolean[] taken) {
        long[] room = problem.capacity.clone();
        for (int item = 0; item < problem.items; item++) {
            if (taken[item] && !problem.take(item, room)) {
                break;
            }
        }
        return room;
    }
}
