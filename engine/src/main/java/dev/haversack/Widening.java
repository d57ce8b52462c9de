package dev.haversack;

import dev.haversack.island.Solve;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Lowering;
import dev.haversack.lowering.UserModel;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves a request that may take several solves. Where quantities are bounded only by an artificial cutoff, a search
 * that ends below it proves nothing. The cutoff is then lowered, to the selections found or else by a growing factor,
 * and the search runs again on the wider bounds.
 */
final class Widening {
    private static final int DIGITS_PER_WIDENING = 3;

    final Request request;

    /** Is shown each search before it starts. */
    BiConsumer<Lowered, Solve> beforeEachSolve = (_, _) -> {};

    private final Knapsack problem;
    private final UserModel model;
    private final int count;
    private final int difference;
    private final int threads;
    private SolveOptions options;
    private int widenings;
    private @Nullable Progress reported;

    Widening(Knapsack problem, int count, int difference, SolveOptions given, Solver solver) {
        this(problem, count, difference, given, solver, new Request(given, solver.workers, System.nanoTime()));
    }

    /** A later stage of a request. */
    Widening(Knapsack problem, int count, int difference, SolveOptions given, Solver solver, Request request) {
        this.request = request;
        this.problem = problem;
        this.count = count;
        this.difference = difference;
        model = problem.lowering().model;
        threads = solver.threads();
        Consumer<Progress> listener = given.listener();
        options = listener == null ? given : given.withListener(progress -> reportIfNews(progress, listener));
    }

    /** At least one solution, best first. */
    List<Solution> run() {
        Lowered lowered = problem.lowered();
        if (lowered == null || count > 1 || options.startOutside(lowered) != null) {
            lowered = problem.lowering().lower(count, null, options.startThatFits(model), request);
        }
        Alternatives.Found found = lowered == null
                ? new Alternatives.Found(List.of(), model.objective().trivialBound(), request.stopReason())
                : search(lowered);
        while (lowered != null && isHeldBack(found, lowered)) {
            if (found.solutions().isEmpty()
                    && (lowered.isComplete() || (widenings == 0 && iis(lowered).provesInfeasible()))) {
                return List.of(iis(lowered).narrowDown());
            }
            lowered = request.goesOn() ? widen(lowered, found.solutions()) : null;
            found = lowered == null
                    ? found.endedBy(request.goesOn() ? StopReason.COMPLETED : request.stopReason())
                    : better(found, search(lowered));
        }
        Solution.Effort effort = request.effort(found.reason());
        return found.solutions().isEmpty()
                ? List.of(Solution.unknown(found.bound(), effort))
                : found.solutions().stream()
                        .map(solution -> solution.after(effort))
                        .toList();
    }

    private Alternatives.Found search(Lowered lowered) {
        Settings settings = options.settings(lowered, new PoolSpec(count, null), threads);
        return new Alternatives(lowered, difference, settings, options.listener(), request)
                .find(solve -> beforeEachSolve.accept(lowered, solve));
    }

    private IisFinder iis(Lowered lowered) {
        return new IisFinder(
                model,
                request.effort(StopReason.PROVEN).work(),
                options.settings(lowered, PoolSpec.best(), threads),
                request);
    }

    /** Whether the search ran to its end, and yet the request is not answered. */
    private boolean isHeldBack(Alternatives.Found found, Lowered lowered) {
        if (found.reason() != StopReason.PROVEN && found.reason() != StopReason.GAP) {
            return false;
        }
        List<Solution> solutions = found.solutions();
        BigDecimal cutoff = lowered.artificialCutoff;
        return cutoff == null
                ? solutions.isEmpty()
                : solutions.size() < count || profitOf(solutions.getLast()).compareTo(cutoff) < 0;
    }

    /** Null if no wider bounds can be found. */
    private @Nullable Lowered widen(Lowered lowered, List<Solution> solutions) {
        BigDecimal cutoff = solutions.size() == count
                ? profitOf(solutions.getLast())
                : Objects.requireNonNull(lowered.artificialCutoff)
                        .scaleByPowerOfTen(DIGITS_PER_WIDENING * (widenings + 1));
        widenings++;
        if (!solutions.isEmpty()) {
            options = options.withStart(
                    solutions.getFirst().selected(), solutions.getFirst().quantities());
        }
        try {
            request.spend(Lowering.work(model));
            return problem.lowering().lower(count, cutoff, options.startThatFits(model), request);
        } catch (IllegalArgumentException beyondTheLargestQuantity) {
            return null;
        }
    }

    /** The later search starts from the earlier's best, but a limit may have ended it before it got as far. */
    private Alternatives.Found better(Alternatives.Found earlier, Alternatives.Found later) {
        boolean fewer = later.solutions().size() < earlier.solutions().size();
        return fewer && later.reason() != StopReason.PROVEN ? earlier.endedBy(later.reason()) : later;
    }

    private BigDecimal profitOf(Solution solution) {
        return model.objective().profitOf(solution.profit(), MathContext.UNLIMITED);
    }

    /** Each solve starts from a weak bound again, which is no progress. */
    private void reportIfNews(Progress progress, Consumer<Progress> listener) {
        Progress last = reported;
        int sense = model.objective().minimises() ? -1 : 1;
        int gain = last == null ? 1 : sense * progress.profit().compareTo(last.profit());
        int tightening = last == null ? 1 : sense * last.bound().compareTo(progress.bound());
        if (gain >= 0 && tightening >= 0 && gain + tightening > 0) {
            reported = progress;
            listener.accept(progress);
        }
    }
}
