package dev.haversack.bench.suite;

import dev.haversack.bench.families.ProblemFiles;
import dev.haversack.formats.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The instances of a data folder: the plain ones that its own table lists, then those of its folder of models. */
final class Index {
    static final String TABLE = "best-known.tsv";

    private static final String MODELS = "models";
    private static final String PANEL = "-panel";
    private static final CSVFormat TSV = CSVFormat.TDF.builder().setHeader().get();

    private final Path data;
    private final ProblemFiles files = new ProblemFiles();

    Index(Path data) {
        this.data = data;
    }

    List<Entry> entries() {
        Path plain = data.resolve(TABLE);
        Path models = data.resolve(MODELS).resolve(TABLE);
        if (!Files.isRegularFile(plain) && !Files.isRegularFile(models)) {
            throw new IllegalArgumentException(plain + " is missing; name the folder of benchmark files with --data");
        }
        return Stream.concat(read(plain, this::plainEntry).stream(), modelEntries(models).stream())
                .toList();
    }

    /** A family in which no instance is marked is its own panel. */
    private List<Entry> modelEntries(Path table) {
        List<Entry> entries = read(table, this::modelEntry);
        Set<String> marked =
                entries.stream().flatMap(entry -> entry.suites().stream()).collect(Collectors.toSet());
        return entries.stream()
                .map(entry -> marked.contains(entry.group() + PANEL) ? entry : entry.alsoIn(entry.group() + PANEL))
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
                () -> files.read(data.resolve(file), index));
    }

    private Entry modelEntry(CSVRecord row) {
        String family = row.get("family");
        String file = row.get("file");
        String part = row.get("part");
        return new Entry(
                row.get("name"),
                family,
                row.get("panel").isEmpty() ? Set.of(MODELS) : Set.of(MODELS, MODELS + PANEL, family + PANEL),
                new BigDecimal(row.get("best_known")),
                Double.NaN,
                () -> files.ofFamily(
                        family, data.resolve(MODELS).resolve(family).resolve(file), part));
    }
}
