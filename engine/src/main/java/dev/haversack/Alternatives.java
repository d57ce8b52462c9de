package dev.haversack;

import dev.haversack.island.Halt;
import dev.haversack.island.Outcome;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Lowering;
import dev.haversack.lowering.Selection;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Snapshot;
import dev.haversack.model.Standing;
import dev.haversack.model.Wanted;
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

    private record Accepted(Snapshot found, Selection selection, Standing standing) {}

    private final int count;
    private final int difference;
    private final Lowered lowered;
    private final Settings settings;
    private final Allowance allowance;
    private final Solver solver;
    private final List<Accepted> accepted = new ArrayList<>();
    private @Nullable Consumer<Progress> listener;

    /** What ended the latest solve that had no proof. */
    private StopReason reason = StopReason.PROVEN;

    Alternatives(Knapsack problem, int count, int difference, SolveOptions options, Solver solver) {
        long startNanos = System.nanoTime();
        this.count = count;
        this.difference = difference;
        this.solver = solver;
        lowered = Lowering.lower(problem.lowered().statement, count);
        settings = options.settings(lowered, new Wanted(count, null), solver.threads());
        allowance = new Allowance(settings.limits(), System.nanoTime() - startNanos);
        listener = options.listener();
    }

    List<Solution> find() {
        int ranked = difference == 1 ? count : 1;
        int parts = difference == 1 ? 1 : 2;
        while (true) {
            Outcome outcome = solve(ranked, parts);
            Standing standing = outcome.standing();
            boolean noneLeft = standing.proven() && !standing.ranking().isFull();
            boolean last = difference == 1
                    || noneLeft
                    || allowance.isSpent()
                    || outcome.halt() == Halt.CANCELLED
                    || solver.isClosed();
            int before = accepted.size();
            accept(standing, last);
            int missing = count - accepted.size();
            if (last || missing == 0) {
                return accepted.isEmpty() ? List.of(solver.explain(lowered, outcome, settings)) : solutions();
            }
            // While solves end in proofs, each may take half of what is left. Otherwise the missing ones share it.
            ranked = standing.proven() ? RANKED_PER_ACCEPTED * Math.min(accepted.size() - before, missing) : 1;
            parts = standing.proven()
                    ? Math.min(2, missing)
                    : standing.ranking().isEmpty() ? 1 : missing;
        }
    }

    private Outcome solve(int ranked, int parts) {
        List<Accepted> earlier = List.copyOf(accepted);
        Wanted wanted = new Wanted(ranked, earlier.isEmpty() ? null : chosen -> differs(lowered.lift(chosen), earlier));
        Outcome outcome =
                solver.run(lowered, awayFrom(earlier), settings.with(allowance.share(parts), wanted), listener);
        allowance.charge(outcome);
        listener = null;
        reason = outcome.standing().proven()
                ? reason
                : Solution.Effort.of(outcome).reason();
        return outcome;
    }

    /**
     * Items that differ have pieces that differ, so these rows lose no selection. They give the bounds; the test
     * decides.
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
    private void accept(Standing standing, boolean last) {
        long nanosBefore = allowance.elapsedNanos() - standing.nanos();
        for (Snapshot found : standing.ranking().all()) {
            Selection selection = lowered.lift(found.chosen());
            if (accepted.size() < count && (difference == 1 || differs(selection, accepted))) {
                Snapshot timed =
                        new Snapshot(found.worth(), found.chosen(), found.source(), nanosBefore + found.nanos());
                accepted.add(new Accepted(timed, selection, standing));
            }
            if (!last && standing.bound() > found.profit()) {
                break;
            }
        }
    }

    private boolean differs(Selection selection, List<Accepted> others) {
        for (Accepted other : others) {
            if (selection.distanceTo(other.selection) < difference) {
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
        Solution.Effort effort = allowance.effort(reason);
        List<Solution> solutions = new ArrayList<>();
        int unmoved = 0;
        for (Accepted each : sorted) {
            Accepted basis = accepted.get(unmoved);
            unmoved += basis.equals(each) && unmoved == solutions.size() ? 1 : 0;
            solutions.add(Solution.of(lowered, each.found, basis.standing.boundBeside(each.found), effort));
        }
        return List.copyOf(solutions);
    }
}
