package dev.haversack.bench.pipeline;

import static dev.haversack.bench.report.Table.fixed;

import com.sun.management.ThreadMXBean;
import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.peers.Peer;
import dev.haversack.bench.peers.PeerRunner;
import dev.haversack.bench.peers.Run;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.report.Table;
import dev.haversack.bench.suite.Count;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import dev.haversack.bench.suite.Score;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How many small problems a second Haversack and its peers prove, on the same cores. */
@Command(name = "throughput", description = "Small generated problems proven a second, beside SCIP, HiGHS and CP-SAT.")
public final class ThroughputCommand implements Callable<Integer> {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    @Mixin
    final Output output = new Output();

    @Option(names = "--instances", paramLabel = "N", converter = Count.class, description = "The size of the batch.")
    int count = 3000;

    @Option(
            names = "--peer-instances",
            paramLabel = "N",
            converter = Count.class,
            description = "How many of those, from the first, the peers solve.")
    int peerCount = 30;

    @Option(names = "--items", paramLabel = "N", converter = Count.class, description = "Items in each instance.")
    int items = 50;

    @Option(names = "--constraints", paramLabel = "N", converter = Count.class, description = "Constraints in each.")
    int constraints = 5;

    @Option(names = "--threads", paramLabel = "N", description = "The cores that each solver may use.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--peers", split = ",", paramLabel = "PEER", description = "The peers to run.")
    List<Peer> peers = List.of(Peer.SCIP, Peer.HIGHS, Peer.CP_SAT);

    /** One solver's pass over some instances. */
    private record Batch(String solver, List<Outcome> outcomes, double seconds, double bytes) {
        double rate() {
            return outcomes.size() / seconds;
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        output.open();
        List<Instance> all = generate(0);
        List<Instance> shared = all.subList(0, Math.min(peerCount, count));
        Batch whole;
        Batch onShared;
        try (Solver solver = Solver.create(threads)) {
            solve("warm-up", solver, generate(count));
            whole = solve("Haversack", solver, all);
            // One pass over the peers' few instances would be too short to time.
            List<Instance> repeated = IntStream.range(0, count / shared.size() * shared.size())
                    .mapToObj(index -> shared.get(index % shared.size()))
                    .toList();
            onShared = solve("Haversack, the peers' instances repeated", solver, repeated);
        }
        List<Batch> rivals = new ArrayList<>();
        for (Peer peer : peers) {
            rivals.add(solve(new PeerRunner(peer, threads, 1, PeerRunner.DEFAULT_MEGABYTES), shared, whole));
            if (peer.isParallel() && threads > 1) {
                rivals.add(solve(new PeerRunner(peer, 1, threads, PeerRunner.DEFAULT_MEGABYTES), shared, whole));
            }
        }
        report(whole, onShared, rivals);
        return 0;
    }

    private List<Instance> generate(int firstSeed) {
        return IntStream.range(firstSeed, firstSeed + count)
                .mapToObj(seed -> Instance.generated(items, constraints, seed))
                .toList();
    }

    private Batch solve(String name, Solver solver, List<Instance> instances) {
        output.progress(name + ": " + instances.size() + " solves");
        List<Knapsack> problems = instances.stream().map(Instance::problem).toList();
        ThreadMXBean jvm = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long allocated = jvm.getTotalThreadAllocatedBytes();
        long start = System.nanoTime();
        List<Solution> solutions =
                solver.solveAll(problems, SolveOptions.defaults().withTimeLimit(LIMIT));
        double seconds = Durations.seconds(Durations.since(start));
        allocated = jvm.getTotalThreadAllocatedBytes() - allocated;
        List<Outcome> outcomes = IntStream.range(0, instances.size())
                .mapToObj(index -> instances.get(index).check(solutions.get(index)))
                .toList();
        return new Batch(name, outcomes, seconds, (double) allocated);
    }

    /** A peer is charged for its solves alone, as if they were spread perfectly over its lanes. */
    private Batch solve(PeerRunner runner, List<Instance> instances, Batch haversack)
            throws InterruptedException, ExecutionException {
        List<Outcome> outcomes = runner.run(instances, List.of(LIMIT), output::progress).stream()
                .map(Run::outcome)
                .toList();
        for (int index = 0; index < outcomes.size(); index++) {
            haversack
                    .outcomes()
                    .get(index)
                    .checkProofAgainst(outcomes.get(index), runner.peer().label());
        }
        String use = runner.threads() == 1 ? ", one instance a core" : ", all cores on each instance";
        double seconds = outcomes.stream().mapToDouble(Outcome::seconds).sum() / runner.lanes();
        return new Batch(runner.peer().label() + use, outcomes, seconds, Double.NaN);
    }

    private void report(Batch whole, Batch onShared, List<Batch> rivals) throws IOException {
        Table table = new Table("solver", "solves", "proven", "per second", "median ms", "99% ms", "bytes per solve");
        addRow(table, whole);
        addRow(table, onShared);
        rivals.forEach(rival -> addRow(table, rival));
        Batch fastest =
                rivals.stream().max(Comparator.comparingDouble(Batch::rate)).orElseThrow();
        output.summary(
                "throughput",
                table,
                List.of(
                        "Generated instances of %d items and %d constraints on %d cores, gap tolerance 0, in a warm JVM."
                                .formatted(items, constraints, threads),
                        "Latency is the time of one solve, without its wait in the batch. Bytes are those of the Java heap.",
                        String.format(
                                Locale.ROOT,
                                "On the same instances, Haversack has %.1f times the rate of the fastest peer (%s).",
                                onShared.rate() / fastest.rate(),
                                fastest.solver())));
    }

    private static void addRow(Table table, Batch batch) {
        Score score = Score.of(batch.outcomes());
        table.add(
                batch.solver(),
                score.count(),
                score.proven(),
                fixed(batch.rate(), 1),
                fixed(1000 * score.seconds().median(), 2),
                fixed(1000 * score.seconds().percentile(99), 2),
                fixed(batch.bytes() / score.count(), 0));
    }
}
