package dev.haversack.formats.rules;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Durations;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rules that the options give, in the language that docs/rules.md describes. */
public final class GivenRules {
    private final List<Rule> rules = new ArrayList<>();

    private GivenRules() {}

    /** Reads the files of rules first, and refuses whatever is a mistake for any problem. */
    public static GivenRules of(ReadOptions options) {
        GivenRules all = new GivenRules();
        for (Path file : options.rulesFiles()) {
            all.read(file, options);
        }
        for (String text : options.rules()) {
            all.rules.addAll(Rule.parse(new RuleText(text, "--rule", 0)));
        }
        return all;
    }

    private void read(Path file, ReadOptions options) {
        try (Source source = Source.open(file, options.encoding().orElse(null))) {
            List<String> lines = Source.decode(source.bytes()).lines().toList();
            if (lines.isEmpty() && !Files.isRegularFile(file)) {
                throw source.error(0, "there are no rules here; a pipe can be read only once, so use a file");
            }
            for (int line = 0; line < lines.size(); line++) {
                Phrase phrase = Phrase.of(new RuleText(lines.get(line), source.name(), line + 1));
                if (!phrase.isEmpty()) {
                    String uncommented = lines.get(line).substring(0, phrase.end());
                    rules.addAll(Rule.parse(new RuleText(uncommented, source.name(), line + 1)));
                }
            }
        }
    }

    public boolean isEmpty() {
        return rules.isEmpty();
    }

    /** Every number that limits a total. */
    public List<BigDecimal> limits() {
        return rules.stream()
                .filter(rule -> rule.kind() == Rule.Kind.TOTAL)
                .flatMap(rule -> rule.range().ends().stream())
                .toList();
    }

    /** The columns whose numbers some rule adds up, ascending. */
    public List<Integer> summedIn(Columns columns) {
        return totals(columns)
                .flatMapToInt(total -> total.summed().stream())
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** The columns that some rule speaks of, ascending. */
    public List<Integer> namedIn(Columns columns) {
        return totals(columns)
                .flatMapToInt(Total::columns)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** The columns whose numbers some filter compares. */
    public List<Integer> comparedIn(Columns columns) {
        return totals(columns).flatMapToInt(Total::compared).distinct().boxed().toList();
    }

    /** The columns that some rule sets against a duration. */
    public List<Integer> timedIn(Columns columns) {
        Stream<Integer> limited = totals(
                        rules.stream().filter(rule -> !rule.durations().isEmpty()), columns)
                .flatMap(total -> total.summed().stream().boxed());
        Stream<Integer> filtered = totals(columns)
                .flatMap(total -> total.filters().stream())
                .filter(filter -> filter.test().comparesNumbers()
                        && Durations.isOne(filter.values().getFirst().text()))
                .map(Filter::column);
        return Stream.concat(limited, filtered).distinct().toList();
    }

    private Stream<Total> totals(Columns columns) {
        return totals(rules.stream(), columns);
    }

    private static Stream<Total> totals(Stream<Rule> some, Columns columns) {
        return some.filter(rule -> rule.kind() == Rule.Kind.TOTAL)
                .flatMap(rule -> Comparison.of(rule, columns).sum().totals());
    }

    public void addTo(Draft draft, Columns columns, ColumnValues values) {
        Constraints constraints = new Constraints(draft, columns, values);
        rules.forEach(constraints::add);
    }

    /** A problem that is no table, under these rules too. An optimum that its file states no longer holds. */
    public NamedProblem applyTo(NamedProblem problem) {
        if (rules.isEmpty()) {
            return problem;
        }
        Draft draft = Draft.of(problem);
        ProblemColumns columns = new ProblemColumns(problem);
        addTo(draft, columns, columns);
        NamedProblem ruled = draft.build();
        return ruled.withNotes(problem.notes())
                .withObjectiveName(problem.objectiveName())
                .withConstants(problem.constants())
                .withSteps(problem.steps())
                .withWarnings(Stream.concat(problem.warnings().stream(), ruled.warnings().stream())
                        .toList());
    }
}
