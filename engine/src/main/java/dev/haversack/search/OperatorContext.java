package dev.haversack.search;

import dev.haversack.lp.Relaxation;
import dev.haversack.problem.ExactData;
import dev.haversack.problem.ExactObjective;
import dev.haversack.problem.Greedy;
import dev.haversack.problem.Problem;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that an operator may touch. It is used by one thread.
 *
 * <ul>
 *   <li>To read, and never write: {@link #problem}, {@link #structure} and {@link #lp}.
 *   <li>To learn how the search stands: {@link #cutoff}, {@link #incumbent}, {@link #elite} and {@link #staleness}.
 *   <li>To publish: {@link #offer}, which checks a selection, and {@link #publishDualBound}, which takes a bound on trust.
 *   <li>Its island's own: {@link #random}, {@link #workspace} and {@link #memory}.
 *   <li>To report work and learn when to stop: {@link #clock}. Decisions rest on counted work, never on the clock.
 *   <li>Shared with other islands, and so changed only inside {@link WorkClock#share}: {@link #shared}.
 * </ul>
 */
public final class OperatorContext implements SolutionSink {
    private static final int WORK_TO_ADD_A_DECIMAL = 40;

    public final Problem problem;
    public final Structure structure;
    public final Relaxation lp;
    public final WorkClock clock;
    public final SplittableRandom random;

    public final Workspace workspace;

    /** The bytes that this island may spend on lists and tables. */
    public final long memory;

    /** This island's number, from 0, and how many there may be. */
    public final int island;

    public final int islands;

    private final IslandContext owner;
    private final Stage stage;
    private final String name;
    private long seenProfit = Long.MIN_VALUE;
    private long cutoff;
    private int improvements;

    OperatorContext(IslandContext owner, Stage stage, String name) {
        this.owner = owner;
        this.stage = stage;
        this.problem = stage.residual.problem;
        this.structure = stage.structure;
        this.lp = stage.lp;
        this.clock = owner.clock;
        this.random = owner.random;
        this.workspace = owner.workspace;
        this.memory = owner.memory;
        this.island = owner.number;
        this.islands = owner.settings.islands();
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
        return owner.staleness();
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
    public @Nullable ExactData exactData() {
        return stage.residual.exactData;
    }

    public Settings.Blp blpSolver() {
        return owner.settings.blp();
    }

    /** What all islands share for one method in this stage, such as its tree. */
    public <T> T shared(Class<T> type, Supplier<T> create) {
        return stage.shared(type, create);
    }

    /** The best relaxation so far: {@link #lp}, unless that was rough and has been refined. */
    public Relaxation latestLp() {
        return stage.latestLp;
    }

    /** For the one island that refines the relaxation. */
    public void publish(Relaxation refined) {
        if (refined.dualBound() < stage.latestLp.dualBound()) {
            clock.share(() -> stage.latestLp = refined);
        }
    }

    /** What a selection of the whole problem must exceed, by the numbers as written. */
    public ExactObjective exactCutoff() {
        return owner.incumbent.pool().entry;
    }

    @Override
    public long cutoff() {
        long profit = owner.incumbent.cutoff();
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
    public void offerOriginal(BitSet chosen) {
        publish(chosen, Long.MIN_VALUE);
    }

    private boolean publish(BitSet chosen, long profit) {
        boolean kept = owner.incumbent.offer(chosen, profit, name);
        improvements += kept ? 1 : 0;
        if (keepsAll()) {
            // Each entry copies the pool.
            clock.spend(200 + owner.incumbent.pool().size());
        }
        if (stage.residual.exactData != null) {
            clock.spend(WORK_TO_ADD_A_DECIMAL * (1L + chosen.cardinality()));
        }
        return kept;
    }

    /** Publishes a proof that no selection at all beats the incumbent. */
    public void publishOptimality() {
        owner.incumbent.tightenDualBound(Long.MIN_VALUE);
        owner.exhausted = stage;
    }

    /** Publishes a proof that no selection in this stage is worth more than both {@code bound} and the cutoff. */
    public void publishDualBound(long bound) {
        long reached = cutoff();
        owner.incumbent.tightenDualBound(stage.overallBound(Math.max(bound, reached)));
        if (bound <= reached) {
            owner.exhausted = stage;
        }
    }

    /** The incumbent as a selection here. If it came from outside this stage, it is made to fit where that is easy. */
    public boolean[] incumbent() {
        boolean[] taken = new boolean[problem.items];
        SolutionPool pool = owner.incumbent.pool();
        if (!pool.isEmpty()) {
            stage.residual.project(pool.best().chosen(), taken);
        }
        if (!problem.fits(taken, new long[problem.rows])) {
            return Greedy.select(problem, taken, Budget.UNLIMITED);
        }
        return taken;
    }

    /** The island's population, with the incumbent taken into it. */
    public Population elite() {
        Population elite = owner.elite(stage);
        adoptIncumbent(elite);
        return elite;
    }

    /** Whether any selection is known. */
    public boolean hasIncumbent() {
        return !owner.incumbent.pool().isEmpty();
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
