package dev.haversack.formats.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constraint or the objective: {@code lower <= sum + constant <= upper}. A null side is infinite. */
final class ModelRow {
    /** What many tools write for a side that has no limit. */
    private static final BigDecimal INFINITY = new BigDecimal("1e30");

    final String name;
    final long line;
    final List<Variable> variables = new ArrayList<>();
    final List<BigDecimal> coefficients = new ArrayList<>();
    BigDecimal constant = BigDecimal.ZERO;

    @Nullable
    BigDecimal lower;

    @Nullable
    BigDecimal upper;

    ModelRow(String name, long line) {
        this.name = name;
        this.line = line;
    }

    /** Adds a term. Those of one variable are summed, provided that the row is built in one go. */
    void add(Variable variable, BigDecimal coefficient) {
        if (equals(variable.lastRow)) {
            coefficients.set(
                    variable.lastPlace, coefficients.get(variable.lastPlace).add(coefficient));
            return;
        }
        variable.lastRow = this;
        variable.lastPlace = variables.size();
        variables.add(variable);
        coefficients.add(coefficient);
    }

    boolean hasLimit() {
        return lower != null || upper != null;
    }

    boolean isEquality() {
        return lower != null && upper != null && lower.compareTo(upper) == 0;
    }

    /** Replaces the limit. Of two, that is the upper one, unless only the lower can bind. */
    void setLimit(BigDecimal limit) {
        if (isEquality()) {
            lower = limit;
            upper = limit;
        } else if (upper == null || (canBind(lower, -1) && !canBind(upper, 1))) {
            lower = limit;
        } else {
            upper = limit;
        }
    }

    /** The variables whose coefficient is not 0. */
    Stream<Variable> variablesInUse() {
        return IntStream.range(0, variables.size())
                .filter(k -> coefficients.get(k).signum() != 0)
                .mapToObj(variables::get);
    }

    /** Of two limits, one that can never bind is left out, so that {@code 0 <= weights <= 9} is a capacity. */
    Constraint toConstraint() {
        boolean both = lower != null && upper != null;
        boolean idleLower = both && !canBind(lower, -1);
        boolean idleUpper = both && !idleLower && !canBind(upper, 1);
        int[] items = new int[variables.size()];
        for (int k = 0; k < items.length; k++) {
            items[k] = variables.get(k).index;
        }
        return new Constraint(
                items,
                coefficients.toArray(new BigDecimal[0]),
                lower == null || idleLower ? null : lower.subtract(constant),
                upper == null || idleUpper ? null : upper.subtract(constant));
    }

    /** Whether the variables' bounds let the row pass a lower (direction -1) or an upper (1) limit. */
    private boolean canBind(@Nullable BigDecimal limit, int direction) {
        if (limit == null) {
            return false;
        }
        BigDecimal extreme = constant;
        for (int k = 0; k < variables.size(); k++) {
            BigDecimal coefficient = coefficients.get(k);
            BigDecimal end = coefficient.signum() == 0
                    ? BigDecimal.ZERO
                    : variables.get(k).end(direction * coefficient.signum());
            if (end == null) {
                return limit.signum() != direction || limit.abs().compareTo(INFINITY) < 0;
            }
            extreme = extreme.add(coefficient.multiply(end));
        }
        return extreme.compareTo(limit) * direction > 0;
    }
}
