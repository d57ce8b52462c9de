package dev.haversack.island;

import dev.haversack.exact.bound.LpRefinement;
import dev.haversack.exact.components.ComponentSearch;
import dev.haversack.exact.dense.DenseTreeSearch;
import dev.haversack.exact.dp.ExactDataCore;
import dev.haversack.exact.dp.ExpandingCoreSearch;
import dev.haversack.exact.dp.HeavyFirst;
import dev.haversack.exact.equality.EqualitySearch;
import dev.haversack.exact.mip.MipSearch;
import dev.haversack.heuristic.anneal.LogicAnnealing;
import dev.haversack.heuristic.conflict.IndependentSetTabu;
import dev.haversack.heuristic.hh.Perturbation;
import dev.haversack.heuristic.join.Join;
import dev.haversack.heuristic.lns.Lns;
import dev.haversack.heuristic.repair.Repair;
import dev.haversack.heuristic.tabu.Tabu;
import dev.haversack.lp.Pdhg;
import dev.haversack.lp.RootLp;
import dev.haversack.search.IslandContext;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.search.Stage;
import dev.haversack.search.WorkClock;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;

/**
 * The operators of the default search, each with its weight: its share of the work on rows of this structure, where 1 is
 * that of a method well suited to them. Of two that are equally due, the earlier runs.
 */
final class OperatorTable {
    /** Up to this many priced rows the join finds far more than tabu, and beyond the second figure far less. */
    private static final int FEW_ROWS = 12;

    private static final int SOME_ROWS = 40;

    /** Beyond this many scattered rows, annealing and branch and cut leave tabu nothing. */
    private static final int MANY_ROWS = 256;

    /** The share of the rows that must be pairwise rules for annealing over them to lead. */
    private static final double MOSTLY_PAIRWISE = 0.8;

    /** Tabu reaches its best far sooner than the join, and then keeps finding the same selections. */
    private static final long TABU_HEAD_START = 20 * Budget.WORK_UNIT;

    /** Most everyday sparse models end at the root of branch and cut, within about this much work. */
    private static final long CUT_SOLO = 100 * Budget.WORK_UNIT;

    private static final double SOLO_SHARE = 0.15;

    /** A run that can spare the time to load HiGHS. */
    private static final long LONG_RUN = 250 * Budget.WORK_UNIT;

    private final Portfolio portfolio;
    private final IslandContext island;
    private final Stage stage;
    private final Structure structure;
    private final int rows;
    private final boolean sparse;
    private final boolean suitsCuts;

    OperatorTable(Portfolio portfolio, IslandContext island, Stage stage) {
        this.portfolio = portfolio;
        this.island = island;
        this.stage = stage;
        structure = stage.structure;
        rows = structure.priced.rows;
        sparse = structure.shape == Structure.Shape.SPARSE;
        suitsCuts = structure.shape.suitCuts();
    }

    /** Where the root has no exact LP, HiGHS gets the first try at it. */
    static boolean cutsGoFirst(Structure structure, WorkClock clock) {
        return structure.shape == Structure.Shape.SPARSE
                && Pdhg.suits(structure.problem)
                && clock.workLeft() > LONG_RUN;
    }

    void fill() {
        boolean cutsGoFirst = cutsGoFirst(structure, island.clock);
        Stage ofFlips = structure.shape == Structure.Shape.COUNTED ? stage.window(island.random, island.clock) : stage;
        boolean dense = structure.shape == Structure.Shape.DENSE;
        add(new Perturbation(as("perturb")), 0.003);
        add(new ExpandingCoreSearch(as("dp")), 10);
        add(new ExactDataCore(as("dp-wide")), 10);
        add(new HeavyFirst(as("dp-heavy")), 7);
        add(new EqualitySearch(as("match")), 2);
        add(new Join(island.contextFor(ofFlips, "join")), joinWeight());
        add(new DenseTreeSearch(as("tree")), 1);
        add(new ComponentSearch(as("parts")), 4);
        Operator cut = new MipSearch(as("cut"));
        add(cut, dense ? 0 : suitsCuts ? 1 : 0.02);
        portfolio.giveSolo(
                cut, cutsGoFirst ? Math.min(CUT_SOLO, (long) (SOLO_SHARE * (double) island.clock.workLeft())) : 0);
        add(new LogicAnnealing(as("logic")), logicWeight());
        add(new Repair(as("repair")), dense ? 0 : suitsCuts ? 0.1 : 0.005);

        add(new IndependentSetTabu(as("conflict")), 3);
        portfolio.add(
                new Tabu(island.contextFor(ofFlips, "tabu"), tabuWeight()),
                tabuWeight(),
                tabuLeadsAtFirst() ? TABU_HEAD_START * 2 / Math.max(2, island.settings.islands()) : 0);
        add(new Lns(as("blp"), Lns.Solver.DENSE_TREE, false), lnsWeight());
        add(new Lns(as("blp-cut"), Lns.Solver.BRANCH_AND_CUT, false), suitsCuts ? lnsWeight() : 0);
        add(new Lns(as("blp-cut-linked"), Lns.Solver.BRANCH_AND_CUT, true), sparse ? lnsWeight() : 0);
        add(new Lns(as("blp-highs"), Lns.Solver.HIGHS, false), suitsCuts ? 1 : lnsWeight());
        portfolio.add(new LpRefinement(as("lp")), 0.5, cutsGoFirst ? RootLp.MOST_PDHG_WORK : 0);
    }

    private double joinWeight() {
        return structure.scattered && structure.groups.count == 0 ? 0.1 : rows > SOME_ROWS ? 0.15 : 1;
    }

    private double tabuWeight() {
        if (structure.groups.count > 0) {
            return structure.scattered && structure.priced.hasNegativeWeights() ? 0.1 : 0.6;
        }
        if (structure.scattered) {
            return rows > MANY_ROWS ? 0 : structure.onlyCapacities ? 0.03 : 0.2;
        }
        return rows <= FEW_ROWS ? 0.03 : rows > SOME_ROWS ? 1 : structure.onlyCapacities ? 0.15 : 0.6;
    }

    private boolean tabuLeadsAtFirst() {
        boolean plain = structure.groups.count == 0 && !structure.scattered && structure.onlyCapacities;
        return plain && rows > FEW_ROWS && rows <= SOME_ROWS;
    }

    /** Groups alone are tabu's. */
    private double logicWeight() {
        int pairwise = structure.pairwiseRows();
        return pairwise <= structure.groups.count ? 0 : pairwise > MOSTLY_PAIRWISE * structure.problem.rows ? 3 : 0.2;
    }

    /** For each neighbourhood. */
    private double lnsWeight() {
        return sparse ? 0.25 : suitsCuts ? 0.5 : structure.onlyCapacities ? 0.02 : 0.5;
    }

    private OperatorContext as(String name) {
        return island.contextFor(stage, name);
    }

    private void add(Operator operator, double weight) {
        portfolio.add(operator, weight, 0);
    }
}
