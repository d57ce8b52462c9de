package dev.haversack.bench.suite;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose instances, and the instances that they name. Mix it into a command. */
public final class Suites {
    @Option(
            names = "--suite",
            paramLabel = "NAMES",
            description = {
                "orlib, panel (every tenth of those), gk, sac94, or sets and instances: 10.250,30.500-07,'500-30-*'.",
                "With rules: mdmkp, mmkp, gap, dckp, sukp, scp, ukp, marketsplit, miplib, jooken, made, or models for"
                        + " all of those; and each as NAME-panel."
            })
    String names;

    @Option(names = "--data", paramLabel = "FOLDER", description = "Holds the benchmark files and " + Index.TABLE + ".")
    Path data = Path.of(System.getenv().getOrDefault("HAVERSACK_ROOT", ""), "../shared/data")
            .normalize();

    @Option(names = "--shuffle", paramLabel = "SEED", description = "Reorder the items and the rows of each instance.")
    @Nullable
    Long shuffle;

    public Suites(String defaultNames) {
        names = defaultNames;
    }

    public String name() {
        return shuffle == null ? names : names + ", shuffled with seed " + shuffle;
    }

    /** At least one instance, in the order of the index. */
    public List<Instance> load() {
        List<Entry> entries = new Index(data).entries();
        List<String> suites = List.of(names.split(",", -1));
        for (String suite : suites) {
            if (entries.stream().noneMatch(entry -> entry.isIn(suite))) {
                throw new IllegalArgumentException(
                        "--suite: no suite, set or instance in " + data + " is named '" + suite + "'");
            }
        }
        return entries.stream()
                .filter(entry -> suites.stream().anyMatch(entry::isIn))
                .map(Entry::load)
                .map(instance -> shuffle == null ? instance : instance.shuffled(shuffle))
                .toList();
    }

    /** For commands that work on {@link Numbers}. */
    public List<Instance> loadPlain() {
        List<Instance> instances = load();
        for (Instance instance : instances) {
            if (!instance.model().isPlain()) {
                throw new IllegalArgumentException("--suite: this command takes only capacities and whole numbers, and "
                        + instance.name() + " has more");
            }
        }
        return instances;
    }
}
