package dev.haversack.formats.io;

import dev.haversack.Solution;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.json.JsonObject;
import dev.haversack.formats.json.JsonResults;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Results as lines of JSON, and stored results read back. {@link ResultFile} stores them. */
public final class Results {
    private static final int HEAD = 1 << 12;

    private Results() {}

    /**
     * {@return a result as one line of ASCII JSON, in the problem's own terms, with no line end}
     *
     * @param problem the problem
     * @param solution a solution of its knapsack
     */
    public static String toJson(NamedProblem problem, Solution solution) {
        Outcome outcome = new Outcome(problem, solution);
        int[] selected = outcome.selected();
        JsonObject json = new JsonObject()
                .text("name", problem.name())
                .text("status", outcome.status())
                .text("stop_reason", outcome.stopReason())
                .number("profit", outcome.profit())
                .number("bound", outcome.bound())
                .number("gap", outcome.gap())
                .numbers("selected", selected);
        if (!problem.itemNames().isEmpty()) {
            List<String> names = new ArrayList<>();
            for (int item : selected) {
                names.add(problem.itemNames().get(item));
            }
            json.texts("selected_names", names);
        }
        if (problem.terms().minimises()) {
            json.text("sense", "minimise");
        }
        if (!problem.warnings().isEmpty()) {
            json.texts("warnings", problem.warnings());
        }
        return json.number("seconds", outcome.seconds())
                .number("seconds_to_best", outcome.secondsToBest())
                .number("format_version", JsonObject.FORMAT_VERSION)
                .toString();
    }

    /**
     * {@return the line of JSON that stands in for a result when a record is bad, with no line end}
     *
     * @param fault what was wrong
     */
    public static String toJson(InputException fault) {
        return new JsonObject()
                .text("name", fault.recordName().orElse(fault.file()))
                .text("status", "error")
                .text("error", String.valueOf(fault.getMessage()))
                .number("format_version", JsonObject.FORMAT_VERSION)
                .toString();
    }

    /**
     * Reads what {@link ResultFile} or {@link #toJson(NamedProblem, Solution)} wrote, or a JSON array of item numbers.
     *
     * @param file the file
     * @return at least one result, in the file's order and without its error records
     * @throws InputException if the file is at fault or cannot be read
     */
    public static List<StoredResult> read(Path file) {
        try (Source source = Source.open(file, null)) {
            String head = source.head(HEAD).strip();
            List<StoredResult> results = List.of();
            if (!head.isEmpty()) {
                results = CsvResults.isHeader(head) ? CsvResults.read(source) : JsonResults.read(source);
            }
            if (results.isEmpty()) {
                throw source.error(0, "the file holds no result");
            }
            return results;
        }
    }

    /**
     * Finds a problem's result: by its name, or else by its name without the directory. The only result of a file also
     * serves a problem of another name, unless both are numbered instances and the numbers differ.
     *
     * @param results the results of one file
     * @param problem the problem
     * @return the first result that matches, if any
     */
    public static Optional<StoredResult> find(List<StoredResult> results, NamedProblem problem) {
        Optional<StoredResult> named = first(results, problem, UnaryOperator.identity())
                .or(() -> first(results, problem, ControlCharacters::spell))
                .or(() -> first(results, problem, name -> name.replaceFirst("(?s)^.*[/\\\\]", "")));
        if (named.isPresent() || results.size() != 1) {
            return named;
        }
        String stored = instance(results.getFirst().name());
        String wanted = instance(problem.name());
        return Optional.of(results.getFirst())
                .filter(r -> stored.isEmpty() || wanted.isEmpty() || stored.equals(wanted));
    }

    private static Optional<StoredResult> first(
            List<StoredResult> results, NamedProblem problem, UnaryOperator<String> key) {
        String wanted = key.apply(problem.name());
        return results.stream().filter(r -> key.apply(r.name()).equals(wanted)).findFirst();
    }

    private static String instance(String name) {
        String suffix = name.substring(Math.max(name.lastIndexOf('#'), 0));
        return suffix.matches("#\\d+") ? suffix : "";
    }
}
