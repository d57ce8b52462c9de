package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.island.Observer;
import dev.haversack.island.Outcome;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.problem.Problem;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Runs one operator, or one family of them, with all the others switched off, so that none can cover for it. */
final class Alone {
    private Alone() {}

    static Outcome run(Workers workers, String operator, Problem problem, long work, long memory) {
        return run(workers, operator, problem, work, memory, 1);
    }

    static Outcome run(Workers workers, String operator, Problem problem, long work, long memory, int islands) {
        Set<String> names = ConcurrentHashMap.newKeySet();
        Outcome outcome = start(
                        workers,
                        name -> {
                            names.add(name);
                            return name.startsWith(operator);
                        },
                        problem,
                        work,
                        memory,
                        islands,
                        null)
                .await();
        assertTrue(names.isEmpty() || names.contains(operator), operator);
        return outcome;
    }

    /** How things stand after the steps before the search, with every operator off. */
    static SearchStatus opening(Workers workers, Problem problem, boolean[] start) {
        return start(workers, _ -> false, problem, 400, 1 << 24, 1, start)
                .await()
                .status();
    }

    static Solve start(
            Workers workers,
            Predicate<String> operators,
            Problem problem,
            long work,
            long memory,
            int islands,
            boolean[] start) {
        Settings.Limits limits = new Settings.Limits(Budget.ENDLESS, work * Budget.WORK_UNIT, 0, 0, null);
        Settings settings = new Settings(
                limits, PoolSpec.best(), islands, false, 0, memory, start, null, Settings.Blp.BY_SHAPE, operators);
        return Solve.start(problem, settings, workers, Observer.NONE);
    }
}
