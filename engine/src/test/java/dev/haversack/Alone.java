package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Roster;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Standing;
import dev.haversack.model.Wanted;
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
    static Standing opening(Workers workers, Problem problem, boolean[] start) {
        return start(workers, List.of(), problem, 400, 1 << 24, 1, start)
                .await()
                .standing();
    }

    static Solve start(
            Workers workers,
            List<String> operators,
            Problem problem,
            long work,
            long memory,
            int islands,
            boolean[] start) {
        Set<String> off = new HashSet<>(Roster.labels());
        operators.forEach(operator -> assertTrue(off.remove(operator)));
        Settings.Limits limits = new Settings.Limits(Settings.UNLIMITED, work * Settings.WORK_UNIT, 0, 0, null);
        Settings settings =
                new Settings(limits, Wanted.best(), islands, false, 0, memory, start, null, Settings.Blp.BY_SHAPE, off);
        return Solve.start(problem, settings, workers, Observer.NONE);
    }
}
