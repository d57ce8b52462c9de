package dev.haversack.formats.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constraint or the objective: {@code lower <= sum + constant <= upper}. A null side is infinite. */
final class ModelRow {
    /** The least that tools write for a side that has no limit. Others write 1e30, 1e100 or the largest double. */
    private static final BigDecimal INFINITY = new BigDecimal("1e20");

    /** Beside a weight within this many powers of ten of it, such a limit is meant as it stands. */
    private static final int INFINITY_MARGIN = 12;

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

    /** Drops a limit such as 1e30, which would pass for a bound on the row's unbounded variables. */
    void dropInfiniteLimits() {
        boolean noLower = standsForInfinity(lower, -1);
        boolean noUpper = standsForInfinity(upper, 1);
        if ((noLower || noUpper) && variablesInUse().anyMatch(v -> v.end(-1) == null || v.end(1) == null)) {
            lower = noLower ? null : lower;
            upper = noUpper ? null : upper;
        }
    }

    /** The limit is rounded first, because a range or a slack may have moved it a little. */
    private boolean standsForInfinity(@Nullable BigDecimal limit, int direction) {
        if (limit == null || limit.signum() != direction) {
            return false;
        }
        BigDecimal size = limit.abs().round(MathContext.DECIMAL32);
        return size.compareTo(INFINITY) >= 0
                && coefficients.stream()
                        .allMatch(weight ->
                                weight.abs().scaleByPowerOfTen(INFINITY_MARGIN).compareTo(size) <= 0);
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
                return !standsForInfinity(limit, direction);
            }
            extreme = extreme.add(coefficient.multiply(end));
        }
        return extreme.compareTo(limit) * direction > 0;
    }
}
