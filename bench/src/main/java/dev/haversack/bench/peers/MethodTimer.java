package dev.haversack.bench.peers;

import dev.haversack.bench.report.Durations;
import dev.haversack.bench.suite.Numbers;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Times KnapsackSolver on batches of problems. It has a process of its own, since some methods ignore time limits. */
public final class MethodTimer implements AutoCloseable {
    /** The time for a whole batch, and the value found for each problem. */
    public record Timing(Duration time, List<Long> values) {}

    /** Its reply is a line with the nanoseconds and a line for each value, or nothing if it passed the cap. */
    record Batch(KnapsackMethod method, List<Numbers> problems, Duration cap) implements Job {
        @Override
        public void run(Reply reply) {
            OrToolsPeers.time(this, reply);
        }
    }

    private @Nullable PeerProcess process;

    /** Empty if the method passed the cap, ran out of memory or crashed. */
    public Optional<Timing> time(KnapsackMethod method, List<Numbers> problems, Duration cap)
            throws IOException, InterruptedException {
        if (process == null) {
            process = PeerProcess.start(Peer.KNAPSACK_SOLVER);
        }
        try {
            List<Long> reply = process
                    .run(
                            new Batch(method, List.copyOf(problems), cap),
                            Durations.seconds(cap) + PeerLane.GRACE_SECONDS,
                            PeerRunner.DEFAULT_MEGABYTES)
                    .stream()
                    .map(Long::valueOf)
                    .toList();
            return reply.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Timing(Duration.ofNanos(reply.getFirst()), reply.subList(1, reply.size())));
        } catch (PeerFailure _) {
            close();
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            process.close();
            process = null;
        }
    }
}
