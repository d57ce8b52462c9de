package dev.haversack.formats.workbook;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.model.Constraint;
import dev.haversack.formats.table.grid.Workbook;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads a workbook as the model of Excel's Solver, or chooses between that and its table. */
public final class SolverReader {
    private final Source source;
    private final ReadOptions options;
    private final Parts parts;
    private final List<String> modelled;

    private SolverReader(Source source, byte[] bytes, ReadOptions options) {
        this.source = source;
        this.options = options;
        try {
            Workbook.checkSize(Source.of(source.name(), bytes));
            parts = new Parts(bytes);
            modelled = parts.names().stream()
                    .filter(name -> name.name().equalsIgnoreCase("solver_adj"))
                    .map(name -> parts.sheets().get(Math.max(name.sheet(), 0)))
                    .filter(sheet ->
                            options.sheet().map(String::strip).orElse(sheet).equalsIgnoreCase(sheet))
                    .toList();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(source);
        }
    }

    public static NamedProblem read(Source source, ReadOptions options) {
        return new SolverReader(source, source.bytes(), options).model();
    }

    /**
     * The workbook's table, with a warning if its model differs. If it has no table, and the options name no column, its
     * model.
     *
     * @param adjusted gives a model the capacities and rules of the options
     */
    public static NamedProblem tableOrModel(
            Source source,
            ReadOptions options,
            Function<Source, NamedProblem> asTable,
            UnaryOperator<NamedProblem> adjusted) {
        if (!source.isZip()) {
            return asTable.apply(source);
        }
        byte[] bytes = source.bytes();
        NamedProblem table;
        try {
            table = asTable.apply(Source.of(source.name(), bytes));
        } catch (InputException noTable) {
            if (namesColumns(options) || !Workbook.hasSolverModel(bytes)) {
                throw noTable;
            }
            SolverReader reader = new SolverReader(source, bytes, options);
            if (reader.modelled.isEmpty()) {
                throw noTable;
            }
            return adjusted.apply(reader.model());
        }
        if (!Workbook.hasSolverModel(bytes)
                || agrees(table, () -> adjusted.apply(new SolverReader(source, bytes, options).model()))) {
            return table;
        }
        return table.withWarnings(Stream.concat(
                        table.warnings().stream(),
                        Stream.of(
                                "The workbook was read as a table, but it also holds a Solver model, which may differ. To solve that, give --format solver."))
                .toList());
    }

    private static boolean namesColumns(ReadOptions options) {
        return options.profitColumn().isPresent()
                || options.tieBreak().isPresent()
                || options.capacitiesFile().isPresent()
                || Stream.of(ReadOptions.Role.values())
                        .anyMatch(role -> !options.columns(role).isEmpty());
    }

    private static boolean agrees(NamedProblem table, Supplier<NamedProblem> model) {
        try {
            return numbersOf(table.knapsack()).equals(numbersOf(model.get().knapsack()));
        } catch (InputException unread) {
            return false;
        }
    }

    /** All that a problem says, whatever the order of its constraints. */
    private static Set<List<?>> numbersOf(Knapsack problem) {
        Set<List<?>> all = new HashSet<>();
        all.add(List.of(problem.minimises(), problem.constant().stripTrailingZeros()));
        for (int item = 0; item < problem.items(); item++) {
            all.add(List.of(
                    item,
                    problem.profit(item).stripTrailingZeros(),
                    problem.minQuantity(item),
                    problem.maxQuantity(item)));
        }
        for (Constraint row : Constraint.allOf(problem)) {
            all.add(List.of(
                    Arrays.toString(row.items()),
                    Stream.of(row.weights()).map(BigDecimal::stripTrailingZeros).toList(),
                    Optional.ofNullable(row.lower()).map(BigDecimal::stripTrailingZeros),
                    Optional.ofNullable(row.upper()).map(BigDecimal::stripTrailingZeros)));
        }
        return all;
    }

    private NamedProblem model() {
        if (modelled.size() != 1) {
            throw source.error(
                    0,
                    modelled.isEmpty()
                            ? options.sheet()
                                            .map(sheet -> "no sheet " + quote(sheet))
                                            .orElse("no sheet") + " holds a Solver model"
                            : "several sheets hold a Solver model; choose one of " + quoteAll(modelled)
                                    + " with --sheet NAME");
        }
        String place = "the Solver model of sheet " + quote(modelled.getFirst()) + ": ";
        try {
            return new SolverModel(source.name(), parts, modelled.getFirst()).read();
        } catch (IOException | IndexOutOfBoundsException e) {
            throw damaged(source);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw source.error(0, place + e.getMessage());
        } catch (StackOverflowError endless) {
            throw source.error(
                    0, place + "its formulas or names refer to each other in too long a chain, or in a circle");
        }
    }

    private static InputException damaged(Source source) {
        return source.error(0, "the workbook is damaged, or is not .xlsx; save it again as .xlsx");
    }
}
