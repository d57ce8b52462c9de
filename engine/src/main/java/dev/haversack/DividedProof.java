package dev.haversack;

import dev.haversack.checkpoint.Checkpoint;
import dev.haversack.checkpoint.Division;
import dev.haversack.checkpoint.Fingerprint;
import dev.haversack.exact.dense.SavedTree;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.UserModel;
import dev.haversack.work.Budget;
import dev.haversack.work.Statistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A solve whose tree is searched elsewhere, in rounds. This side starts the tree, keeps the checkpoint between rounds, and
 * takes every step that cannot be divided.
 */
final class DividedProof {
    /** A round is a quarter of all before it, within these bounds. Longer ones idle more, and lose more to a failure. */
    private static final long SHORTEST_ROUND = 1000 * Budget.WORK_UNIT;

    private static final long LONGEST_ROUND = 60 * SHORTEST_ROUND;
    private static final int ROUNDS_IN_A_WORK_LIMIT = 16;

    private record Limits(long nanos, long work) {}

    private final Knapsack problem;
    private final UserModel model;
    private final SolveOptions options;
    private final Solver solver;
    private final Request request;
    private final int parts;
    private final UnaryOperator<List<byte[]>> round;
    private final SplittableRandom seeds;
    private volatile Supplier<Checkpoint> state;

    DividedProof(
            Knapsack problem,
            Checkpoint earlier,
            SolveOptions options,
            Solver solver,
            int parts,
            UnaryOperator<List<byte[]>> round) {
        this.problem = problem;
        this.options = options;
        this.solver = solver;
        this.parts = parts;
        this.round = round;
        model = problem.lowering().model;
        request = new Request(options, solver.workers, System.nanoTime());
        seeds = new SplittableRandom(options.seed());
        state = () -> earlier;
    }

    /** One task, on the side that a round sends it to. */
    static byte[] solvePart(Knapsack problem, byte[] bytes, SolveOptions options, Solver solver) {
        Division.Task task = Division.Task.of(bytes, problem.lowering().model);
        SolveOptions limited = options.withoutGoals()
                .within(task.nanos(), task.work())
                .withSeed(task.seed())
                .withAlgorithm(Algorithm.AUTO);
        Resumed part = new Resumed(problem, task.part(), true, limited, solver);
        part.run();
        return task.reply(part.checkpoint()).toBytes();
    }

    Checkpoint checkpoint() {
        return state.get();
    }

    Solution run() {
        for (boolean mayDivide = true; ; ) {
            if (canDivide() && request.goesOn()) {
                runRound();
            }
            // While there is a tree to divide, this solve only tells the listener and tests the goals.
            Limits limits = canDivide() ? new Limits(request.nanosLeft(), 1) : limits(mayDivide);
            Resumed here =
                    new Resumed(problem, checkpoint(), false, options.within(limits.nanos(), limits.work()), solver);
            state = here::checkpoint;
            Solution solution = here.run();
            request.charge(solution.effort());
            boolean cutShort =
                    solution.stopReason() == StopReason.TIME_LIMIT || solution.stopReason() == StopReason.WORK_LIMIT;
            if (!cutShort || !request.goesOn()) {
                Solution ended =
                        solution.after(request.effort(cutShort ? request.stopReason() : solution.stopReason()));
                return mayDivide
                        ? ended.warned(here.warnings(ended))
                        : ended.warned(
                                List.of("this problem's proof cannot be divided, so it was searched in one place"));
            }
            mayDivide = checkpoint().tree() != null && isLoweredAlike();
        }
    }

    private boolean canDivide() {
        SavedTree tree = checkpoint().tree();
        return tree != null && !tree.open().isEmpty() && isLoweredAlike();
    }

    /** Whether every task will come to the lowered problem that the tree is for, in one solve. */
    private boolean isLoweredAlike() {
        Lowered lowered = problem.lowered();
        return lowered != null
                && lowered.isComplete()
                && Fingerprint.of(lowered.problem).equals(checkpoint().lowered());
    }

    private void runRound() {
        Checkpoint before = checkpoint();
        Limits limits = limits(true);
        long work =
                limits.work() == Budget.ENDLESS ? Budget.ENDLESS : Math.max(limits.work() / parts, Budget.WORK_UNIT);
        Division division = new Division(before, parts, limits.nanos(), work, seeds);
        long start = System.nanoTime();
        Checkpoint after = division.merge(round.apply(division.tasks()), model, System.nanoTime() - start);
        state = () -> after;
        Statistics statistics = new Statistics();
        statistics.denseNodes = after.totals().nodes() - before.totals().nodes();
        request.charge(new Solution.Effort(
                StopReason.COMPLETED, 0, after.totals().work() - before.totals().work(), statistics));
    }

    /** Of one round, or of all that is left. A work limit alone is divided, so that its runs still repeat. */
    private Limits limits(boolean oneRound) {
        long nanos = request.nanosLeft();
        long work = request.workLeft();
        if (oneRound && work == Budget.ENDLESS) {
            nanos = Math.min(nanos, Math.clamp(checkpoint().totals().nanos() / 4, SHORTEST_ROUND, LONGEST_ROUND));
        } else if (oneRound) {
            work = Math.min(
                    work, Math.clamp(options.work() / ROUNDS_IN_A_WORK_LIMIT, Budget.WORK_UNIT, parts * LONGEST_ROUND));
        }
        return new Limits(nanos, work);
    }
}
