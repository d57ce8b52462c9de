package dev.haversack.search;

import dev.haversack.branching.Frontier;
import dev.haversack.cutting.Proof;
import dev.haversack.cutting.Workbench;
import dev.haversack.highs.LinearSolver;
import dev.haversack.model.Budget;
import dev.haversack.model.Goal;
import dev.haversack.model.Greedy;
import dev.haversack.model.Problem;
import dev.haversack.model.Ranking;
import dev.haversack.model.Settings;
import dev.haversack.model.Unrounded;
import dev.haversack.model.Worth;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.structure.Structure;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * All that an operator may touch. It is used by one thread.
 *
 * <ul>
 *   <li>To read, and never write: {@link #problem}, {@link #structure} and {@link #lp}.
 *   <li>To learn how the search stands: {@link #cutoff}, {@link #incumbent}, {@link #elite} and {@link #staleness}.
 *   <li>To publish: {@link #offer}, which checks a selection, and {@link #prove}, which takes a bound on trust.
 *   <li>Its island's own: {@link #random}, {@link #workspace} and {@link #memory}.
 *   <li>To report work and learn when to stop: {@link #pace}. Decisions rest on counted work, never on the clock.
 *   <li>Shared with other islands, and so changed only inside {@link Pace#share}: {@link #frontier} and {@link #proof}.
 * </ul>
 */
public final class Search implements Goal {
    private static final int WORK_TO_ADD_A_DECIMAL = 40;

    public final Problem problem;
    public final Structure structure;
    public final Relaxation lp;
    public final Pace pace;
    public final SplittableRandom random;

    public final Workspace workspace;

    /** The bytes that this island may spend on lists and tables. */
    public final long memory;

    /** This island's number, from 0, and how many there may be. */
    public final int island;

    public final int islands;

    private final Context context;
    private final Stage stage;
    private final String name;
    private long seenProfit = Long.MIN_VALUE;
    private long cutoff;
    private int improvements;

    Search(Context context, Stage stage, String name) {
        this.context = context;
        this.stage = stage;
        this.problem = stage.residual.problem;
        this.structure = stage.structure;
        this.lp = stage.lp;
        this.pace = context.pace;
        this.random = context.random;
        this.workspace = context.workspace;
        this.memory = context.memory;
        this.island = context.island;
        this.islands = context.settings.islands();
        this.name = name;
    }

    public String name() {
        return name;
    }

    public int improvements() {
        return improvements;
    }

    /** How many times more work this island has done than when it last saw the incumbent improve; at least 1. */
    public double staleness() {
        return context.staleness();
    }

    /** Whether every selection counts, so that none may be dropped for another that is as good. */
    public boolean keepsAll() {
        return stage.residual.keepsAll;
    }

    /** Whether the problem's numbers alone decide which selection is wanted. */
    public boolean admitsDominance() {
        return stage.residual.admitsDominance();
    }

    /** What the whole problem was rounded from, if it was. */
    public @Nullable Unrounded unrounded() {
        return stage.residual.unrounded;
    }

    public Settings.Blp blpSolver() {
        return context.settings.blp();
    }

    public Frontier frontier() {
        return stage.frontier;
    }

    public Proof proof() {
        return stage.proof;
    }

    /** The best relaxation so far: {@link #lp}, unless that was rough and has been refined. */
    public Relaxation latestLp() {
        return stage.latestLp;
    }

    /** For the one island that refines the relaxation. */
    public void publish(Relaxation refined) {
        if (refined.ceiling() < stage.latestLp.ceiling()) {
            pace.share(() -> stage.latestLp = refined);
        }
    }

    /** For a branch and cut on this island, towards any goal. */
    public Workbench workbench(Goal goal, LinearSolver solver, boolean keepsAll) {
        return new Workbench(goal, pace, solver, random, keepsAll, pace.statistics());
    }

    /** What a selection of the whole problem must exceed, by the numbers as written. */
    public Worth exactCutoff() {
        return context.incumbent.ranking().entry;
    }

    @Override
    public long cutoff() {
        long profit = context.incumbent.cutoff();
        if (profit != seenProfit) {
            seenProfit = profit;
            cutoff = stage.residual.fromOriginal(profit);
        }
        return cutoff;
    }

    @Override
    public boolean offer(boolean[] taken) {
        long profit = problem.profitOf(taken);
        if (profit <= cutoff() || !problem.fits(taken, new long[problem.rows])) {
            return false;
        }
        return publish(stage.residual.lift(taken), stage.residual.toOriginal(profit));
    }

    /** For a problem that was rounded: offers a selection of all its items, whichever the stage has. */
    public void offerWhole(BitSet chosen) {
        publish(chosen, Long.MIN_VALUE);
    }

    private boolean publish(BitSet chosen, long profit) {
        boolean kept = context.incumbent.offer(chosen, profit, name);
        improvements += kept ? 1 : 0;
        if (keepsAll()) {
            // Each entry copies the ranking.
            pace.spend(200 + context.incumbent.ranking().size());
        }
        if (stage.residual.unrounded != null) {
            pace.spend(WORK_TO_ADD_A_DECIMAL * (1L + chosen.cardinality()));
        }
        return kept;
    }

    /** Publishes a proof that no selection at all beats the incumbent. */
    public void proveWhole() {
        context.incumbent.lowerBound(Long.MIN_VALUE);
        context.exhausted = stage;
    }

    /** Publishes a proof that no selection in this stage is worth more than both {@code bound} and the cutoff. */
    public void prove(long bound) {
        long reached = cutoff();
        context.incumbent.lowerBound(stage.overallBound(Math.max(bound, reached)));
        if (bound <= reached) {
            context.exhausted = stage;
        }
    }

    /** The incumbent as a selection here. If it came from outside this stage, it is made to fit where that is easy. */
    public boolean[] incumbent() {
        boolean[] taken = new boolean[problem.items];
        Ranking ranking = context.incumbent.ranking();
        if (!ranking.isEmpty()) {
            stage.residual.project(ranking.best().chosen(), taken);
        }
        if (!problem.fits(taken, new long[problem.rows])) {
            return Greedy.select(problem, taken, Budget.UNLIMITED);
        }
        return taken;
    }

    /** The island's population, with the incumbent taken into it. */
    public Population elite() {
        Population elite = context.elite(stage);
        adoptIncumbent(elite);
        return elite;
    }

    /** Whether any selection is known. */
    public boolean hasIncumbent() {
        return !context.incumbent.ranking().isEmpty();
    }

    /** Takes the best solution into a population, if another island or operator found it. */
    public void adoptIncumbent(Population population) {
        if (population.size() == 0 || cutoff() > population.bestProfit()) {
            boolean[] taken = incumbent();
            population.admit(taken, problem.profitOf(taken));
        }
    }

    /** A draw from the standard logistic distribution. */
    public double logisticNoise() {
        double uniform = random.nextDouble(1e-12, 1 - 1e-12);
        return StrictMath.log(uniform / (1 - uniform));
    }
}
