package dev.haversack.island;

import java.util.List;
import java.util.concurrent.Phaser;

/**
 * Deterministic parallel search, by barriers in counted work. Each island works against an incumbent of its own. Only
 * at a barrier, in island order, is anything shared, so nothing depends on which thread ran faster.
 */
final class DeterministicSync extends Phaser {
    private final Solve solve;
    private final List<Island> islands;

    DeterministicSync(Solve solve, List<Island> islands) {
        this.solve = solve;
        this.islands = islands;
    }

    void end() {
        forceTermination();
    }

    @Override
    protected boolean onAdvance(int phase, int parties) {
        try {
            shareSlots();
            for (Island island : islands) {
                island.clock.runDeferred();
            }
            shareSlots();
            solve.checkGoals(solve.incumbent.status());
            if (solve.work() >= solve.settings.limits().work()) {
                solve.halt(Halt.WORK_LIMIT);
            }
        } catch (RuntimeException | Error failure) {
            solve.fail(failure);
        }
        return parties == 0 || solve.halted();
    }

    private void shareSlots() {
        for (Island island : islands) {
            solve.incumbent.absorb(island.incumbent);
        }
        for (Island island : islands) {
            island.incumbent.absorb(solve.incumbent);
        }
    }
}
