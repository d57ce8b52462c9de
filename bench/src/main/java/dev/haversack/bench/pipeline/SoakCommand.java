package dev.haversack.bench.pipeline;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.Solver;
import dev.haversack.StopReason;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.ResidentMemory;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Many mixed solves on one Solver from several threads, watching for wrong answers and for leaks. */
@Command(
        name = "soak",
        description = "Mixed solves and cancellations from many threads, with memory and threads over time.")
public final class SoakCommand implements Callable<Integer> {
    private static final int CHECKPOINTS = 10;
    private static final double MEGABYTE = 1 << 20;

    @Mixin
    final Output output = new Output();

    @Option(names = "--solves", paramLabel = "N", converter = Count.class, description = "Solves in all.")
    int solves = 100_000;

    @Option(
            names = "--callers",
            paramLabel = "N",
            converter = Count.class,
            description = "Threads that call the Solver.")
    int callers = 8;

    @Option(names = "--max-time", paramLabel = "TIME", defaultValue = "3m", description = "Start no solve after this.")
    Duration maxTime = Duration.ZERO;

    private final Map<StopReason, Integer> stops = new ConcurrentSkipListMap<>();
    private final Table table = new Table("solves", "seconds", "threads", "heap MB", "resident MB");

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        output.open();
        Workload workload = new Workload();
        long start = System.nanoTime();
        checkpoint("before", start);
        try (Solver solver = Solver.create();
                ExecutorService pool = Executors.newFixedThreadPool(callers)) {
            for (long stage = 0; stage < CHECKPOINTS && inTime(start); stage++) {
                runStage(pool, stage * solves / CHECKPOINTS, (stage + 1) * solves / CHECKPOINTS, seed -> {
                    if (inTime(start)) {
                        stops.merge(workload.solve(solver, seed).stopReason(), 1, Integer::sum);
                    }
                });
                checkpoint(Integer.toString(done()), start);
            }
        }
        checkpoint("closed", start);
        output.summary(
                "soak",
                table,
                List.of(
                        "%d of %d solves from %d threads; no answer was wrong. They ended by %s."
                                .formatted(done(), solves, callers, stops),
                        "Each selection was checked exactly, and each bound against every other answer to its problem and, for"
                                + " the smallest, against brute force.",
                        "Memory is read after a full collection, with no solve running."));
        return 0;
    }

    private static void runStage(ExecutorService pool, long from, long to, LongConsumer solve)
            throws InterruptedException, ExecutionException {
        List<Callable<Object>> tasks = LongStream.range(from, to)
                .mapToObj(seed -> Executors.callable(() -> solve.accept(seed)))
                .toList();
        for (Future<Object> task : pool.invokeAll(tasks)) {
            task.get();
        }
    }

    private boolean inTime(long start) {
        return Durations.since(start).compareTo(maxTime) < 0;
    }

    private int done() {
        return stops.values().stream().mapToInt(Integer::intValue).sum();
    }

    private void checkpoint(String name, long start) {
        output.progress("Solves: " + name);
        ManagementFactory.getMemoryMXBean().gc();
        table.add(
                name,
                Durations.since(start).toSeconds(),
                ManagementFactory.getThreadMXBean().getThreadCount(),
                fixed(
                        (double) ManagementFactory.getMemoryMXBean()
                                        .getHeapMemoryUsage()
                                        .getUsed()
                                / MEGABYTE,
                        1),
                fixed(ResidentMemory.megabytes(ProcessHandle.current()), 0));
    }
}
