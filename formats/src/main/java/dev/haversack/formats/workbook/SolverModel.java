package dev.haversack.formats.workbook;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.Constraint;
import dev.haversack.formats.model.Steps;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the model that Excel's Solver keeps in the defined names of one sheet. */
final class SolverModel {
    private static final int AT_MOST = 1;
    private static final int EQUAL = 2;
    private static final int AT_LEAST = 3;
    private static final int WHOLE = 4;
    private static final int BINARY = 5;
    private static final int MINIMISE = 2;
    private static final int REACH = 3;
    private static final String ROUNDED =
            "The objective has a quotient that is no finite decimal, and was rounded to 16 digits. To avoid that, multiply it by the divisor.";

    private final String file;
    private final Sheets sheets;
    private final Evaluator evaluator;
    private final Evaluator.Place home;
    private final Map<Address, Variable> variables = new LinkedHashMap<>();
    private final List<Variable> byNumber = new ArrayList<>();
    private final List<Constraint> rows = new ArrayList<>();
    private final List<String> rowNames = new ArrayList<>();

    /** A null bound is infinite. */
    private static final class Variable {
        final Address cell;
        final String label;
        boolean whole;

        @Nullable
        BigDecimal lower;

        @Nullable
        BigDecimal upper;

        Variable(Address cell, String label) {
            this.cell = cell;
            this.label = label;
        }

        void narrow(@Nullable BigDecimal least, @Nullable BigDecimal most) {
            lower = lower == null || least == null ? (lower == null ? least : lower) : lower.max(least);
            upper = upper == null || most == null ? (upper == null ? most : upper) : upper.min(most);
        }
    }

    SolverModel(String file, Parts parts, String sheet) throws IOException {
        this.file = file;
        sheets = new Sheets(parts);
        evaluator = new Evaluator(file, parts, sheets);
        home = new Evaluator.Place(sheet, 0, 0);
    }

    NamedProblem read() {
        areas(required("solver_adj")).forEach(this::declare);
        // Names past this count are left over from deleted constraints.
        for (int number = 1; number <= setting("solver_num", 0); number++) {
            addConstraint(number);
        }
        if (setting("solver_neg", 2) == 1) {
            byNumber.stream()
                    .filter(variable -> variable.lower == null)
                    .forEach(variable -> variable.lower = BigDecimal.ZERO);
        }
        Optional<Address> goal =
                defined("solver_opt").map(formula -> areas(formula).getFirst().first());
        Affine objective = goal.map(this::numberIn).orElse(Value.of(false));
        if (goal.isPresent() && setting("solver_typ", 1) == REACH) {
            Affine target = evaluator.evaluate(required("solver_val"), home).number();
            addRow(
                    goal.get().reference() + " = " + Decimals.format(target.fixed()),
                    objective.plus(target.negated()),
                    EQUAL);
        }
        return build(objective)
                .withObjectiveName(goal.map(cell -> Labels.beside(sheets, cell)).orElse(""));
    }

    private void declare(Area area) {
        Function<Address, String> labels = Labels.ofVariables(sheets, area);
        area.cells().filter(cell -> !variables.containsKey(cell)).forEach(cell -> {
            Variable variable = new Variable(cell, labels.apply(cell));
            evaluator.declare(cell, byNumber.size());
            variables.put(cell, variable);
            byNumber.add(variable);
        });
    }

    private void addConstraint(int number) {
        int relation = setting("solver_rel" + number, 0);
        List<Address> cells = areas(required("solver_lhs" + number)).stream()
                .flatMap(Area::cells)
                .toList();
        if (relation == WHOLE || relation == BINARY) {
            cells.forEach(cell -> makeWhole(cell, relation == BINARY));
            return;
        }
        if (relation < AT_MOST || relation > AT_LEAST) {
            throw evaluator.fault(cells.getFirst(), "its constraint is not one of <=, =, >=, int and bin");
        }
        try {
            List<Value> limits = evaluator
                    .evaluate(required("solver_rhs" + number), home)
                    .block()
                    .cells();
            if (limits.size() != 1 && limits.size() != cells.size()) {
                throw new IllegalArgumentException("the two sides of its constraint differ in size");
            }
            for (int k = 0; k < cells.size(); k++) {
                limit(
                        cells.get(k),
                        relation,
                        limits.get(limits.size() == 1 ? 0 : k).number());
            }
        } catch (IllegalArgumentException e) {
            throw evaluator.fault(cells.getFirst(), String.valueOf(e.getMessage()));
        }
    }

    private void makeWhole(Address cell, boolean binary) {
        Variable variable = variables.get(cell);
        if (variable == null) {
            throw evaluator.fault(cell, "it must be whole or binary, but is no variable");
        }
        variable.whole = true;
        variable.narrow(binary ? BigDecimal.ZERO : null, binary ? BigDecimal.ONE : null);
    }

    private void limit(Address cell, int relation, Affine limit) {
        Variable variable = variables.get(cell);
        if (variable != null && limit.isFixed()) {
            variable.narrow(relation == AT_MOST ? null : limit.fixed(), relation == AT_LEAST ? null : limit.fixed());
        } else {
            String label = Labels.beside(sheets, cell);
            addRow(
                    label.isEmpty() ? cell.reference() : label + " (" + cell.reference() + ")",
                    numberIn(cell).plus(limit.negated()),
                    relation);
        }
    }

    /** Sets a function against 0, so that its denominator drops out. */
    private void addRow(String name, Affine difference, int relation) {
        BigDecimal limit = difference.constant().negate();
        rows.add(new Constraint(
                difference.weights().keySet().stream()
                        .mapToInt(Integer::intValue)
                        .toArray(),
                difference.weights().values().toArray(BigDecimal[]::new),
                relation == AT_MOST ? null : limit,
                relation == AT_LEAST ? null : limit));
        rowNames.add(name);
    }

    private Affine numberIn(Address cell) {
        try {
            return evaluator.valueOf(new Area(cell, cell)).number();
        } catch (IllegalArgumentException e) {
            throw evaluator.fault(cell, String.valueOf(e.getMessage()));
        }
    }

    private NamedProblem build(Affine objective) {
        Steps steps = new Steps(
                IntStream.range(0, byNumber.size())
                        .filter(item -> !byNumber.get(item).whole)
                        .mapToObj(item -> new Steps.Continuous(
                                item,
                                byNumber.get(item).cell.reference(),
                                byNumber.get(item).lower,
                                byNumber.get(item).upper))
                        .toList(),
                rows,
                rowNames);
        BigDecimal[] values = new BigDecimal[byNumber.size()];
        Arrays.setAll(
                values,
                item -> steps.perStep(item, objective.share(objective.weights().getOrDefault(item, BigDecimal.ZERO))));
        KnapsackBuilder builder =
                setting("solver_typ", 1) == MINIMISE ? Knapsack.minimise(values) : Knapsack.maximise(values);
        for (int item = 0; item < values.length; item++) {
            builder.quantity(item, quantity(steps, item, -1), quantity(steps, item, 1));
        }
        IntStream.range(0, rows.size())
                .forEach(row -> steps.inSteps(rows.get(row)).addTo(builder, rowNames.get(row)));
        List<String> names = itemNames();
        return NamedProblem.of(
                        file,
                        builder.constant(objective.share(objective.constant()))
                                .itemNames(names)
                                .build())
                .withItemNames(names)
                .withConstraintNames(rowNames)
                .withSteps(steps.sizes())
                .withWarnings(objective.hasExactShares() ? List.of() : List.of(ROUNDED))
                .withNotes(List.of("Read as the Solver model of the sheet " + quote(home.sheet()) + "."));
    }

    private long quantity(Steps steps, int item, int direction) {
        Variable variable = byNumber.get(item);
        BigDecimal bound = direction > 0 ? variable.upper : variable.lower;
        if (!variable.whole) {
            return steps.limit(item, direction);
        }
        return bound == null
                ? direction * Knapsack.UNLIMITED
                : Decimals.quantity(
                        bound.setScale(0, direction > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING),
                        "a bound of " + variable.cell.reference());
    }

    /** A label that is shared, or missing, gets the cell's address. */
    private List<String> itemNames() {
        Map<String, Long> uses =
                byNumber.stream().collect(Collectors.groupingBy(variable -> variable.label, Collectors.counting()));
        return byNumber.stream()
                .map(variable -> variable.label.isEmpty()
                        ? variable.cell.reference()
                        : uses.getOrDefault(variable.label, 0L) == 1
                                ? variable.label
                                : variable.label + " (" + variable.cell.reference() + ")")
                .toList();
    }

    private List<Area> areas(String formula) {
        List<Area> areas = new ArrayList<>();
        for (FormulaTokens.Token token : FormulaTokens.of(formula)) {
            if (token.kind() == FormulaTokens.Kind.REFERENCE) {
                areas.add(evaluator.areaOf(token, home));
            } else if (token.kind() == FormulaTokens.Kind.NAME
                    && evaluator.definition(token, home).isPresent()) {
                areas.addAll(areas(evaluator.definition(token, home).orElseThrow()));
            } else if (!token.text().equals(",")) {
                throw new IllegalArgumentException(
                        "the model refers to " + quote(formula) + ", which is no range of cells");
            }
        }
        return areas;
    }

    private Optional<String> defined(String name) {
        return evaluator
                .definition(new FormulaTokens.Token(FormulaTokens.Kind.NAME, "", name), home)
                .filter(formula -> !formula.isBlank());
    }

    private String required(String name) {
        return defined(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the model lacks " + name + "; open it in Solver and save it again"));
    }

    private int setting(String name, int otherwise) {
        return defined(name)
                .map(formula ->
                        evaluator.evaluate(formula, home).number().fixed().intValue())
                .orElse(otherwise);
    }
}
