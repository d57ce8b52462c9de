package dev.haversack.bench.suite;

import dev.haversack.island.Observer;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.search.PoolSpec;
import dev.haversack.search.SearchStatus;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import java.math.BigDecimal;
import java.time.Duration;

/** Solves below the exported API, where the slot's traffic is counted. */
public final class Engine implements AutoCloseable {
    /** A checked answer, with the work in units and the writes to the slot. */
    public record Run(Outcome outcome, double work, long slotWrites, long slotCollisions) {}

    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());

    public Run forTime(Instance instance, Duration limit, int threads, long seed) {
        return run(instance, limit.toNanos(), Budget.ENDLESS, threads, seed);
    }

    @Override
    public void close() {
        workers.close();
    }

    private Run run(Instance instance, long nanos, long work, int threads, long seed) {
        Settings settings = new Settings(
                new Settings.Limits(nanos, work, 0, 0, null),
                PoolSpec.best(),
                threads,
                false,
                seed,
                Settings.DEFAULT_ISLAND_MEMORY,
                null,
                null,
                Settings.Blp.BY_SHAPE,
                Settings.EVERY_OPERATOR);
        var ended = Solve.start(instance.numbers().toProblem(), settings, workers, Observer.NONE)
                .await();
        SearchStatus status = ended.status();
        Outcome outcome = instance.check(
                Choice.once(status.best().items()),
                BigDecimal.valueOf(status.best().profit()),
                BigDecimal.valueOf(status.bound()),
                status.proven(),
                status.nanos() / 1e9);
        return new Run(outcome, (double) ended.work() / Budget.WORK_UNIT, ended.slotWrites(), ended.slotCollisions());
    }
}
