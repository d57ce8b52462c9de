package dev.haversack.exact.equality;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.exact.equality.SetList.Flip;
import dev.haversack.exact.equality.SetList.Slot;
import dev.haversack.exact.flips.Quarters;
import dev.haversack.problem.Order;
import dev.haversack.search.OperatorContext;
import dev.haversack.structure.Groups;
import dev.haversack.work.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Every combination of one set from each of four lists that meets the equalities, after Schroeppel and Shamir. For each
 * residue in turn, the pairs from the first two lists that have it are filed by their hash, and the pairs from the
 * other two that have the complement look their partners up. So the time is that of two halves, and the memory that of
 * a quarter.
 */
final class SchroeppelShamir {

    /** Sets for each residue: enough for long inner loops, and few enough for the table to stay in the cache. */
    private static final int SETS_PER_RESIDUE = 12;

    private static final int MOST_FILED = 1 << 18;
    private static final int WORK_PER_PAIR = 4;

    /** The work spent on pairs, and on the matches among them. */
    long pairWork;

    long matchWork;

    private final OperatorContext context;
    private final Signature signature;
    private final boolean[] base;
    private final long baseProfit;
    private final SetList[] lists = new SetList[Quarters.COUNT];
    private final long[] filedHash;
    private final long[] filedPair;

    /** Chains of filed pairs, counted from 1. */
    private final int[] head;

    private final int[] next;
    private int filed;
    private int residue;
    private double gap;
    private boolean running = true;

    SchroeppelShamir(OperatorContext context, int sets) {
        this.context = context;
        int modulus = BigInteger.valueOf(Math.max(sets / SETS_PER_RESIDUE, 2))
                .nextProbablePrime()
                .intValueExact();
        signature = new Signature(context.problem, context.structure.equalities, modulus, context.random);
        gap = gap();
        base = new boolean[context.problem.items];
        List<List<Slot>> quarters = deal(flips(), sets);
        for (int quarter = 0; quarter < Quarters.COUNT; quarter++) {
            lists[quarter] =
                    new SetList(quarters.get(quarter), signature, context.problem.profit, gap, sets, context.clock);
        }
        baseProfit = context.problem.profitOf(base);
        for (int item = 0; item < base.length; item++) {
            signature.targetHash -= base[item] ? signature.hash[item] : 0;
            signature.targetResidue =
                    signature.reduce((long) signature.targetResidue - (base[item] ? signature.residue[item] : 0));
        }
        int capacity = Math.clamp(2L * lists[0].hash.length * lists[1].hash.length / modulus, 16, MOST_FILED);
        filedHash = new long[capacity + 1];
        filedPair = new long[capacity + 1];
        next = new int[capacity + 1];
        head = new int[4 * Integer.highestOneBit(capacity)];
        context.clock.spend(100L * context.problem.items + 10L * context.problem.weights.entries());
    }

    boolean isOver() {
        return residue == signature.modulus || !running;
    }

    /** Whether it has looked at every selection that could beat the incumbent. */
    boolean isProof() {
        return running && isOver() && Arrays.stream(lists).allMatch(list -> list.complete);
    }

    /** Whether so many selections meet the equalities that other methods will do better. */
    boolean isFlooded() {
        return matchWork > 4 * pairWork + Budget.WORK_UNIT;
    }

    /** The most that the flips of a better selection can cost, with a margin for adding them up. */
    private double gap() {
        double dualBound = context.lp.dualBound();
        return dualBound
                - (double) context.cutoff()
                - 1
                + 1e-12 * (Math.abs(dualBound) + Math.abs((double) context.cutoff()));
    }

    /** Rounds the LP's solution to the base, and returns the ways to leave it, by slot. */
    private List<Slot> flips() {
        Groups groups = context.structure.groups;
        double[] reduced = context.lp.reduced;
        List<Slot> slots = new ArrayList<>();
        for (int item = 0; item < base.length; item++) {
            if (groups.groupOf[item] == NONE) {
                base[item] = context.random.nextDouble() < context.lp.values[item];
                slots.add(new Slot(
                        List.of(
                                base[item]
                                        ? new Flip(NONE, item, Math.max(reduced[item], 0))
                                        : new Flip(item, NONE, Math.max(-reduced[item], 0))),
                        0));
            }
        }
        for (int group = 0; group < groups.count; group++) {
            int[] members = Arrays.copyOfRange(groups.member, groups.start[group], groups.start[group + 1]);
            int liked = Arrays.stream(members)
                    .reduce((a, b) -> context.lp.values[b] > context.lp.values[a] ? b : a)
                    .orElseThrow();
            int leaving = groups.isOptional(group) && context.lp.values[liked] < 0.3 ? NONE : liked;
            double loss = leaving == NONE ? 0 : Math.max(reduced[leaving], 0);
            List<Flip> slot = new ArrayList<>();
            for (int item : members) {
                base[item] = item == leaving;
                if (item != leaving || groups.isOptional(group)) {
                    slot.add(
                            base[item]
                                    ? new Flip(NONE, leaving, loss)
                                    : new Flip(item, leaving, loss + Math.max(-reduced[item], 0)));
                }
            }
            if (!slot.isEmpty()) {
                slots.add(new Slot(slot, 0));
            }
        }
        return slots;
    }

    /** Cheapest slots first, and ties in random order. */
    private List<List<Slot>> deal(List<Slot> slots, int sets) {
        Collections.shuffle(slots, context.random);
        double[] cheapest = slots.stream().mapToDouble(Slot::leastCost).toArray();
        int[] order = Order.rising(cheapest);
        double reach = order.length == 0
                ? 0
                : cheapest[order[Math.min(order.length - 1, 4 * Integer.numberOfTrailingZeros(sets))]];
        List<List<Slot>> dealt = new ArrayList<>();
        while (dealt.size() < Quarters.COUNT) {
            dealt.add(new ArrayList<>());
        }
        Quarters quarters = new Quarters(context.random);
        for (int rank = 0; rank < order.length; rank++) {
            dealt.get(quarters.draw())
                    .add(new Slot(slots.get(order[rank]).flips(), (0.002 * reach + 1e-6) * (rank + 1)));
        }
        // A large list beside a small one evens out the halves.
        dealt.sort(Comparator.comparingInt(List::size));
        Collections.swap(dealt, 1, 3);
        return dealt;
    }

    /** Matches the pairs of one residue. */
    void advance() {
        gap = gap();
        SetList outer = lists[0];
        SetList inner = lists[1];
        for (int first = 0; first < signature.modulus && running; first++) {
            int second = signature.reduce((long) residue - first);
            for (int a = outer.start[first]; a < outer.start[first + 1]; a++) {
                double left = gap - outer.cost[a];
                for (int b = inner.start[second]; b < inner.start[second + 1] && inner.cost[b] <= left; b++) {
                    file(outer.hash[a] + inner.hash[b], (long) a << 32 | b);
                }
            }
        }
        lookUpFiled();
        residue++;
    }

    private void file(long hash, long pair) {
        int slot = slot(hash);
        filedHash[++filed] = hash;
        filedPair[filed] = pair;
        next[filed] = head[slot];
        head[slot] = filed;
        if (filed == next.length - 1) {
            lookUpFiled();
        }
    }

    private int slot(long hash) {
        return (int) (hash >>> 40) & (head.length - 1);
    }

    private void lookUpFiled() {
        SetList outer = lists[2];
        SetList inner = lists[3];
        long pairs = (long) filed + lists[0].hash.length;
        for (int first = 0; first < signature.modulus && filed > 0 && running; first++) {
            int second = signature.reduce((long) signature.targetResidue - residue - first);
            for (int c = outer.start[first]; c < outer.start[first + 1]; c++) {
                double left = gap - outer.cost[c];
                long missing = signature.targetHash - outer.hash[c];
                for (int d = inner.start[second]; d < inner.start[second + 1] && inner.cost[d] <= left; d++, pairs++) {
                    lookUp(missing - inner.hash[d], c, d);
                }
            }
        }
        Arrays.fill(head, 0);
        filed = 0;
        pairWork += WORK_PER_PAIR * pairs;
        running &= context.clock.spend(WORK_PER_PAIR * pairs);
    }

    private void lookUp(long hash, int c, int d) {
        for (int at = head[slot(hash)]; at != 0 && running; at = next[at]) {
            if (filedHash[at] == hash) {
                check((int) (filedPair[at] >> 32), (int) filedPair[at], c, d);
            }
        }
    }

    private void check(int a, int b, int c, int d) {
        long work = 8;
        if (baseProfit + lists[0].profit[a] + lists[1].profit[b] + lists[2].profit[c] + lists[3].profit[d]
                > context.cutoff()) {
            boolean[] taken = base.clone();
            lists[0].toggle(a, taken);
            lists[1].toggle(b, taken);
            lists[2].toggle(c, taken);
            lists[3].toggle(d, taken);
            context.offer(taken);
            work += 100 + taken.length + context.problem.weights.entries() / 2;
        }
        matchWork += work;
        running = context.clock.spend(work) && !isFlooded();
    }
}
