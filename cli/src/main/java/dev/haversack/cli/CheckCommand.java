package dev.haversack.cli;

import dev.haversack.cli.options.InputOptions;
import dev.haversack.cli.result.Selection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import dev.haversack.cli.terminal.Summary;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Verify a selection against a problem, exactly.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = """

                Examples:
                  haversack check examples/ten-items.txt --selected 0,1,2,7,9
                  haversack check examples/capital-budget.csv --selected 'Solar roof,Heat recovery'
                  haversack check mknapcb1.txt results.json --instance 0-4

                The exit status is 1 if a constraint is broken or a stated profit is wrong.""")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The problems, or - for standard input.")
    private Path file = InputOptions.STANDARD_INPUT;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULTS",
            description = "What solve's --output or --json wrote, or a JSON array of item numbers.")
    private @Nullable Path results;

    @Option(
            names = "--selected",
            paramLabel = "LIST",
            description = "Instead of RESULTS: item names, or numbers from 0, with commas between.")
    private @Nullable String selected;

    @Mixin
    private InputOptions input = new InputOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<NamedProblem> problems = input.readAll(List.of(file), terminal.in());
        boolean valid = true;
        if (selected != null && results == null) {
            valid = checkListed(problems, selected);
        } else if (results != null && selected == null) {
            List<StoredResult> saved = Results.read(results);
            for (NamedProblem problem : problems) {
                valid &= check(problem, savedFor(problem, saved, results));
            }
        } else {
            throw new IllegalArgumentException("check needs either a file of results or --selected LIST");
        }
        return valid ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static StoredResult savedFor(NamedProblem problem, List<StoredResult> saved, Path results) {
        String reason = "there is no result for " + problem.name() + "; --instance picks the problems to check";
        return Results.find(saved, problem).orElseThrow(() -> new InputException(results.toString(), 0, reason));
    }

    private boolean checkListed(List<NamedProblem> problems, String list) throws IOException {
        if (problems.size() != 1) {
            throw new IllegalArgumentException(
                    file + " holds " + problems.size() + " problems; pick one for --selected with --instance");
        }
        NamedProblem problem = problems.getFirst();
        List<String> words = Arrays.stream(list.split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
        // Names come first, because a table may well name its items 1, 2, 3.
        boolean numbers = words.stream().allMatch(word -> word.matches("\\d{1,9}"))
                && words.stream().noneMatch(problem.itemNames()::contains);
        int[] items = numbers ? words.stream().mapToInt(Integer::parseInt).toArray() : new int[0];
        return check(problem, StoredResult.of("--selected", "", items, numbers ? List.of() : words));
    }

    private boolean check(NamedProblem problem, StoredResult claim) throws IOException {
        terminal.warn(problem);
        Selection selection = new Selection(problem, claim.selectionFor(problem));
        List<String> faults = new ArrayList<>();
        claim.profit()
                .filter(stated -> stated.compareTo(selection.value()) != 0)
                .ifPresent(stated -> faults.add("the result states a " + selection.valueLabel() + " of " + stated));
        for (Usage usage : selection.usages()) {
            if (usage.spare().signum() < 0) {
                faults.add("constraint " + usage.name() + " is " + (usage.atLeast() ? "under" : "over")
                        + " its limit by " + Text.number(usage.spare().negate()));
            }
        }
        terminal.print(Summary.of(selection, faults));
        return faults.isEmpty();
    }
}
