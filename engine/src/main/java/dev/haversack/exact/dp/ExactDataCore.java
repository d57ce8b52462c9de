package dev.haversack.exact.dp;

import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactProblem;
import dev.haversack.search.OperatorContext;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@link ExpandingCore}'s method on the numbers as written, for a problem that had to be rounded. It is several times
 * slower, but it alone can discard selections that tie with the best, or differ from it in the twentieth digit.
 */
public final class ExactDataCore extends DynamicProgram {
    private static final int BYTES_PER_STATE = 400;
    private static final int WORK_PER_STATE = 200;
    private static final int STATES_PER_REPORT = 256;

    private record Item(int number, BigDecimal weight, BigDecimal profit, double ratio) {}

    private record Flip(int item, @Nullable Flip earlier) {}

    private record State(
            BigDecimal weight, BigDecimal profit, @Nullable Flip flips) {}

    private BigDecimal capacity = BigDecimal.ZERO;

    /**
     * By falling profit for the weight. Those before {@link #low} are taken in every state, and from {@link #high}
     * left.
     */
    private final List<Item> order = new ArrayList<>();

    private final BitSet greedy = new BitSet();
    private List<State> states = List.of();
    private boolean started;
    private int low;
    private int high;
    private BigDecimal best = BigDecimal.ZERO;

    public ExactDataCore(OperatorContext context) {
        super(context, context.island == 0 && suits(context.exactData()));
    }

    private void start(ExactProblem exact) {
        started = true;
        capacity = exact.capacities()[0];
        for (int number = 0; number < exact.profits().size(); number++) {
            BigDecimal weight = exact.weights().get(0, number);
            BigDecimal profit = exact.profits().get(number);
            if (profit.signum() > 0 && weight.compareTo(capacity) <= 0) {
                order.add(new Item(number, weight, profit, profit.doubleValue() / weight.doubleValue()));
            }
        }
        context.clock.spend(WORK_PER_STATE * (long) order.size());
        // A sort in doubles leaves the exact one about one comparison for each item.
        order.sort(Comparator.comparingDouble(item -> -item.ratio));
        order.sort((a, b) -> b.profit.multiply(a.weight).compareTo(a.profit.multiply(b.weight)));
        State state = new State(BigDecimal.ZERO, BigDecimal.ZERO, null);
        for (; high < order.size() && state.weight.add(order.get(high).weight).compareTo(capacity) <= 0; high++) {
            Item item = order.get(high);
            greedy.set(item.number);
            state = new State(state.weight.add(item.weight), state.profit.add(item.profit), null);
        }
        low = high;
        states = List.of(state);
        offer(state);
        context.clock.spend(2L * WORK_PER_STATE * order.size());
    }

    private static boolean suits(@Nullable ExactData data) {
        return data != null
                && data.exact().capacities().length == 1
                && data.exact().capacities()[0].signum() >= 0
                && data.exact().weights().matrix.negativeTotals()[0] == 0;
    }

    @Override
    boolean advance() {
        ExactData exactData = Objects.requireNonNull(context.exactData());
        if (!started) {
            start(exactData.exact());
        }
        if (states.isEmpty() || (low == 0 && high == order.size())) {
            context.publishOptimality();
            return false;
        }
        if (2L * states.size() * BYTES_PER_STATE > context.memory) {
            return false;
        }
        best = context.exactCutoff().in(exactData.profitUnit());
        boolean adding = low == 0 || (high < order.size() && (low + high) % 2 == 0);
        Item item = order.get(adding ? high++ : --low);
        Item change = adding ? item : new Item(item.number, item.weight.negate(), item.profit.negate(), item.ratio);
        return merge(change);
    }

    /** Merges the states with their flipped copies, by rising weight. False if the budget ran out. */
    private boolean merge(Item change) {
        List<State> merged = new ArrayList<>();
        State richest = null;
        State bestFit = null;
        State flipped = flipped(0, change);
        for (int same = 0, next = 1; same < states.size() || flipped != null; ) {
            State state;
            if (flipped != null && (same == states.size() || precedes(flipped, states.get(same)))) {
                state = flipped;
                flipped = flipped(next++, change);
            } else {
                state = states.get(same++);
            }
            if (richest == null || state.profit.compareTo(richest.profit) > 0) {
                richest = state;
                bestFit = state.weight.compareTo(capacity) <= 0 ? state : bestFit;
                if (promising(state)) {
                    merged.add(state);
                }
            }
            if ((same + next) % STATES_PER_REPORT == 0 && !context.clock.spend(STATES_PER_REPORT * WORK_PER_STATE)) {
                return false;
            }
        }
        if (bestFit != null && bestFit.profit.compareTo(best) > 0) {
            offer(bestFit);
        }
        context.clock.spend(WORK_PER_STATE * (1L + 2 * states.size() % STATES_PER_REPORT));
        states = merged;
        return true;
    }

    private @Nullable State flipped(int index, Item change) {
        if (index == states.size()) {
            return null;
        }
        State from = states.get(index);
        return new State(
                from.weight.add(change.weight), from.profit.add(change.profit), new Flip(change.number, from.flips));
    }

    private static boolean precedes(State a, State b) {
        int byWeight = a.weight.compareTo(b.weight);
        return byWeight != 0 ? byWeight < 0 : a.profit.compareTo(b.profit) > 0;
    }

    /** Whether filling the room, or shedding the excess, at the best rate still on offer could beat the incumbent. */
    private boolean promising(State state) {
        BigDecimal room = capacity.subtract(state.weight);
        int rank = room.signum() >= 0 ? high : low - 1;
        if (rank < 0 || rank == order.size()) {
            return rank >= 0 && state.profit.compareTo(best) > 0;
        }
        Item rate = order.get(rank);
        return room.multiply(rate.profit).compareTo(best.subtract(state.profit).multiply(rate.weight)) > 0;
    }

    private void offer(State state) {
        BitSet chosen = (BitSet) greedy.clone();
        for (Flip flip = state.flips; flip != null; flip = flip.earlier) {
            chosen.flip(flip.item);
        }
        context.offerOriginal(chosen);
    }
}
