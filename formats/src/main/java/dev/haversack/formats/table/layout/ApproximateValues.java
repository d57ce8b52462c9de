package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The profits and weights of some rows as doubles, for telling which are sums of others. No answer rests on them. */
final class ApproximateValues {
    /** Spreadsheets add in binary, and keep 15 digits. */
    private static final double NOISE = 1e-12;

    /** By column, the profits first, and then by row. NaN where there is no number. */
    private final double[][] values;
    /** The finest decimal place of each column. */
    private final double[] units;

    private ApproximateValues(double[][] values, double[] units) {
        this.values = values;
        this.units = units;
    }

    static ApproximateValues of(List<Row> rows, List<Integer> columns, Notation notation) {
        double[][] values = new double[columns.size()][rows.size()];
        double[] units = new double[columns.size()];
        for (int k = 0; k < values.length; k++) {
            int places = 0;
            for (int row = 0; row < rows.size(); row++) {
                BigDecimal value = notation.peek(rows.get(row).cell(columns.get(k)));
                values[k][row] = value == null ? Double.NaN : value.doubleValue();
                places = value == null ? places : Math.max(places, value.scale());
            }
            units[k] = Math.pow(10, -places);
        }
        return new ApproximateValues(values, units);
    }

    int columns() {
        return values.length;
    }

    /** What the row adds to a sum. */
    double part(int column, int row) {
        return Double.isNaN(values[column][row]) ? 0 : values[column][row];
    }

    /** The sum of the rows in each column. */
    double[] sums(int[] rows) {
        double[] sums = new double[values.length];
        Arrays.setAll(
                sums, k -> Arrays.stream(rows).mapToDouble(row -> part(k, row)).sum());
        return sums;
    }

    /** Whether each number that the row has is the one expected, a sum of so many parts. */
    boolean agrees(int row, double[] expected, int parts, boolean lenient) {
        for (int k = 0; k < values.length; k++) {
            if (!Double.isNaN(values[k][row]) && !agrees(k, row, expected[k], parts, lenient)) {
                return false;
            }
        }
        return true;
    }

    /**
     * A sheet shows rounded numbers but adds the true ones, so each may be off by half a unit. Unless a label speaks
     * for a sum, that is allowed only where it is small beside the number: 3 and 4 do not make 8.
     */
    boolean agrees(int column, int row, double expected, int parts, boolean lenient) {
        double size = Math.abs(values[column][row]);
        double rounding = parts < 2 ? 0 : units[column] * Math.min(parts + 1, 2 * Math.sqrt(parts + 1)) / 2;
        double allowed = Math.min(rounding, size * (lenient ? 0.1 : 0.005));
        return Math.abs(values[column][row] - expected) <= allowed + NOISE * (size + units[column]) * (parts + 1);
    }

    /**
     * About how many digits of the row agree with the sums. Chance does that to one row in ten to this power. Round
     * numbers, and columns that repeat each other, count for little.
     */
    double agreeingDigits(int row, double[] sums) {
        double digits = 0;
        for (int k = 0; k < values.length; k++) {
            double value = Math.abs(part(k, row));
            int column = k;
            boolean repeated = IntStream.range(0, k).anyMatch(other -> values[other][row] == values[column][row]);
            if (value > 0 && Double.isFinite(value) && !repeated) {
                double error = Math.abs(values[k][row] - sums[k]);
                double written = Math.log10(BigDecimal.valueOf(value)
                        .stripTrailingZeros()
                        .unscaledValue()
                        .doubleValue());
                digits += error > NOISE * value ? Math.min(written, Math.log10(value / error / 3)) : written;
            }
        }
        return digits;
    }
}
