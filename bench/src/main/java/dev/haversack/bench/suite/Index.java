package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.bench.families.Families;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The instances of a data folder: the plain ones that its own table lists, then those of its folder of models. */
final class Index {
    static final String TABLE = "best-known.tsv";

    private static final String MODELS = "models";
    private static final CSVFormat TSV = CSVFormat.TDF
            .builder()
            .setIgnoreSurroundingSpaces(false)
            .setHeader()
            .get();

    private final Path data;
    private final Map<Path, List<NamedProblem>> files = new HashMap<>();

    Index(Path data) {
        this.data = data;
    }

    List<Entry> entries() {
        Path plain = data.resolve(TABLE);
        Path models = data.resolve(MODELS).resolve(TABLE);
        if (!Files.isRegularFile(plain) && !Files.isRegularFile(models)) {
            throw new IllegalArgumentException(plain + " is missing; name the folder of benchmark files with --data");
        }
        return Stream.concat(read(plain, this::plainEntry).stream(), read(models, this::modelEntry).stream())
                .toList();
    }

    private static List<Entry> read(Path table, Function<CSVRecord, Entry> entry) {
        if (!Files.isRegularFile(table)) {
            return List.of();
        }
        try (CSVParser rows = TSV.parse(Files.newBufferedReader(table))) {
            try {
                return rows.stream().map(entry).toList();
            } catch (IllegalArgumentException e) {
                throw new InputException(table.toString(), rows.getCurrentLineNumber(), "bad row: " + e.getMessage());
            }
        } catch (IOException e) {
            throw new InputException(table.toString(), 0, e.toString());
        }
    }

    private Entry plainEntry(CSVRecord row) {
        String name = row.get("name");
        String file = row.get("file");
        int index = Integer.parseInt(row.get("index"));
        String collection = file.replaceFirst("/.*", "");
        boolean orlib = collection.equals("orlib");
        return new Entry(
                name,
                orlib ? name.replaceFirst("-.*", "") : collection,
                orlib && index % 10 == 0 ? Set.of(collection, "panel") : Set.of(collection),
                new BigDecimal(row.get("best_known")),
                Double.parseDouble(row.get("lp_bound")),
                () -> problem(data.resolve(file), index));
    }

    private Entry modelEntry(CSVRecord row) {
        String family = row.get("family");
        String file = row.get("file");
        String part = row.get("part");
        return new Entry(
                row.get("name"),
                family,
                row.get("panel").isEmpty() ? Set.of(MODELS) : Set.of(MODELS, MODELS + "-panel", family + "-panel"),
                new BigDecimal(row.get("best_known")),
                Double.NaN,
                () -> Families.load(data.resolve(MODELS), family, file, part));
    }

    private Knapsack problem(Path file, int index) {
        List<NamedProblem> problems = files.computeIfAbsent(file, _ -> Formats.read(file, ReadOptions.defaults()));
        if (index < 0 || index >= problems.size()) {
            throw new InputException(file.toString(), 0, "it has no instance " + index);
        }
        return problems.get(index).knapsack();
    }
}
