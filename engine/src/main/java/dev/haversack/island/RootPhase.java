package dev.haversack.island;

import dev.haversack.exact.components.SmallComponents;
import dev.haversack.heuristic.repair.StartRepair;
import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.HighsProblem;
import dev.haversack.lp.Relaxation;
import dev.haversack.lp.RootLp;
import dev.haversack.opening.Opening;
import dev.haversack.presolve.Presolve;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.search.HighsMeter;
import dev.haversack.search.IslandContext;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.Stage;
import dev.haversack.structure.Structure;
import dev.haversack.work.Quota;

/** What the first island does alone between the {@link Opening} and the search: presolve, and the root LP. */
final class RootPhase {
    /** Of the work, for each step of presolve that may be cut short. */
    private static final double PRESOLVE_SHARE = 0.02;

    private static final double PARTS_SHARE = 0.2;
    private static final double REPAIR_SHARE = 0.5;

    private final Solve solve;
    private final IslandContext island;

    /** No selection that the opening has fixed away is worth more. */
    private long outsideBound = Long.MIN_VALUE;

    RootPhase(Solve solve, IslandContext island) {
        this.solve = solve;
        this.island = island;
    }

    /** Step 1 of the published algorithm, which knows no other first answer and works on all the items. */
    void forHh() {
        if (solve.settings.start() != null) {
            offerGreedy();
        }
        ResidualProblem residual = Presolve.obvious(
                ResidualProblem.of(solve.problem, !solve.settings.wanted().isOnlyTheBest()), island.clock);
        if (island.clock.spend(0)) {
            Problem problem = residual.problem;
            Relaxation lp = problem.items == 0 ? DualSimplex.solve(problem, island.clock) : relaxWithHighs(problem);
            solve.cores.beginWithoutCore(publish(Stage.root(residual, new Structure(residual), lp, outsideBound)));
        }
    }

    void forPortfolio(Opening opening) {
        boolean[] start = solve.settings.start();
        if (!opening.hasAnswered() || (start != null && !solve.problem.fits(start, new long[solve.problem.rows]))) {
            offerGreedy();
        }
        if (!island.clock.spend(0)) {
            return;
        }
        long cutoff = island.incumbent.cutoff();
        ResidualProblem core = opening.core(cutoff);
        outsideBound = core.problem.items < solve.problem.items ? cutoff : Long.MIN_VALUE;

        ResidualProblem presolved = Presolve.all(core, share(PRESOLVE_SHARE), island.clock);
        if (!island.clock.spend(0)) {
            return;
        }
        Structure found = new Structure(presolved);
        ResidualProblem residual =
                SmallComponents.settle(presolved, found.components, share(PARTS_SHARE), island.clock);
        Structure structure = residual.equals(presolved) ? found : new Structure(residual);
        Relaxation known = opening.lpOf(residual.problem);
        Stage root = publishAndRound(
                Stage.root(residual, structure, known != null ? known : relax(residual, structure), outsideBound));
        if (island.clock.spend(0)) {
            Resumption earlier = solve.resumption;
            solve.cores.beginWithCore(root, earlier == null ? null : earlier.stage(solve.problem), island.incumbent);
        }
    }

    private long share(double ofTheWorkLeft) {
        return (long) (ofTheWorkLeft * (double) island.clock.workLeft());
    }

    private void offerGreedy() {
        Problem problem = solve.problem;
        boolean[] start = solve.settings.start();
        island.incumbent.offerGreedy(start, island.clock);
        // Leaving items out mends capacities, and the greedy pass has done that.
        if (start != null && problem.hasNegativeWeights() && !problem.fits(start, new long[problem.rows])) {
            StartRepair.run(
                    problem, start, island.incumbent, island.random, new Quota(share(REPAIR_SHARE), island.clock));
        }
    }

    /** Publishes the bound, and the items that presolve took, which are the whole answer if none is left. */
    private Stage publish(Stage root) {
        OperatorContext context = island.contextFor(root, "presolve");
        context.offer(new boolean[context.problem.items]);
        context.publishDualBound(context.problem.isTriviallyInfeasible() ? Long.MIN_VALUE : root.lp.bound());
        return root;
    }

    private Stage publishAndRound(Stage root) {
        publish(root);
        if (island.clock.spend(0)) {
            island.contextFor(root, "rounding").offer(root.lp.rounded(root.residual.problem, island.clock));
        }
        return root;
    }

    private Relaxation relax(ResidualProblem residual, Structure structure) {
        return RootLp.solve(
                structure,
                useOfTheLp(structure),
                rough -> publishAndRound(Stage.root(residual, structure, rough, outsideBound)),
                island.clock.workLeft(),
                island.clock);
    }

    private RootLp.Use useOfTheLp(Structure structure) {
        if (structure.problem.items > CoreExpansion.firstCoreItems(structure.problem)) {
            return RootLp.Use.BEFORE_A_CORE;
        }
        return OperatorTable.cutsGoFirst(structure, island.clock) ? RootLp.Use.BEFORE_CUTS : RootLp.Use.BEFORE_SEARCH;
    }

    private Relaxation relaxWithHighs(Problem problem) {
        return new HighsProblem(problem)
                .relax(
                        island.workspace.highs(),
                        HighsMeter.forLp(problem, island.clock).limits(Integer.MAX_VALUE));
    }
}
