package dev.haversack.formats.io;

import dev.haversack.Solution;
import dev.haversack.Status;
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
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
        return toJson(ResultRecord.alone(problem, solution));
    }

    /**
     * {@return several results for one problem, each as {@link #toJson(NamedProblem, Solution)} gives it but with its
     * rank}
     *
     * @param problem the problem
     * @param solutions solutions of its knapsack, best first
     */
    public static List<String> toRankedJson(NamedProblem problem, List<Solution> solutions) {
        return ResultRecord.ranked(problem, solutions).stream()
                .map(Results::toJson)
                .toList();
    }

    static String toJson(ResultRecord result) {
        NamedProblem problem = result.problem();
        Solution solution = result.solution();
        int[] selected = result.selected();
        JsonObject json = new JsonObject().text("name", problem.name());
        if (result.rank() > 0) {
            json.number("rank", result.rank()).number("solutions", result.ranked());
        }
        json.text("status", result.status())
                .text("stop_reason", result.stopReason())
                .number("profit", result.profit())
                .number("bound", result.bound())
                .number("gap", result.gap())
                .numbers("selected", selected);
        if (result.hasQuantities()) {
            json.numbers("quantities", result.quantities());
        }
        if (!problem.itemNames().isEmpty()) {
            List<String> names = new ArrayList<>();
            for (int item : selected) {
                names.add(problem.itemNames().get(item));
            }
            json.texts("selected_names", names);
        }
        if (!problem.steps().isEmpty() && solution.hasSelection()) {
            json.numbers("values", result.values());
        }
        if (solution.status() == Status.INFEASIBLE) {
            json.texts("conflict", solution.conflict());
        }
        if (result.minimises()) {
            json.text("sense", "minimise");
        }
        if (!problem.warnings().isEmpty()) {
            json.texts("warnings", problem.warnings());
        }
        return json.number("seconds", result.seconds())
                .number("seconds_to_best", result.secondsToBest())
                .number("work", result.work())
                .number("format_version", result.formatVersion())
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
                .number("format_version", JsonObject.FIRST_VERSION)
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
     * @return the first result that matches, if any; of ranked ones, the best
     */
    public static Optional<StoredResult> find(List<StoredResult> results, NamedProblem problem) {
        return findRanked(results, problem).stream().findFirst();
    }

    /**
     * Finds a problem's results as {@link #find} does, but with all of them if they are ranked.
     *
     * @param results the results of one file
     * @param problem the problem
     * @return the first match of each rank, best first
     */
    public static List<StoredResult> findRanked(List<StoredResult> results, NamedProblem problem) {
        List<StoredResult> found = named(results, problem.name(), UnaryOperator.identity());
        found = found.isEmpty() ? named(results, problem.name(), ControlCharacters::spell) : found;
        found = found.isEmpty()
                ? named(results, problem.name(), name -> name.replaceFirst("(?s)^.*[/\\\\]", ""))
                : found;
        if (!found.isEmpty() || results.isEmpty()) {
            return found;
        }
        String storedName = results.getFirst().name();
        String stored = instance(storedName);
        String wanted = instance(problem.name());
        found = named(results, storedName, UnaryOperator.identity());
        boolean serves = stored.isEmpty() || wanted.isEmpty() || stored.equals(wanted);
        return serves && found.size() == results.size() ? found : List.of();
    }

    private static List<StoredResult> named(List<StoredResult> results, String name, UnaryOperator<String> key) {
        String wanted = key.apply(name);
        StoredResult first = results.stream()
                .filter(r -> key.apply(r.name()).equals(wanted))
                .findFirst()
                .orElse(null);
        if (first == null || first.rank() == 0) {
            return first == null ? List.of() : List.of(first);
        }
        Map<Integer, StoredResult> byRank = new TreeMap<>();
        results.stream()
                .filter(r -> r.rank() > 0 && r.name().equals(first.name()))
                .forEach(r -> byRank.putIfAbsent(r.rank(), r));
        return List.copyOf(byRank.values());
    }

    private static String instance(String name) {
        String suffix = name.substring(Math.max(name.lastIndexOf('#'), 0));
        return suffix.matches("#\\d+") ? suffix : "";
    }
}
