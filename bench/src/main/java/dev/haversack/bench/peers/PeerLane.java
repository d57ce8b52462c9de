package dev.haversack.bench.peers;

import dev.haversack.bench.report.Durations;
import dev.haversack.bench.suite.Instance;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one peer through instances one at a time, and starts its process again after a failure. */
final class PeerLane implements AutoCloseable {
    /** A peer that answers this late still counts. */
    static final double GRACE_SECONDS = 2;

    private final Peer peer;
    private final int threads;
    private final long megabytes;
    private @Nullable PeerProcess process;

    PeerLane(Peer peer, int threads, long megabytes) {
        this.peer = peer;
        this.threads = threads;
        this.megabytes = megabytes;
    }

    /** One run for each of the limits, which are in ascending order. */
    List<Run> solve(Instance instance, List<Duration> limits) throws IOException, InterruptedException {
        if (peer.reportsImprovements()) {
            return solveOnce(instance, limits);
        }
        List<Run> runs = new ArrayList<>();
        for (Duration limit : limits) {
            Run run = solveOnce(instance, List.of(limit)).getFirst();
            runs.add(runs.isEmpty() ? run : run.orAtLeast(runs.getLast()));
        }
        return runs;
    }

    /** Solves for the longest limit, and reads the others off the answers given on the way. */
    private List<Run> solveOnce(Instance instance, List<Duration> limits) throws IOException, InterruptedException {
        if (process == null) {
            process = PeerProcess.start(peer);
        }
        double seconds = Durations.seconds(limits.getLast());
        Request request = new Request(peer, instance.model(), seconds, threads);
        try {
            List<Answer> answers = process.solve(request, seconds + GRACE_SECONDS, megabytes);
            return limits.stream()
                    .map(limit -> Run.checked(
                            instance, limit, limit.equals(limits.getLast()) ? answers.getLast() : at(limit, answers)))
                    .toList();
        } catch (PeerFailure failure) {
            close();
            return limits.stream()
                    .map(limit -> Run.failed(instance, limit, failure.reason()))
                    .toList();
        }
    }

    /** The answer that a run stopped at this limit would have given. */
    static Answer at(Duration limit, List<Answer> answers) {
        double seconds = Durations.seconds(limit);
        Answer latest = answers.reversed().stream()
                .filter(answer -> answer.seconds() <= seconds)
                .findFirst()
                .orElse(Answer.none(seconds));
        return latest.proven() ? latest : new Answer(seconds, false, latest.choice());
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            process.close();
            process = null;
        }
    }
}
