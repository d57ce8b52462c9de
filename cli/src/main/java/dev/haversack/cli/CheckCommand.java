package dev.haversack.cli;

import dev.haversack.Knapsack;
import dev.haversack.cli.options.InputOptions;
import dev.haversack.cli.options.ToleranceOption;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.terminal.Summary;
import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.io.Results;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
                  haversack check model.lp --selected bolts=12,frame

                The exit status is 1 if a rule is broken, a stated profit is wrong or two ranks are the same
                selection. Otherwise it is 3 if a result has no selection to check.""")
final class CheckCommand implements Callable<Integer> {

    private final Terminal terminal;
    private boolean invalid;
    private boolean lacksSelection;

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
            description =
                    "Instead of RESULTS: item names, or numbers from 0, with commas between. ITEM=N gives a quantity."
                            + " A name may hold commas; quote it if that is ambiguous.")
    private @Nullable String selected;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ToleranceOption tolerance = new ToleranceOption();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<NamedProblem> problems = input.readAll(List.of(file), terminal.in());
        if (selected != null && results == null) {
            if (problems.size() != 1) {
                throw new IllegalArgumentException(
                        file + " holds " + problems.size() + " problems; pick one for --selected with --instance");
            }
            check(problems.getFirst(), List.of(ListedItems.of(problems.getFirst(), selected)));
        } else if (results != null && selected == null) {
            List<StoredResult> saved = Results.read(results);
            for (NamedProblem problem : problems) {
                check(problem, savedFor(problem, saved, results));
            }
        } else {
            throw new IllegalArgumentException("check needs either a file of results or --selected LIST");
        }
        return invalid ? ExitCode.SOFTWARE : lacksSelection ? Main.NO_SELECTION : ExitCode.OK;
    }

    private static List<StoredResult> savedFor(NamedProblem problem, List<StoredResult> saved, Path results) {
        List<StoredResult> found = Results.findRanked(saved, problem);
        if (found.isEmpty()) {
            String reason = "there is no result for " + problem.name() + "; --instance picks the problems to check";
            throw new InputException(results.toString(), 0, reason);
        }
        return found;
    }

    private void check(NamedProblem problem, List<StoredResult> claims) throws IOException {
        terminal.warn(problem);
        Knapsack tolerant = tolerance.applyTo(problem.knapsack());
        Map<Map<Integer, Long>, Integer> ranks = new HashMap<>();
        for (StoredResult claim : claims) {
            if (!claim.hasSelection()) {
                lacksSelection = true;
                terminal.print(List.of(problem.name() + ": the result has no selection to check", ""));
                continue;
            }
            NamedSelection selection =
                    new NamedSelection(problem, claim.selectionFor(problem), claim.quantitiesFor(problem));
            List<String> faults = new ArrayList<>();
            claim.profit()
                    .filter(stated -> stated.compareTo(selection.value()) != 0)
                    .ifPresent(stated -> faults.add("the result states a " + selection.valueLabel() + " of " + stated));
            for (int item : problem.steps().keySet()) {
                BigDecimal stated = claim.values().get(selection.itemName(item));
                if (stated != null && stated.compareTo(selection.amount(item)) != 0) {
                    faults.add(selection.itemName(item) + " is " + stated
                            + ", which lies between its steps and cannot be checked");
                }
            }
            Integer earlier = ranks.putIfAbsent(quantitiesByItem(selection), claim.rank());
            if (earlier != null) {
                faults.add("this is the same selection as rank " + earlier);
            }
            if (!tolerant.fits(claim.selectionFor(problem), claim.quantitiesFor(problem))) {
                faults.addAll(selection.faults());
            }
            terminal.print(Summary.of(selection, claim.rank(), faults));
            invalid |= !faults.isEmpty();
        }
    }

    private static Map<Integer, Long> quantitiesByItem(NamedSelection selection) {
        return Arrays.stream(selection.chosen())
                .filter(item -> selection.quantity(item) != 0)
                .boxed()
                .collect(Collectors.toMap(item -> item, selection::quantity));
    }
}
