package dev.haversack;

import dev.haversack.island.Observer;
import dev.haversack.lowering.IisCandidates;
import dev.haversack.lowering.Lowering;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.Problem;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.util.BitSet;
import java.util.List;

/**
 * Finds an irreducible infeasible subsystem (IIS) by a deletion filter, in blocks that halve. A block of rules is
 * dropped only if the rest are proven to conflict, so wherever it is stopped, what is left is a true conflict.
 */
final class IisFinder {
    /** One trial may take this many times the work of the first proof, and at least the second figure. */
    private static final int PATIENCE = 4;

    private static final long LEAST_TRIAL_WORK = 200 * Budget.WORK_UNIT;

    private final IisCandidates rules;
    private final Settings settings;
    private final Request request;
    private final long trialWork;
    private final long loweringWork;

    IisFinder(UserModel model, long proofWork, Settings settings, Request request) {
        this.rules = new IisCandidates(model);
        this.settings = settings;
        this.request = request;
        trialWork = Math.max(LEAST_TRIAL_WORK, PATIENCE * proofWork);
        loweringWork = Lowering.work(model);
    }

    /** Whether the rules are proven to conflict, whatever the objective. */
    boolean provesInfeasible() {
        return goesOn() && conflict(rules.all());
    }

    /** For rules that are known to conflict. */
    Solution narrowDown() {
        BitSet kept = rules.all();
        int size = kept.cardinality();
        for (int block = Integer.highestOneBit(size); block > 0; block /= 2) {
            for (int from = kept.nextSetBit(0); from >= 0 && block < size && goesOn(); ) {
                int to = endOfBlock(kept, from, block);
                BitSet rest = (BitSet) kept.clone();
                rest.clear(from, to);
                if (conflict(rest)) {
                    kept = rest;
                    size = kept.cardinality();
                }
                from = kept.nextSetBit(to);
            }
        }
        List<String> names = kept.stream().mapToObj(rules::name).toList();
        return Solution.infeasible(names, request.effort(StopReason.PROVEN));
    }

    private static int endOfBlock(BitSet kept, int from, int size) {
        int end = from;
        for (int count = 0; count < size && kept.nextSetBit(end) >= 0; count++) {
            end = kept.nextSetBit(end) + 1;
        }
        return end;
    }

    private boolean goesOn() {
        return request.goesOn() && request.hasTimeFor(loweringWork);
    }

    private boolean conflict(BitSet some) {
        Problem relaxed = Lowering.relaxFeasibility(rules.only(some), request);
        if (!request.spend(loweringWork)) {
            return false;
        }
        Settings.Limits left = request.share(settings.limits(), 1, 0);
        Settings.Limits limits = new Settings.Limits(left.nanos(), Math.min(left.work(), trialWork), 0, 0, null);
        Settings trial = new Settings(
                limits,
                PoolSpec.best(),
                1,
                false,
                settings.seed(),
                settings.memory(),
                null,
                null,
                settings.blp(),
                Settings.EVERY_OPERATOR);
        return request.solve(relaxed, trial, Observer.NONE).status().provesInfeasible();
    }
}
