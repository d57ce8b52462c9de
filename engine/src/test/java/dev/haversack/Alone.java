package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.island.Observer;
import dev.haversack.island.OperatorKind;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.problem.Problem;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs one operator with all the others switched off, so that none can cover for it. */
final class Alone {
    private Alone() {}

    static Outcome run(Workers workers, String operator, Problem problem, long work, long memory) {
        return run(workers, operator, problem, work, memory, 1);
    }

    static Outcome run(Workers workers, String operator, Problem problem, long work, long memory, int islands) {
        return start(workers, List.of(operator), problem, work, memory, islands, null)
                .await();
    }

    /** How things stand after the steps before the search, with every operator off. */
    static SearchStatus opening(Workers workers, Problem problem, boolean[] start) {
        return start(workers, List.of(), problem, 400, 1 << 24, 1, start)
                .await()
                .status();
    }

    static Solve start(
            Workers workers,
            List<String> operators,
            Problem problem,
            long work,
            long memory,
            int islands,
            boolean[] start) {
        Set<String> off = new HashSet<>(OperatorKind.labels());
        operators.forEach(operator -> assertTrue(off.remove(operator)));
        Settings.Limits limits = new Settings.Limits(Budget.ENDLESS, work * Budget.WORK_UNIT, 0, 0, null);
        Settings settings = new Settings(
                limits, PoolSpec.best(), islands, false, 0, memory, start, null, Settings.Blp.BY_SHAPE, off);
        return Solve.start(problem, settings, workers, Observer.NONE);
    }
}
