package dev.haversack.island;

import dev.haversack.model.Incumbent;
import dev.haversack.model.Settings;
import dev.haversack.search.Context;
import dev.haversack.search.Stage;
import dev.haversack.search.Workspace;
import dev.haversack.search.blp.RandomBlp;
import dev.haversack.search.population.Evolution;

/** One thread's search. The first island opens the solve and calls in the others. */
final class Island implements Workers.Task {
    /** Problems that are solved within this much work never pay for waking a second thread. */
    private static final long WORK_ALONE = Settings.WORK_UNIT / 2;

    final IslandPace pace;
    final Incumbent incumbent;
    private final Solve solve;
    private final int number;

    Island(Solve solve, int number) {
        this.solve = solve;
        this.number = number;
        this.pace = new IslandPace(solve);
        this.incumbent = solve.rounds == null ? solve.incumbent : solve.incumbent.privateCopy();
    }

    @Override
    public void run(Workspace workspace) {
        long memory = solve.settings.memory() / (solve.crowded() ? 16 : 1);
        Context context = new Context(solve.settings, number, pace, incumbent, workspace, memory);
        Settings.Hh hh = solve.settings.hh();
        if (hh == null) {
            runPortfolio(context);
        } else {
            runHh(context, hh);
        }
        pace.leave();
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

    private void runPortfolio(Context context) {
        if (number == 0 && pace.spend(0)) {
            new Opening(solve, context).forPortfolio();
        }
        while (pace.spend(0)) {
            Stage stage = solve.stages.current();
            Portfolio portfolio = new Portfolio(context, stage);
            while (pace.spend(0) && stage.equals(solve.stages.current()) && !context.hasExhausted(stage)) {
                if (number == 0 && pace.spent() >= WORK_ALONE) {
                    solve.recruit();
                }
                portfolio.runNextOperator();
            }
            if (pace.spend(0)) {
                pace.share(() -> solve.stages.widen(stage, incumbent));
            }
        }
    }

    private void runHh(Context context, Settings.Hh hh) {
        if (number == 0 && pace.spend(0)) {
            new Opening(solve, context).forHh();
            solve.recruit();
        }
        if (!pace.spend(0)) {
            return;
        }
        Stage stage = solve.stages.current();
        Evolution evolution = new Evolution(context.search(stage, "hh"), hh.population());
        evolution.firstGeneration(hh.sigmaStart());
        for (int generation = 1; generation < hh.generations() && pace.spend(0); generation++) {
            double progress = generation / (hh.generations() - 1.0);

            evolution.nextGeneration(hh.sigmaStart() * StrictMath.pow(hh.sigmaEnd() / hh.sigmaStart(), progress));
        }
        RandomBlp blp = new RandomBlp(context.search(stage, "blp"), hh.blpSize());
        for (int count = 0; count < hh.blpCount() && pace.spend(0); count++) {
            blp.improve();
        }
    }
}
