package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.GivenCapacities;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A linear model just as an MPS or LP file gives it, perhaps with continuous variables. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
final class Model {
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final List<ModelRow> rows = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Map<String, BigDecimal> constants = new LinkedHashMap<>();
    final Bounds bounds = new Bounds();
    ModelRow objective = new ModelRow("objective", 0);
    boolean minimises = true;

    private final Lines lines;

    Model(Lines lines) {
        this.lines = lines;
    }

    /** The variable of that name, made on first mention. */
    Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            checkRoom(name, variables.size(), SizeLimits.ITEMS, "variables");
            variable = new Variable(name, variables.size(), lines.number());
            variables.put(name, variable);
        }
        return variable;
    }

    ModelRow addRow(String name, long line) {
        checkRoom(name, rows.size(), SizeLimits.CONSTRAINTS, "rows");
        rows.add(new ModelRow(name, line));
        return rows.getLast();
    }

    private void checkRoom(String name, int count, int most, String things) {
        if (count == most) {
            throw lines.error("there are more than " + most + " " + things + ", which is the limit");
        }
        if (name.length() > SizeLimits.TOKEN) {
            throw lines.error(
                    "the name " + Decimals.quote(name) + " is longer than " + SizeLimits.TOKEN + " characters");
        }
    }

    static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** 1 for a word that spells infinity, -1 if it has a minus, and 0 for anything else. */
    static int signOfInfinity(String text) {
        boolean negative = text.startsWith("-");
        return !isInfinity(negative || text.startsWith("+") ? text.substring(1) : text) ? 0 : negative ? -1 : 1;
    }

    /** Parses a number on the current line. */
    BigDecimal number(String text, String what) {
        return PrintedDoubles.meant(lines.decimal(text, what));
    }

    /** Parses a lower or upper bound, which is null if infinite. */
    @Nullable
    BigDecimal bound(String text, boolean upper, String what) {
        int infinity = signOfInfinity(text);
        if (infinity == 0) {
            return number(text, what);
        }
        if ((infinity < 0) == upper) {
            throw lines.error(what + " is " + text + ", which nothing can meet");
        }
        return null;
    }

    /** The problem that this model states, once the given capacities have replaced its rows' limits. */
    NamedProblem toProblem(String file, Map<String, BigDecimal> capacities) {
        warnings.addAll(bounds.warnings());
        Auxiliaries.remove(this);
        if (!capacities.isEmpty()) {
            replaceLimits(file, capacities);
        }
        rows.forEach(ModelRow::dropInfiniteLimits);
        List<ModelRow> limited = limitedRows();
        List<String> names = limited.stream().map(row -> row.name).toList();
        List<Constraint> constraints =
                limited.stream().map(ModelRow::toConstraint).toList();
        Steps steps;
        Knapsack knapsack;
        try {
            steps = new Steps(continuous(), constraints, names);
            KnapsackBuilder builder = declareVariables(steps);
            for (int row = 0; row < constraints.size(); row++) {
                steps.inSteps(constraints.get(row)).addTo(builder, names.get(row));
            }
            knapsack = builder.build();
        } catch (Steps.Refusal e) {
            throw new InputException(file, variable(e.variable).line, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()));
        }
        return lines.warnOfEncoding(NamedProblem.of(file, knapsack)
                .withItemNames(List.copyOf(variables.keySet()))
                .withConstraintNames(names)
                .withConstants(constants)
                .withSteps(steps.sizes())
                .withNotes(notes)
                .withWarnings(warnings)
                .withTerms(ModelTerms.asWritten(
                        knapsack, limited.stream().map(row -> row.constant).toList())));
    }

    private List<ModelRow> limitedRows() {
        return rows.stream().filter(ModelRow::hasLimit).toList();
    }

    private void replaceLimits(String file, Map<String, BigDecimal> capacities) {
        List<ModelRow> limited = limitedRows();
        List<String> names = limited.stream().map(row -> row.name).toList();
        GivenCapacities.byConstraint(file, capacities, names, names.size())
                .forEach((row, limit) -> limited.get(row).setLimit(limit));
        notes.add(GivenCapacities.note(capacities));
    }

    private List<Steps.Continuous> continuous() {
        return variables.values().stream()
                .filter(Variable::isContinuous)
                .map(variable -> new Steps.Continuous(variable.index, variable.name, variable.end(-1), variable.end(1)))
                .toList();
    }

    private KnapsackBuilder declareVariables(Steps steps) {
        BigDecimal[] costs = new BigDecimal[variables.size()];
        Arrays.fill(costs, BigDecimal.ZERO);
        for (int k = 0; k < objective.variables.size(); k++) {
            int item = objective.variables.get(k).index;
            costs[item] = steps.perStep(item, objective.coefficients.get(k));
        }
        KnapsackBuilder builder = minimises ? Knapsack.minimise(costs) : Knapsack.maximise(costs);
        for (Variable variable : variables.values()) {
            if (variable.isContinuous()) {
                builder.quantity(variable.index, steps.limit(variable.index, -1), steps.limit(variable.index, 1));
            } else {
                builder.quantity(variable.index, quantity(variable, -1), quantity(variable, 1));
            }
        }
        return builder.constant(objective.constant).itemNames(List.copyOf(variables.keySet()));
    }

    private static long quantity(Variable variable, int direction) {
        BigDecimal end = variable.end(direction);
        return end == null
                ? direction * Knapsack.UNLIMITED
                : Decimals.quantity(end, "a bound of variable " + Decimals.quote(variable.name));
    }
}
