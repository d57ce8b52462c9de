package dev.haversack.bench.suite;

import dev.haversack.island.Observer;
import dev.haversack.island.Solve;
import dev.haversack.island.Workers;
import dev.haversack.model.Settings;
import dev.haversack.model.Standing;
import dev.haversack.model.Wanted;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Set;

/** Solves below the exported API, where the slot's traffic is counted. */
public final class Engine implements AutoCloseable {
    /** A checked answer, with the work in units and the writes to the slot. */
    public record Run(Outcome outcome, double work, long slotWrites, long slotCollisions) {}

    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());

    public Run forTime(Instance instance, Duration limit, int threads, long seed) {
        return run(instance, limit.toNanos(), Settings.UNLIMITED, threads, seed);
    }

    @Override
    public void close() {
        workers.close();
    }

    private Run run(Instance instance, long nanos, long work, int threads, long seed) {
        Settings settings = new Settings(
                new Settings.Limits(nanos, work, 0, 0, null),
                Wanted.best(),
                threads,
                false,
                seed,
                Settings.DEFAULT_ISLAND_MEMORY,
                null,
                null,
                Settings.Blp.BY_SHAPE,
                Set.of());
        var ended = Solve.start(instance.numbers().toProblem(), settings, workers, Observer.NONE)
                .await();
        Standing standing = ended.standing();
        Outcome outcome = instance.check(
                Choice.once(standing.best().items()),
                BigDecimal.valueOf(standing.best().profit()),
                BigDecimal.valueOf(standing.bound()),
                standing.proven(),
                standing.nanos() / 1e9);
        return new Run(outcome, (double) ended.work() / Settings.WORK_UNIT, ended.slotWrites(), ended.slotCollisions());
    }
}
