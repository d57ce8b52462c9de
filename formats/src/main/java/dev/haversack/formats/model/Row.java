package dev.haversack.formats.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constraint or the objective: {@code lower <= sum + constant <= upper}. A null side is infinite. */
final class Row {
    final String name;
    final long line;
    final List<Variable> variables = new ArrayList<>();
    final List<BigDecimal> coefficients = new ArrayList<>();
    BigDecimal constant = BigDecimal.ZERO;

    @Nullable
    BigDecimal lower;

    @Nullable
    BigDecimal upper;

    Row(String name, long line) {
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
        } else if (upper == null
                || (lower != null && lower.compareTo(extreme(-1)) > 0 && upper.compareTo(extreme(1)) >= 0)) {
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

    /** The least (sign -1) or greatest (sign 1) value that 0-1 variables can give the row. */
    BigDecimal extreme(int sign) {
        BigDecimal total = constant;
        for (BigDecimal coefficient : coefficients) {
            total = coefficient.signum() == sign ? total.add(coefficient) : total;
        }
        return total;
    }
}
