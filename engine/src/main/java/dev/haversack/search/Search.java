package dev.haversack.search;

import dev.haversack.model.Budget;
import dev.haversack.model.Goal;
import dev.haversack.model.Greedy;
import dev.haversack.model.Problem;
import dev.haversack.model.Ranking;
import dev.haversack.relaxation.Relaxation;
import dev.haversack.structure.Structure;
import java.util.BitSet;
import java.util.SplittableRandom;

/** One operator's view of a stage: the problem, the profit to beat, and the way to publish selections and bounds. */
public final class Search implements Goal {
    private static final int WORK_TO_ADD_A_DECIMAL = 40;

    public final Context context;
    public final Stage stage;
    public final Problem problem;
    public final Structure structure;
    public final Relaxation lp;
    public final Pace pace;
    public final SplittableRandom random;

    private final String name;
    private long seenProfit = Long.MIN_VALUE;
    private long cutoff;
    private int improvements;

    Search(Context context, Stage stage, String name) {
        this.context = context;
        this.stage = stage;
        this.problem = stage.model.problem;
        this.structure = stage.structure;
        this.lp = stage.lp;
        this.pace = context.pace;
        this.random = context.random;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public int improvements() {
        return improvements;
    }

    @Override
    public long cutoff() {
        long profit = context.incumbent.cutoff();
        if (profit != seenProfit) {
            seenProfit = profit;
            cutoff = stage.model.fromOriginal(profit);
        }
        return cutoff;
    }

    @Override
    public boolean offer(boolean[] taken) {
        long profit = problem.profitOf(taken);
        if (profit <= cutoff() || !problem.fits(taken, new long[problem.rows])) {
            return false;
        }
        return publish(stage.model.lift(taken), stage.model.toOriginal(profit));
    }

    /** For a problem that was rounded: offers a selection of all its items, whichever the stage has. */
    public void offerWhole(BitSet chosen) {
        publish(chosen, Long.MIN_VALUE);
    }

    private boolean publish(BitSet chosen, long profit) {
        boolean kept = context.incumbent.offer(chosen, profit, name);
        improvements += kept ? 1 : 0;
        if (stage.model.unrounded != null) {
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
            stage.model.project(ranking.best().chosen(), taken);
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
