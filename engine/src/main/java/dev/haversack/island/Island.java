package dev.haversack.island;

import dev.haversack.exact.small.DirectSearch;
import dev.haversack.heuristic.hh.Evolution;
import dev.haversack.heuristic.lns.RandomBlp;
import dev.haversack.opening.Opening;
import dev.haversack.search.Incumbent;
import dev.haversack.search.IslandContext;
import dev.haversack.search.Settings;
import dev.haversack.search.Stage;
import dev.haversack.search.Workspace;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One thread's search. The first island opens the solve and calls in the others. */
final class Island implements Workers.Task {

    final IslandClock clock;
    final Incumbent incumbent;
    private final Solve solve;
    private final int number;

    /** The first island's, once it has run. */
    private @Nullable Opening opening;

    Island(Solve solve, int number) {
        this.solve = solve;
        this.number = number;
        this.clock = new IslandClock(solve);
        this.incumbent = solve.sync == null ? solve.incumbent : solve.incumbent.privateCopy();
    }

    @Override
    public void run(Workspace workspace) {
        long memory = solve.settings.memory() / (solve.crowded() ? 16 : 1);
        IslandContext island = new IslandContext(solve.settings, number, clock, incumbent, workspace, memory);
        Settings.Hh hh = solve.settings.hh();
        if (hh == null) {
            runPortfolio(island);
        } else {
            runHh(island, hh);
        }
        clock.leave();
    }

    @Override
    public void fail(Throwable cause) {
        solve.fail(cause);
    }

    @Override
    public boolean leads() {
        return number == 0;
    }

    @Override
    public boolean isEnding() {
        return solve.halted();
    }

    @Override
    public void finish() {
        solve.islandEnded();
    }

    /**
     * The steps that need no thread or buffers of their own, so that a caller who would only wait can take them. Their
     * results go straight to the solve's own incumbent.
     */
    Opening open() {
        if (opening != null) {
            return opening;
        }
        opening = new Opening(solve.problem, solve.settings, solve.incumbent, clock);
        if (solve.direct != null && clock.spend(0)) {
            goOnWith(solve.direct);
        }

        solve.isOpening = true;
        opening.run(solve.direct != null);
        solve.isOpening = false;
        clock.statistics().openingWork = clock.spent();
        incumbent.absorb(solve.incumbent);
        solve.checkGoals(solve.incumbent.status());
        return opening;
    }

    private void goOnWith(DirectSearch direct) {
        direct.advanceUpTo(DirectSearch.SHORT_WORK);
        boolean goesOn = true;
        while (goesOn && clock.spend(0)) {
            goesOn = direct.advance(clock.workLeft());
        }
        BitSet best = direct.best();
        if (best != null) {
            solve.incumbent.offer(best, direct.bestProfit(), "direct");
        }
        if (direct.isProven()) {
            solve.incumbent.tightenDualBound(Long.MIN_VALUE);
            solve.halt(Halt.PROVEN);
        }
        clock.spend(direct.work());
    }

    private void runPortfolio(IslandContext island) {
        if (number == 0) {
            Opening opened = open();
            if (clock.spend(0)) {
                new RootPhase(solve, island).forPortfolio(opened);
            }
        }
        while (clock.spend(0)) {
            Stage stage = solve.cores.current();
            Portfolio portfolio = new Portfolio(island, stage);
            while (clock.spend(0) && stage.equals(solve.cores.current()) && !island.hasExhausted(stage)) {
                if (number == 0 && portfolio.wantsOtherIslands()) {
                    solve.recruit();
                }
                portfolio.runNextOperator();
            }
            portfolio.leave();
            if (clock.spend(0)) {
                clock.share(() -> goOnAfter(stage));
            }
        }
    }

    private void goOnAfter(Stage exhausted) {
        if (solve.resumption != null && solve.resumption.isPart()) {
            solve.halt(Halt.COMPLETED);
        } else {
            solve.cores.widen(exhausted, incumbent);
        }
    }

    private void runHh(IslandContext island, Settings.Hh hh) {
        if (number == 0 && clock.spend(0)) {
            new RootPhase(solve, island).forHh();
            solve.recruit();
        }
        if (!clock.spend(0)) {
            return;
        }
        Stage stage = solve.cores.current();
        Evolution evolution = new Evolution(island.contextFor(stage, "hh"), hh.population());
        evolution.firstGeneration(hh.sigmaStart());
        for (int generation = 1; generation < hh.generations() && clock.spend(0); generation++) {
            double progress = generation / (hh.generations() - 1.0);

            evolution.nextGeneration(hh.sigmaStart() * StrictMath.pow(hh.sigmaEnd() / hh.sigmaStart(), progress));
        }
        RandomBlp blp = new RandomBlp(island.contextFor(stage, "blp"), hh.blpSize());
        for (int count = 0; count < hh.blpCount() && clock.spend(0); count++) {
            blp.improve();
        }
    }
}
