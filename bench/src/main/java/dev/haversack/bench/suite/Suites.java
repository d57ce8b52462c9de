package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.Option;

/** The {@code --suite} and {@code --data} options, and the instances that they name. Mix it into a command. */
public final class Suites {
    private static final String INDEX = "best-known.tsv";
    private static final CSVFormat TSV = CSVFormat.TDF.builder().setHeader().get();

    @Option(
            names = "--suite",
            paramLabel = "NAMES",
            description = "orlib, panel (every tenth of those), gk, sac94, or sets and instances: 10.250,30.500-07.")
    String names;

    @Option(names = "--data", paramLabel = "FOLDER", description = "Holds the benchmark files and " + INDEX + ".")
    Path data = Path.of(System.getenv().getOrDefault("HAVERSACK_ROOT", ""), "../shared/data")
            .normalize();

    /** A line of the index: where an instance is, and what is known of it. */
    private record Entry(String name, String file, int index, long bestKnown, double lpBound) {
        static Entry of(CSVRecord row) {
            return new Entry(
                    row.get("name"),
                    row.get("file"),
                    Integer.parseInt(row.get("index")),
                    Long.parseLong(row.get("best_known")),
                    Double.parseDouble(row.get("lp_bound")));
        }

        String collection() {
            return file.replaceFirst("/.*", "");
        }

        String group() {
            return collection().equals("orlib") ? name.replaceFirst("-.*", "") : collection();
        }

        boolean isIn(String suite) {
            return suite.equals("panel")
                    ? collection().equals("orlib") && index % 10 == 0
                    : suite.equals(name) || suite.equals(group()) || suite.equals(collection());
        }
    }

    public Suites(String defaultNames) {
        names = defaultNames;
    }

    public String name() {
        return names;
    }

    /** At least one instance, in the order of the index. */
    public List<Instance> load() {
        List<Entry> entries = readIndex();
        List<String> suites = List.of(names.split(",", -1));
        for (String suite : suites) {
            if (entries.stream().noneMatch(entry -> entry.isIn(suite))) {
                throw new IllegalArgumentException(
                        "--suite: no suite, set or instance in " + data.resolve(INDEX) + " is named '" + suite + "'");
            }
        }
        Map<String, List<NamedProblem>> files = new HashMap<>();
        return entries.stream()
                .filter(entry -> suites.stream().anyMatch(entry::isIn))
                .map(entry -> instance(entry, files.computeIfAbsent(entry.file(), this::readProblems)))
                .toList();
    }

    private List<Entry> readIndex() {
        Path index = data.resolve(INDEX);
        if (!Files.isRegularFile(index)) {
            throw new IllegalArgumentException(index + " is missing; name the folder of benchmark files with --data");
        }
        try (CSVParser rows = TSV.parse(Files.newBufferedReader(index))) {
            try {
                return rows.stream().map(Entry::of).toList();
            } catch (IllegalArgumentException e) {
                throw new InputException(index.toString(), rows.getCurrentLineNumber(), "bad row: " + e.getMessage());
            }
        } catch (IOException e) {
            throw new InputException(index.toString(), 0, e.toString());
        }
    }

    private List<NamedProblem> readProblems(String file) {
        return Formats.read(data.resolve(file), ReadOptions.defaults());
    }

    private Instance instance(Entry entry, List<NamedProblem> problems) {
        if (entry.index() < 0 || entry.index() >= problems.size()) {
            throw new InputException(data.resolve(entry.file()).toString(), 0, "it has no instance " + entry.index());
        }
        Knapsack problem = problems.get(entry.index()).knapsack();
        return new Instance(
                entry.name(), entry.group(), problem, Numbers.of(problem), entry.bestKnown(), entry.lpBound());
    }
}
