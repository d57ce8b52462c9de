package dev.haversack.formats.model;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.haversack.Knapsack;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Implied integrality: continuous variables that can be counted in whole steps with no optimum lost.
 *
 * <p>A variable is <i>shared</i> if it is in several rows, and otherwise <i>private</i>. Let no row hold two shared ones,
 * and fix the integers. At a vertex of the LP that is left, a shared variable is at a bound, or is set by one row whose
 * private variables are at theirs. A private one is at a bound, or takes up the rest of its row. So each is a sum of its
 * rows' numbers over its own weight, and a multiple of their greatest common divisor over that weight.
 */
public final class Steps {
    /** A continuous variable. A null bound is infinite. */
    public record Continuous(
            int item,
            String name,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper) {}

    /** A variable that has no step. The message is fit for users. */
    public static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        final String variable;

        private Refusal(Continuous variable, String reason) {
            super("variable " + Decimals.quote(variable.name) + " is continuous, and " + reason
                    + ". Make it an integer, in a unit that is fine enough, or use a general solver");
            this.variable = variable.name;
        }
    }

    /** A variable's weight in a row. */
    private record Entry(int row, BigDecimal weight) {}

    private static final class Column {
        final Continuous variable;

        /** In the rows that hold other variables too. A row that holds no other is only a bound. */
        final List<Entry> entries = new ArrayList<>();

        /** Divides its bounds, and in the end all its values at a vertex. */
        BigDecimal step;

        Column(Continuous variable) {
            this.variable = variable;
            step = gcd(finite(variable.lower), finite(variable.upper));
        }

        boolean isFixed() {
            return variable.lower != null && variable.upper != null && variable.lower.compareTo(variable.upper) == 0;
        }

        boolean isShared() {
            return entries.size() > 1;
        }
    }

    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private final List<Constraint> rows;
    private final List<String> rowNames;

    /** @throws Refusal if some variable has no step that is provable, a finite decimal and coarse enough to count */
    public Steps(List<Continuous> variables, List<Constraint> rows, List<String> rowNames) {
        this.rows = rows;
        this.rowNames = rowNames;
        variables.forEach(variable -> columns.put(variable.item, new Column(variable)));
        if (columns.isEmpty()) {
            return;
        }
        for (int row = 0; row < rows.size(); row++) {
            file(row);
        }
        refuseTwoSharedInARow();
        // The shared variables go first, since their values are part of what the private ones take up.
        divideRows(true);
        divideRows(false);
        columns.values().forEach(this::settle);
    }

    /** By item. */
    public Map<Integer, BigDecimal> sizes() {
        Map<Integer, BigDecimal> sizes = new TreeMap<>();
        columns.forEach((item, column) -> sizes.put(item, column.step));
        return sizes;
    }

    public boolean isContinuous(int item) {
        return columns.containsKey(item);
    }

    /** What one step adds, where one unit adds {@code amount}. An integer's step is a unit. */
    public BigDecimal perStep(int item, BigDecimal amount) {
        Column column = columns.get(item);
        return column == null ? amount : amount.multiply(column.step);
    }

    public Constraint inSteps(Constraint row) {
        if (columns.isEmpty()) {
            return row;
        }
        BigDecimal[] weights = new BigDecimal[row.items().length];
        Arrays.setAll(weights, k -> perStep(row.items()[k], row.weights()[k]));
        return new Constraint(row.items(), weights, row.lower(), row.upper());
    }

    /** A continuous variable's least (direction -1) or greatest (1) number of steps. */
    public long limit(int item, int direction) {
        Column column = Objects.requireNonNull(columns.get(item));
        BigDecimal bound = direction > 0 ? column.variable.upper : column.variable.lower;
        return bound == null
                ? direction * Knapsack.UNLIMITED
                : bound.divide(column.step).longValueExact();
    }

    private void file(int row) {
        Constraint constraint = rows.get(row);
        long terms = Arrays.stream(constraint.weights())
                .filter(weight -> weight.signum() != 0)
                .count();
        for (int k = 0; k < constraint.items().length && constraint.hasLimit(); k++) {
            Column column = columns.get(constraint.items()[k]);
            if (column != null && !column.isFixed() && constraint.weights()[k].signum() != 0) {
                Entry entry = new Entry(row, constraint.weights()[k]);
                if (terms > 1) {
                    column.entries.add(entry);
                } else {
                    divide(column, entry, limitsDivisor(constraint));
                }
            }
        }
    }

    private void refuseTwoSharedInARow() {
        Map<Integer, Column> sharedIn = new HashMap<>();
        for (Column column : columns.values()) {
            for (Entry entry : column.isShared() ? column.entries : List.<Entry>of()) {
                Column other = sharedIn.putIfAbsent(entry.row, column);
                if (other != null) {
                    throw new Refusal(
                            other.variable,
                            "shares " + nameOf(entry.row) + " with the continuous "
                                    + Decimals.quote(column.variable.name)
                                    + " while both are in other rows too, so they cannot be counted in exact steps");
                }
            }
        }
    }

    /** Each row's divisor is taken before any of these columns changes, while the others' steps stand for their bounds. */
    private void divideRows(boolean shared) {
        List<Column> due = columns.values().stream()
                .filter(column -> column.isShared() == shared)
                .toList();
        Map<Integer, BigDecimal> divisors = new HashMap<>();
        for (Column column : due) {
            column.entries.forEach(entry -> divisors.computeIfAbsent(entry.row, row -> divisorOf(rows.get(row))));
        }
        for (Column column : due) {
            column.entries.forEach(entry -> divide(column, entry, Objects.requireNonNull(divisors.get(entry.row))));
        }
    }

    private BigDecimal divisorOf(Constraint row) {
        BigDecimal divisor = limitsDivisor(row);
        for (int k = 0; k < row.items().length; k++) {
            divisor = gcd(divisor, perStep(row.items()[k], row.weights()[k]));
        }
        return divisor;
    }

    private static BigDecimal limitsDivisor(Constraint row) {
        return gcd(finite(row.lower()), finite(row.upper()));
    }

    private void divide(Column column, Entry entry, BigDecimal divisor) {
        try {
            column.step = gcd(column.step, divisor.divide(entry.weight));
        } catch (ArithmeticException recurring) {
            throw new Refusal(
                    column.variable,
                    nameOf(entry.row) + " would move it in steps of " + Decimals.format(divisor) + "/"
                            + Decimals.format(entry.weight.abs()) + ", which is no finite decimal");
        }
    }

    /** A variable that can only be 0 still needs a step. */
    private void settle(Column column) {
        column.step = column.step.signum() == 0 ? ONE : column.step.stripTrailingZeros();
        BigDecimal reach = column.step.multiply(SizeLimits.QUANTITY);
        boolean tooFine = finite(column.variable.lower)
                        .abs()
                        .max(finite(column.variable.upper).abs())
                        .compareTo(reach)
                > 0;
        if (column.variable.lower == null || column.variable.upper == null) {
            for (Entry entry : column.entries) {
                tooFine |= largestWeight(rows.get(entry.row)).compareTo(reach.multiply(entry.weight.abs())) > 0;
            }
        }
        if (tooFine) {
            throw new Refusal(
                    column.variable,
                    "the many digits in its rows would move it in steps of " + column.step
                            + ", more than 10^18 of them");
        }
    }

    private static BigDecimal largestWeight(Constraint row) {
        return Arrays.stream(row.weights()).map(BigDecimal::abs).reduce(ZERO, BigDecimal::max);
    }

    private String nameOf(int row) {
        return "row " + (rowNames.get(row).isBlank() ? Integer.toString(row) : Decimals.quote(rowNames.get(row)));
    }

    private static BigDecimal finite(@Nullable BigDecimal bound) {
        return bound == null ? ZERO : bound;
    }

    private static BigDecimal gcd(BigDecimal one, BigDecimal other) {
        int scale = Math.max(one.scale(), other.scale());
        BigInteger digits =
                one.setScale(scale).unscaledValue().gcd(other.setScale(scale).unscaledValue());
        return new BigDecimal(digits, scale);
    }
}
