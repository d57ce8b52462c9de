package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Runs a peer on instances, {@code lanes} of them at a time with {@code threads} threads each.
 *
 * @param megabytes the resident memory at which a lane's process is killed
 */
public record PeerRunner(Peer peer, int lanes, int threads, long megabytes) {
    public static final long DEFAULT_MEGABYTES = 6000;

    /** A run for each instance and each of the ascending limits, in that order. */
    public List<Run> run(List<Instance> instances, List<Duration> limits, Consumer<String> progress)
            throws InterruptedException, ExecutionException {
        Queue<Instance> waiting = new ConcurrentLinkedQueue<>(instances);
        Callable<List<Run>> lane = () -> {
            List<Run> runs = new ArrayList<>();
            try (PeerLane solver = new PeerLane(peer, threads, megabytes)) {
                for (Instance instance = waiting.poll(); instance != null; instance = waiting.poll()) {
                    runs.addAll(solver.solve(instance, limits));
                    Run last = runs.getLast();
                    progress.accept("%s, %s: %s %s"
                            .formatted(
                                    peer.label(),
                                    instance.name(),
                                    last.outcome().text(),
                                    last.failure()));
                }
            }
            return runs;
        };
        List<Run> all = new ArrayList<>();
        try (ExecutorService pool = Executors.newFixedThreadPool(lanes)) {
            for (Future<List<Run>> runs : pool.invokeAll(Collections.nCopies(lanes, lane))) {
                all.addAll(runs.get());
            }
        }
        all.sort(Comparator.comparingInt(run -> instances.indexOf(run.outcome().instance())));
        return all;
    }
}
