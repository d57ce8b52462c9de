package dev.haversack.heuristic.join;

import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rounds that a stage's islands work on together, without locks. An island takes the next part of the oldest round
 * that has one ready. When little is left to take, it opens another round, so that the steps which few can share are
 * done while the others still match the last.
 */
final class SharedRounds {
    record Claim(Round round, int part) {}

    /** @param latest the size of the last round opened, which may not have finished */
    private record State(int team, List<Round> open, RoundSize latest, RoundCost measured) {
        State withTeam(int members) {
            return new State(members, members == 0 ? List.of() : open, latest, measured);
        }

        State opening(Round round) {
            return new State(
                    team, Stream.concat(open.stream(), Stream.of(round)).toList(), round.size, measured);
        }

        State after(Round ended) {
            return new State(
                    team, open.stream().filter(round -> !round.equals(ended)).toList(), latest, ended.cost());
        }

        double unclaimedWork() {
            double work = 0;
            for (Round round : open) {
                work += measured.workOf(round.size) * round.unclaimedShare();
            }
            return work;
        }
    }

    private static final double WORK_OF_A_PART = 1.5 * Budget.WORK_UNIT;
    private static final double LEAST_WORK_PER_ISLAND = 2 * Budget.WORK_UNIT;
    private static final double SIFTING_SHARE = 0.15;
    private static final int MATCHES_PER_ISLAND = 4;

    /** Each may keep about a quarter of the islands' memory in its lists. */
    private static final int MOST_OPEN = 4;

    /** In units, dealing and listing take about this times the root of a round's work, and few islands can help. */
    private static final double LEAD_TIME = 0.4;

    private final AtomicReference<State> state =
            new AtomicReference<>(new State(0, List.of(), RoundCost.TYPICAL.size(), RoundCost.TYPICAL));

    void join() {
        state.updateAndGet(now -> now.withTeam(now.team + 1));
    }

    /** The last island to leave gives up the rounds that are still open. */
    void leave() {
        State before = state.getAndUpdate(now -> now.withTeam(now.team - 1));
        if (before.team == 1) {
            before.open.forEach(round -> round.lists.release());
        }
    }

    int team() {
        return state.get().team;
    }

    /** Null if no part can start now. */
    @Nullable
    Claim claim(OperatorContext context) {
        List<Round> open = openIfDue(context).open;
        // A round's first steps hold up all that follow, so they go before another's matching.
        for (Round round : open) {
            int part = round.isMatching() ? -1 : round.claim();
            if (part >= 0) {
                return new Claim(round, part);
            }
        }
        for (Round round : open) {
            int part = round.claim();
            if (part >= 0) {
                return new Claim(round, part);
            }
        }
        return null;
    }

    void finish(Claim claim) {
        if (claim.round.finishPart()) {
            state.updateAndGet(now -> now.after(claim.round));
            claim.round.lists.release();
        }
    }

    private State openIfDue(OperatorContext context) {
        State now = state.get();
        int team = now.team;
        double unclaimed = now.unclaimedWork();
        double workLeft = (double) team * (double) context.clock.workLeft() - unclaimed;
        RoundSize size = now.measured.grow(now.latest, team * LEAST_WORK_PER_ISLAND, workLeft);
        double work = now.measured.workOf(size);
        double leadTime = LEAD_TIME * Math.sqrt(work * Budget.WORK_UNIT);
        if (now.open.size() >= Math.min(MOST_OPEN, team) || unclaimed > (team - 1) * leadTime) {
            return now;
        }
        int sifts = (int) Math.clamp(SIFTING_SHARE * work / WORK_OF_A_PART, 1, team);
        int matches = (int) Math.clamp(work / WORK_OF_A_PART, 1, (double) MATCHES_PER_ISLAND * team);
        Round round = new Round(size, Lists.borrow(sifts), matches, context.memory * team);
        if (!state.compareAndSet(now, now.opening(round))) {
            round.lists.release();
        }
        return state.get();
    }
}
