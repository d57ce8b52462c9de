package dev.haversack.bench.peers;

import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.report.Output;
import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Suites;
import dev.haversack.bench.suite.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Haversack beside other solvers, on the same instances and cores. */
@Command(name = "peers", description = "Haversack beside SCIP, HiGHS, CP-SAT and OR-Tools' KnapsackSolver.")
public final class PeersCommand implements Callable<Integer> {
    @Mixin
    final Suites suites = new Suites("panel");

    @Mixin
    final WarmUp warmUp = new WarmUp();

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "TIME",
            defaultValue = "10ms,100ms,1s",
            description = "Haversack's time limits.")
    List<Duration> limits = List.of();

    @Option(
            names = "--peer-limits",
            split = ",",
            paramLabel = "TIME",
            defaultValue = "1s,10s",
            description = "The peers' time limits.")
    List<Duration> peerLimits = List.of();

    @Option(names = "--peers", split = ",", paramLabel = "PEER", description = "The peers to run.")
    List<Peer> peers = List.of(Peer.values());

    @Option(names = "--threads", paramLabel = "N", description = "The cores that each solver may use.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--one-at-a-time",
            description = "Leave the other cores idle while a single-threaded peer runs, instead of running it on"
                    + " one instance a core.")
    boolean oneAtATime;

    @Option(
            names = "--peer-memory",
            paramLabel = "MB",
            description = "Kill a peer whose resident memory passes this (on Linux).")
    long peerMegabytes = PeerRunner.DEFAULT_MEGABYTES;

    @Option(names = "--by-set", description = "Also show each set or family apart.")
    boolean bySet;

    private final Comparison comparison = new Comparison();

    /** Notes that arise during the run. */
    private final Set<String> remarks = new LinkedHashSet<>();

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        output.open();
        List<Instance> instances = suites.load();
        List<Run> ours = runHaversack(instances);
        comparison.add(label("Haversack", threads), ours);
        output.csv("peers-runs", comparison.runs());
        for (Peer peer : peers) {
            List<Run> theirs = runPeer(peer, instances);
            // Written after each peer, so that a run which is cut short keeps what it has measured.
            output.csv("peers-runs", comparison.runs());
            checkProofs(ours, theirs, peer);
        }
        if (bySet) {
            output.summary("peers-sets", comparison.bySet(), List.of("Suite " + suites.name() + "."));
        }
        output.summary(
                "peers",
                comparison.summary(),
                Stream.concat(notes(instances.size()).stream(), remarks.stream())
                        .toList());
        output.plot(
                "peers", comparison.plot(instances.size() + " benchmark instances: lower and further left is better"));
        return 0;
    }

    private List<Run> runHaversack(List<Instance> instances) {
        List<Run> runs = new ArrayList<>();
        try (Solver solver = Solver.create(threads)) {
            warmUp.run(solver, instances);
            for (Duration limit : ascending(limits)) {
                output.progress("Haversack, " + Durations.text(limit) + " s each");
                SolveOptions options = SolveOptions.defaults().withTimeLimit(limit);
                for (Instance instance : instances) {
                    Solution solution = solver.solve(instance.problem(), options);
                    runs.add(new Run(limit, instance.check(solution), solution.hasSelection() ? "" : "no answer"));
                    instance.noteIfRecord(solution).ifPresent(remarks::add);
                }
            }
        }
        return runs;
    }

    private List<Run> runPeer(Peer peer, List<Instance> instances) throws InterruptedException, ExecutionException {
        List<Instance> taken = instances.stream()
                .filter(instance -> peer.takes(instance.model()))
                .toList();
        if (taken.size() < instances.size()) {
            remarks.add("%s sat out %d of the %d instances, which it cannot take."
                    .formatted(peer.label(), instances.size() - taken.size(), instances.size()));
        }
        if (taken.isEmpty()) {
            return List.of();
        }
        int peerThreads = peer.isParallel() ? threads : 1;
        PeerRunner runner = new PeerRunner(peer, oneAtATime ? 1 : threads / peerThreads, peerThreads, peerMegabytes);
        List<Run> runs = runner.run(taken, ascending(peerLimits), output::progress);
        comparison.add(label(peer.label(), peerThreads), runs);
        return runs;
    }

    /** Where the listed value is not the optimum, only a peer's better selection can expose a wrong proof. */
    private static void checkProofs(List<Run> ours, List<Run> theirs, Peer peer) {
        for (Run our : ours) {
            theirs.stream()
                    .map(Run::outcome)
                    .filter(their -> their.instance()
                            .name()
                            .equals(our.outcome().instance().name()))
                    .forEach(their -> our.outcome().checkProofAgainst(their, peer.label()));
        }
    }

    private List<String> notes(int instances) {
        return List.of(
                "Suite %s: %d instances, one run each, gap tolerance 0, every answer checked exactly."
                        .formatted(suites.name(), instances),
                "Hits are best known values reached; short is the mean percent worse, and 100 with no answer.",
                "Total is the sum of the solves' times. Haversack ran in a warm JVM.",
                oneAtATime || threads == 1
                        ? "Every solver ran on one instance at a time."
                        : "Single-threaded peers ran side by side on " + threads + " instances, one a core.",
                "CP-SAT's shorter limits are read off the improvements of its longest run.",
                "A peer that crashed, passed %d MB or overran by 2 s keeps its answer from the shorter limit, if any."
                        .formatted(peerMegabytes));
    }

    private static String label(String solver, int threads) {
        return solver + ", " + threads + (threads == 1 ? " thread" : " threads");
    }

    private static List<Duration> ascending(List<Duration> limits) {
        return limits.stream().distinct().sorted().toList();
    }
}
