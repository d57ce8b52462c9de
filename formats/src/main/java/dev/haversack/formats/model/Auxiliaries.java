package dev.haversack.formats.model;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Removes the variables that tools add to say what a format cannot: one that is only a constant, as Pyomo's
 * ONE_VAR_CONSTANT is, and one that is only a row's slack, as GLPK writes a range. The model keeps its meaning exactly.
 */
final class Auxiliaries {
    private final Model model;
    private final @Nullable BigDecimal[] constants;
    private final int[] mentions;
    private final boolean[] inObjective;
    private final boolean[] sharesRow;

    private Auxiliaries(Model model) {
        this.model = model;
        constants = new BigDecimal[model.variables.size()];
        mentions = new int[constants.length];
        inObjective = new boolean[constants.length];
        sharesRow = new boolean[constants.length];
    }

    static void remove(Model model) {
        if (model.variables.values().stream().anyMatch(variable -> !variable.integer)) {
            Auxiliaries auxiliaries = new Auxiliaries(model);
            auxiliaries.findSharedRows();
            auxiliaries.findConstants();
            auxiliaries.countMentions();
            model.rows.forEach(auxiliaries::absorb);
            auxiliaries.absorb(model.objective);
            auxiliaries.renumber();
        }
    }

    private void findSharedRows() {
        for (ModelRow row : model.rows) {
            if (row.hasLimit() && row.variablesInUse().count() > 1) {
                row.variablesInUse().forEach(variable -> sharesRow[variable.index] = true);
            }
        }
    }

    private boolean isCandidate(Variable variable) {
        return !variable.integer && !isLockedItem(variable);
    }

    /** Fixed at 0 or 1, a variable that shares a row with others is an item, unless its name says otherwise. */
    private boolean isLockedItem(Variable variable) {
        return variable.fixedValue() != null
                && (variable.allows(0) || variable.allows(1))
                && sharesRow[variable.index]
                && !variable.name.toLowerCase(Locale.ROOT).contains("constant");
    }

    private void findConstants() {
        for (Variable variable : model.variables.values()) {
            constants[variable.index] = isCandidate(variable) ? variable.fixedValue() : null;
        }
        Set<ModelRow> definitions = new HashSet<>();
        for (ModelRow row : model.rows) {
            if (definesConstant(row)) {
                definitions.add(row);
            }
        }
        model.rows.removeIf(definitions::contains);
    }

    /** Takes a variable's value from an equality that holds nothing else. */
    private boolean definesConstant(ModelRow row) {
        if (row.variables.size() != 1 || row.lower == null || !row.isEquality()) {
            return false;
        }
        Variable variable = row.variables.getFirst();
        if (!isCandidate(variable) || constants[variable.index] != null) {
            return false;
        }
        BigDecimal value;
        try {
            value = row.lower.subtract(row.constant).divide(row.coefficients.getFirst());
        } catch (ArithmeticException noExactQuotient) {
            return false;
        }
        // Outside the bounds, the variable stops at one of them, and the row stays as a rule that cannot hold.
        BigDecimal raised = variable.lower == null ? value : value.max(variable.lower);
        boolean tooHigh = variable.upper != null && value.compareTo(variable.upper) > 0;
        constants[variable.index] = tooHigh ? variable.upper : raised;
        return variable.allows(value);
    }

    private void countMentions() {
        for (ModelRow row : model.rows) {
            if (row.hasLimit()) {
                row.variablesInUse().forEach(variable -> mentions[variable.index]++);
            }
        }
        model.objective.variablesInUse().forEach(variable -> inObjective[variable.index] = true);
    }

    private boolean isAuxiliary(Variable variable) {
        boolean hasValues =
                variable.lower == null || variable.upper == null || variable.lower.compareTo(variable.upper) <= 0;
        boolean slack = !inObjective[variable.index] && mentions[variable.index] <= 1 && hasValues;
        return constants[variable.index] != null || (slack && isCandidate(variable));
    }

    /** Moves the row's constants into its own constant, and its slacks into its limits. */
    private void absorb(ModelRow row) {
        int kept = 0;
        for (int k = 0; k < row.variables.size(); k++) {
            Variable variable = row.variables.get(k);
            BigDecimal coefficient = row.coefficients.get(k);
            BigDecimal constant = constants[variable.index];
            if (constant != null) {
                row.constant = row.constant.add(coefficient.multiply(constant));
            } else if (!isAuxiliary(variable)) {
                row.variables.set(kept, variable);
                row.coefficients.set(kept++, coefficient);
            } else if (coefficient.signum() != 0) {
                boolean adds = coefficient.signum() > 0;
                row.lower = less(row.lower, coefficient, adds ? variable.upper : variable.lower);
                row.upper = less(row.upper, coefficient, adds ? variable.lower : variable.upper);
            }
        }
        row.variables.subList(kept, row.variables.size()).clear();
        row.coefficients.subList(kept, row.coefficients.size()).clear();
    }

    private static @Nullable BigDecimal less(
            @Nullable BigDecimal limit, BigDecimal coefficient, @Nullable BigDecimal bound) {
        return limit == null || bound == null ? null : limit.subtract(coefficient.multiply(bound));
    }

    private void renumber() {
        List<String> removed = new ArrayList<>();
        int items = 0;
        for (Variable variable : model.variables.values()) {
            if (isAuxiliary(variable)) {
                removed.add(variable.name);
                BigDecimal constant = constants[variable.index];
                if (constant != null) {
                    model.constants.put(variable.name, constant);
                }
            } else {
                variable.index = items++;
            }
        }
        removed.forEach(model.variables::remove);
        if (!removed.isEmpty()) {
            model.notes.add("Only a constant or a slack, and so not an item: " + Decimals.quoteAll(removed));
        }
    }
}
