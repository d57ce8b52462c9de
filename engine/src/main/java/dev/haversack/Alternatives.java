package dev.haversack;

import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Problem;
import dev.haversack.search.FeasibleSolution;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds several good selections. One solve keeps the best so many, and its proof covers them all. If they must differ
 * in more than one item, further solves follow, each kept away from the selections accepted before it.
 */
final class Alternatives {
    /** A solve ranks this many selections for each that the last one yielded, since most are too alike. */
    private static final int RANKED_PER_ACCEPTED = 8;

    /** After a stop, selections are still lifted and checked for this much work. */
    private static final long GRACE_WORK = 20 * Budget.WORK_UNIT;

    /**
     * What the search came to.
     *
     * @param solutions best first
     * @param bound on every selection of the model
     * @param reason {@link StopReason#PROVEN} if every solve ended in a proof
     */
    record Found(List<Solution> solutions, BigDecimal bound, StopReason reason) {
        Found endedBy(StopReason other) {
            return new Found(solutions, bound, other);
        }
    }

    private record Accepted(FeasibleSolution found, Solution checked, SearchStatus status) {}

    private final int count;
    private final int difference;
    private final Lowered lowered;
    private final Settings settings;
    private final Request request;
    private final List<Accepted> accepted = new ArrayList<>();

    /** Of lifting one selection and checking it against the model. */
    private final long workToCheck;

    private @Nullable Consumer<Progress> listener;
    private long graceLeft = GRACE_WORK;

    /** What ended the latest solve that had no proof. */
    private StopReason reason = StopReason.PROVEN;

    Alternatives(
            Lowered lowered,
            int difference,
            Settings settings,
            @Nullable Consumer<Progress> listener,
            Request request) {
        this.count = settings.wanted().count();
        this.difference = difference;
        this.lowered = lowered;
        this.settings = settings;
        this.listener = listener;
        this.request = request;
        UserModel model = lowered.model;
        workToCheck = 500 + model.weights().matrix.entries() + 6L * lowered.problem.items + 60L * model.rows();
    }

    /** @param prepare is shown each solve before it starts */
    Found find(Consumer<Solve> prepare) {
        int ranked = difference == 1 ? count : 1;
        int parts = difference == 1 ? 1 : 2;
        while (true) {
            Outcome outcome = solve(ranked, parts, prepare);
            SearchStatus status = outcome.status();
            boolean noneLeft = status.proven() && !status.pool().isFull();
            boolean last = difference == 1 || noneLeft || !request.goesOn();
            int before = accepted.size();
            accept(status, last);
            int missing = count - accepted.size();
            if (missing > 0 && last && !noneLeft && reason == StopReason.PROVEN) {
                reason = request.stopReason();
            }
            if (last || missing == 0) {
                SearchStatus first = accepted.isEmpty() ? status : accepted.getFirst().status;
                return new Found(solutions(), lowered.boundFrom(ExactObjective.of(first.bound())), reason);
            }
            // While solves end in proofs, each may take half of what is left. Otherwise the missing ones share it.
            ranked = status.proven() ? RANKED_PER_ACCEPTED * Math.min(accepted.size() - before, missing) : 1;
            parts = status.proven() ? Math.min(2, missing) : status.pool().isEmpty() ? 1 : missing;
        }
    }

    private Outcome solve(int ranked, int parts, Consumer<Solve> prepare) {
        List<Accepted> earlier = List.copyOf(accepted);
        PoolSpec wanted =
                new PoolSpec(ranked, earlier.isEmpty() ? null : chosen -> differs(lowered.lift(chosen), earlier));
        Settings.Limits limits = request.share(settings.limits(), parts, (ranked - 1) * workToCheck);
        Notifier notifier = listener == null ? null : new Notifier(lowered, listener);
        Outcome outcome = request.solve(
                awayFrom(earlier), settings.with(limits, wanted), notifier == null ? Observer.NONE : notifier, prepare);
        if (notifier != null) {
            notifier.awaitLastReport();
        }
        listener = null;
        reason =
                outcome.status().proven() ? reason : Solution.Effort.of(outcome).reason();
        return outcome;
    }

    /**
     * One Hamming-distance row for each accepted solution, over the binary expansion. This relaxes the distance in
     * items, so offers are still filtered.
     */
    private Problem awayFrom(List<Accepted> earlier) {
        List<long[]> rows = new ArrayList<>();
        long[] capacities = new long[earlier.size()];
        for (Accepted other : earlier) {
            BitSet chosen = other.found.chosen();
            long[] agreement = new long[lowered.problem.items];
            Arrays.setAll(agreement, piece -> chosen.get(piece) ? 1 : -1);
            capacities[rows.size()] = (long) chosen.cardinality() - difference;
            rows.add(agreement);
        }
        return rows.isEmpty() ? lowered.problem : lowered.problem.withRows(rows, capacities);
    }

    /** Below an unproven selection a later solve may well do better, so only the last solve's are all taken. */
    private void accept(SearchStatus status, boolean last) {
        for (FeasibleSolution found : status.pool().all()) {
            if (accepted.size() == count || !hasTimeToCheck()) {
                return;
            }
            Solution checked = Solution.of(lowered, found, status.boundBeside(found), request.effort(reason));
            if (difference == 1 || differs(checked.selection(), accepted)) {
                accepted.add(new Accepted(found, checked, status));
            }
            if (!last && status.bound() > found.profit()) {
                return;
            }
        }
    }

    private boolean hasTimeToCheck() {
        graceLeft -= request.hasTimeFor(0) ? 0 : workToCheck;
        return graceLeft > 0 || accepted.isEmpty();
    }

    private boolean differs(Selection selection, List<Accepted> others) {
        for (Accepted other : others) {
            if (selection.distanceTo(other.checked.selection()) < difference) {
                return false;
            }
        }
        return true;
    }

    /**
     * A bound assumes the selections accepted before it. From the first that sorting moves, only that one's still
     * holds.
     */
    private List<Solution> solutions() {
        List<Accepted> sorted = new ArrayList<>(accepted);
        sorted.sort((a, b) -> a.found.beats(b.found) ? -1 : b.found.beats(a.found) ? 1 : 0);

        List<Solution> solutions = new ArrayList<>();
        int unmoved = 0;
        for (Accepted each : sorted) {
            Accepted basis = accepted.get(unmoved);
            unmoved += basis.equals(each) && unmoved == solutions.size() ? 1 : 0;
            solutions.add(
                    basis.equals(each)
                            ? each.checked
                            : each.checked.under(lowered.boundFrom(basis.status.boundBeside(each.found))));
        }
        return List.copyOf(solutions);
    }
}
