package dev.haversack.search;

import dev.haversack.work.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What one island owns during a solve, and lends to its operators. */
public final class IslandContext {
    private static final int ELITE_SIZE = 16;

    public final Settings settings;
    final int number;
    public final WorkClock clock;
    public final Incumbent incumbent;
    public final Workspace workspace;
    public final SplittableRandom random;

    /** The bytes that this island may spend on lists and tables. */
    final long memory;

    @Nullable
    Stage exhausted;

    private long lastProfit;
    private long workAtLastProfit;
    private final Map<Stage, Population> elites = new HashMap<>();

    public IslandContext(
            Settings settings, int number, WorkClock clock, Incumbent incumbent, Workspace workspace, long memory) {
        this.settings = settings;
        this.number = number;
        this.clock = clock;
        this.incumbent = incumbent;
        this.workspace = workspace;
        this.memory = memory;
        // The seed is mixed before the island is added, so that seed 1's first island is not seed 0's second.
        this.random = new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + number);
    }

    /** The view of a stage for the operator with this name. */
    public OperatorContext contextFor(Stage stage, String name) {
        return new OperatorContext(this, stage, name);
    }

    /** Whether this island has proven that nothing in the stage beats the incumbent. */
    public boolean hasExhausted(Stage stage) {
        return stage.equals(exhausted);
    }

    /** How many times more work this island has done than when it last saw the incumbent improve; at least 1. */
    public double staleness() {
        long profit = incumbent.cutoff();
        if (profit != lastProfit) {
            lastProfit = profit;
            workAtLastProfit = clock.spent();
        }
        return (double) (clock.spent() + Budget.WORK_UNIT) / (double) (workAtLastProfit + Budget.WORK_UNIT);
    }

    /** The island's small population of good selections, which the portfolio's operators feed and start from. */
    Population elite(Stage stage) {
        return elites.computeIfAbsent(stage, _ -> new Population(ELITE_SIZE, stage.residual.problem.items));
    }
}
