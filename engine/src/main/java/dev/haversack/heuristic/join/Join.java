package dev.haversack.heuristic.join;

import dev.haversack.lp.SmoothPrices;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Meet in the middle over four lists. A good selection differs from the base that prices suggest by a few cheap flips,
 * whose loads must nearly fill every row. Each {@link Round} looks for such sets of flips.
 *
 * <p>The selections that a round covers grow faster than its work, so each round is larger than the last, and one round
 * that the islands share beats one each. Once memory or the time left caps them, every new deal still covers different
 * ones.
 */
public final class Join extends Operator {
    private static final int MAX_ROWS = 64;
    private static final int MIN_ITEMS = 16;

    /** With more rows, small rounds find far less than tabu does. */
    private static final int FEW_ROWS = 12;

    /** Of all the islands together. Smaller rounds are over before their parts could be handed round. */
    private static final long WORK_BEFORE_SHARING = 24 * Budget.WORK_UNIT;

    private static final long SHORTEST_STEP = 4 * Budget.WORK_UNIT;
    private static final long PAUSE = Budget.WORK_UNIT / 4;

    private final int rows;
    private @Nullable SmoothPrices prices;
    private @Nullable RoundCost lastOwnRound;
    private final @Nullable SharedRounds shared;
    private SharedRounds.@Nullable Claim claim;
    private int team = 1;
    private long lastStepWork;
    private long idleUntil;

    public Join(OperatorContext context) {
        super(context);
        this.rows = context.structure.priced.rows;
        shared = context.islands > 1 && applies() ? context.shared(SharedRounds.class, SharedRounds::new) : null;
        if (shared != null) {
            shared.join();
        }
    }

    @Override
    public double demand() {
        return applies() && context.clock.spent() >= idleUntil ? 1 : 0;
    }

    private boolean applies() {
        return rows > 0 && rows <= MAX_ROWS && context.problem.items >= MIN_ITEMS;
    }

    private boolean paysToShareAmong(int islands) {
        return shared != null && islands > 1 && context.clock.spent() * islands >= WORK_BEFORE_SHARING;
    }

    @Override
    public long leastStep() {
        return prices == null && rows > FEW_ROWS && !paysToShareAmong(context.islands)
                ? 4 * SmoothPrices.workToStart(context.structure.priced)
                : lastStepWork / 4;
    }

    @Override
    public void step() {
        long start = context.clock.spent();
        SharedRounds rounds = shared;
        if (rounds != null && paysToShareAmong(context.islands) && !paysToShareAmong(team)) {
            // Not every island need have come: a busy solver may have no cores for them.
            context.clock.share(() -> team = rounds.team());
        }
        if (rounds != null && paysToShareAmong(team)) {
            runSharedParts(rounds, start + Math.max(SHORTEST_STEP, start / 8));
        } else {
            runOwnRound();
        }
        lastStepWork = context.clock.spent() - start;
    }

    @Override
    public void leave() {
        if (shared != null) {
            shared.leave();
        }
    }

    private void runOwnRound() {
        RoundCost last = lastOwnRound;
        RoundSize size = last == null ? RoundSize.FIRST : last.grow(last.size(), 0, (double) context.clock.workLeft());
        Round round = new Round(size, buffers().ownLists, 1, context.memory);
        for (int part = 0; part < round.parts && context.clock.spend(0); part++) {
            round.run(part, context, prices(), buffers());
        }
        lastOwnRound = round.cost();
    }

    private void runSharedParts(SharedRounds rounds, long stepEnd) {
        context.clock.share(() -> claim = rounds.claim(context));
        while (claim != null && context.clock.spend(0)) {
            SharedRounds.Claim taken = claim;
            taken.round().run(taken.part(), context, prices(), buffers());
            if (!context.clock.spend(0)) {
                return;
            }
            boolean goesOn = context.clock.spent() < stepEnd;
            context.clock.share(() -> {
                rounds.finish(taken);
                claim = goesOn ? rounds.claim(context) : null;
            });
        }
        if (context.clock.spent() < stepEnd) {
            // Every part that can start is with another island.
            idleUntil = context.clock.spent() + PAUSE;
        }
    }

    private SmoothPrices prices() {
        if (prices == null) {
            prices = new SmoothPrices(context.structure, context.lp);
        }
        return prices;
    }

    private Buffers buffers() {
        return context.workspace.buffers(Buffers.class, Buffers::new);
    }
}
