package dev.haversack.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.Knapsack;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.ResidentMemory;
import dev.haversack.bench.suite.Model;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.file.PathUtils;

/**
 * One peer in a JVM of its own. There a crash, a memory blow-up or an overrun costs one answer and no more, and
 * OR-Tools never shares a HiGHS library with the engine.
 */
final class PeerProcess implements AutoCloseable {
    private static final Model TRIAL =
            Model.of(Knapsack.of(new long[] {3, 4, 5}, new long[][] {{2, 3, 4}}, new long[] {5}));
    private static final double START_SECONDS = 60;
    private static final int WATCH_MILLIS = 50;

    /** A killed process cannot remove the libraries that it unpacked, so they go where we can. */
    private final Path scratch;

    private final Process process;
    private final ObjectOutputStream requests;

    private PeerProcess() throws IOException {
        scratch = Files.createTempDirectory("haversack-peer");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "--sun-misc-unsafe-memory-access=allow",
                        "-XX:+UseSerialGC",
                        "-XX:ErrorFile=" + scratch.resolve("crash.log"),
                        "-XX:-CreateCoredumpOnCrash",
                        "-Djava.io.tmpdir=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PeerMain.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new ObjectOutputStream(process.getOutputStream());
    }

    /** Returns once the peer has solved a tiny problem, so that loading it is no part of any measurement. */
    static PeerProcess start(Peer peer) throws IOException, InterruptedException {
        PeerProcess started = new PeerProcess();
        try {
            started.solve(new Request(peer, TRIAL, START_SECONDS, 1), START_SECONDS, Long.MAX_VALUE);
            return started;
        } catch (PeerFailure failure) {
            started.close();
            throw new IOException(peer.label() + " does not start: " + failure.reason(), failure);
        }
    }

    /** The peer's answers, in the order found. */
    List<Answer> solve(Request request, double mostSeconds, long mostMegabytes)
            throws PeerFailure, InterruptedException {
        return run(request, mostSeconds, mostMegabytes).stream()
                .map(Answer::parse)
                .toList();
    }

    /** The lines of the job's reply. After a failure this object is fit only to be closed. */
    List<String> run(Job job, double mostSeconds, long mostMegabytes) throws PeerFailure, InterruptedException {
        FutureTask<List<String>> reply = new FutureTask<>(() -> exchange(job));
        Thread.ofPlatform().daemon().start(reply);
        long start = System.nanoTime();
        while (true) {
            try {
                return reply.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException _) {
                throw new PeerFailure("crashed");
            } catch (TimeoutException _) {
                if (ResidentMemory.megabytes(process.toHandle()) > (double) mostMegabytes) {
                    throw new PeerFailure("out of memory");
                }
                if (Durations.seconds(Durations.since(start)) > mostSeconds) {
                    throw new PeerFailure("overran");
                }
            }
        }
    }

    private List<String> exchange(Job job) throws IOException {
        requests.reset();
        requests.writeObject(job);
        requests.flush();
        return Reply.read(process.inputReader(UTF_8));
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        PathUtils.deleteDirectory(scratch);
    }
}
