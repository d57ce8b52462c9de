package dev.haversack;

import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Lowering;
import dev.haversack.lowering.Rules;
import dev.haversack.model.Settings;
import dev.haversack.model.Wanted;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Explains an infeasible problem. It drops runs of rules, ever shorter, for as long as the rest are still proven to
 * conflict. Wherever it is stopped, what is left is a true conflict.
 */
final class Conflict {
    /** One trial may take this many times the work of the first proof, and at least the second figure. */
    private static final int PATIENCE = 4;

    private static final long LEAST_TRIAL_WORK = 200 * Settings.WORK_UNIT;

    private final Rules rules;
    private final Settings settings;
    private final Workers workers;
    private final BooleanSupplier cancelled;
    private final Allowance allowance;
    private final long trialWork;

    private Conflict(Lowered lowered, Outcome proof, Settings settings, Workers workers, BooleanSupplier cancelled) {
        this.rules = new Rules(lowered.statement);
        this.settings = settings;
        this.workers = workers;
        this.cancelled = cancelled;
        allowance = new Allowance(settings.limits(), proof.standing().nanos());
        allowance.charge(proof);
        trialWork = Math.max(LEAST_TRIAL_WORK, PATIENCE * proof.work());
    }

    /** The result of a solve that ended with no selection. */
    static Solution explain(
            Lowered lowered, Outcome outcome, Settings settings, Workers workers, BooleanSupplier cancelled) {
        if (!provesInfeasible(lowered, outcome)) {
            return Solution.unknown(lowered, outcome.standing(), Solution.Effort.of(outcome));
        }
        return new Conflict(lowered, outcome, settings, workers, cancelled).narrowDown();
    }

    private static boolean provesInfeasible(Lowered lowered, Outcome outcome) {
        return outcome.standing().proven() && outcome.standing().ranking().isEmpty() && lowered.isComplete();
    }

    private Solution narrowDown() {
        List<Integer> kept = rules.all();
        for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
            for (int from = 0; from < kept.size() && run < kept.size() && goesOn(); ) {
                List<Integer> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + run, kept.size())).clear();
                if (conflict(rest)) {
                    kept = rest;
                } else {
                    from += run;
                }
            }
        }
        return Solution.infeasible(kept.stream().map(rules::name).toList(), allowance.effort(StopReason.PROVEN));
    }

    private boolean goesOn() {
        return !allowance.isSpent()
                && !cancelled.getAsBoolean()
                && !Thread.currentThread().isInterrupted()
                && !workers.isClosed();
    }

    private boolean conflict(List<Integer> some) {
        try {
            Lowered lowered = Lowering.lower(rules.only(new HashSet<>(some)), 1);
            Settings.Limits left = allowance.share(1);
            Settings.Limits limits = new Settings.Limits(left.nanos(), Math.min(left.work(), trialWork), 0, 0, null);
            Settings trial = new Settings(
                    limits,
                    Wanted.best(),
                    1,
                    false,
                    settings.seed(),
                    settings.memory(),
                    null,
                    null,
                    settings.blp(),
                    Set.of());
            Outcome outcome = Solve.start(lowered.problem, trial, workers, Observer.NONE, () -> {})
                    .await();
            allowance.charge(outcome);
            return provesInfeasible(lowered, outcome);
        } catch (IllegalArgumentException | IllegalStateException noProof) {
            // The rules dropped were all that limited some quantity, or the solver has just been closed.
            return false;
        }
    }
}
