package dev.haversack.formats.io;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random maximisation over 0-1 and continuous variables, with a finite optimum if it has a solution. Its oracle knows
 * nothing of steps: it removes the continuous variables by Fourier-Motzkin elimination, and tries every selection.
 */
final class MixedModel {
    record Ratio(BigDecimal above, BigDecimal below) implements Comparable<Ratio> {
        boolean is(BigDecimal value) {
            return value.multiply(below).compareTo(above) == 0;
        }

        @Override
        public int compareTo(Ratio other) {
            return above.multiply(other.below).compareTo(other.above.multiply(below));
        }
    }

    /** A null limit is none. */
    private record Row(List<BigDecimal> weights, BigDecimal lower, BigDecimal upper) {}

    private static final int BINARIES = 4;
    private static final int VARIABLES = BINARIES + 3;

    /** An inequality has a place for each variable, one for the objective's value, and its right side. */
    private static final int VALUE = VARIABLES;

    private static final String[] WEIGHTS = {"1", "1", "1", "2", "0.5", "4", "2.5", "0.2", "3"};

    private final List<BigDecimal> profits = new ArrayList<>();
    private final List<Row> bounds = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    MixedModel(SplittableRandom random) {
        for (int variable = 0; variable < VARIABLES; variable++) {
            BigDecimal profit = random.nextInt(6) == 0 ? ZERO : decimal(random, -9, 9);
            boolean binary = variable < BINARIES;
            BigDecimal lower =
                    binary ? ZERO : profit.signum() >= 0 && random.nextInt(4) == 0 ? null : decimal(random, -4, 1);
            BigDecimal upper =
                    binary ? ONE : profit.signum() <= 0 && random.nextBoolean() ? null : decimal(random, 0, 9);
            profits.add(profit);
            bounds.add(new Row(unit(variable), lower, upper));
        }
        for (int count = random.nextInt(1, 5); count > 0; count--) {
            List<BigDecimal> weights = new ArrayList<>();
            boolean isBound = random.nextInt(8) == 0;
            for (int variable = 0; variable < VARIABLES; variable++) {
                BigDecimal weight =
                        new BigDecimal((random.nextBoolean() ? "-" : "") + WEIGHTS[random.nextInt(WEIGHTS.length)]);
                weights.add(
                        variable < BINARIES
                                ? isBound ? ZERO : decimal(random, -3, 9)
                                : random.nextInt(5) < 2 ? weight : ZERO);
            }
            BigDecimal limit = decimal(random, 0, 9);
            int kind = random.nextInt(5);
            rows.add(new Row(weights, kind < 3 ? null : limit, kind == 3 ? null : limit));
        }
    }

    private static BigDecimal decimal(SplittableRandom random, int least, int most) {
        return random.nextInt(3) > 0
                ? BigDecimal.valueOf(random.nextInt(least, most))
                : BigDecimal.valueOf(random.nextInt(100 * least, 100 * most), 2);
    }

    private static List<BigDecimal> unit(int variable) {
        return IntStream.range(0, VARIABLES)
                .mapToObj(k -> k == variable ? ONE : ZERO)
                .toList();
    }

    private static String name(int variable) {
        return (variable < BINARIES ? "x" : "y") + variable;
    }

    String toLp() {
        StringBuilder text = new StringBuilder("Maximize\n obj:" + sum(profits) + "\nSubject To\n");
        for (Row row : rows) {
            String limit = row.lower == null ? " <= " + row.upper : (row.upper == null ? " >= " : " = ") + row.lower;
            text.append(sum(row.weights)).append(limit).append('\n');
        }
        text.append("Bounds\n");
        for (int variable = BINARIES; variable < VARIABLES; variable++) {
            Row range = bounds.get(variable);
            text.append(" %s <= %s <= %s\n"
                    .formatted(
                            range.lower == null ? "-inf" : range.lower,
                            name(variable),
                            range.upper == null ? "inf" : range.upper));
        }
        return text + "Binaries\n x0 x1 x2 x3\nEnd\n";
    }

    private static String sum(List<BigDecimal> weights) {
        return IntStream.range(0, VARIABLES)
                .mapToObj(k -> (weights.get(k).signum() < 0 ? " - " : " + ")
                        + weights.get(k).abs() + " " + name(k))
                .collect(Collectors.joining());
    }

    String toJson() {
        StringJoiner all = new StringJoiner(",", "[", "]");
        rows.forEach(
                row -> all.add("{\"weights\":%s,\"min\":%s,\"max\":%s}".formatted(row.weights, row.lower, row.upper)));
        return "{\"profits\":%s,\"rows\":%s,\"continuous\":[4,5,6],\"item_names\":%s,\"min_quantities\":%s,\"max_quantities\":%s}"
                .formatted(
                        profits,
                        all,
                        each(k -> '"' + name(k) + '"'),
                        each(k -> bounds.get(k).lower == null ? "-1e30" : bounds.get(k).lower),
                        each(k -> bounds.get(k).upper));
    }

    private static List<Object> each(IntFunction<Object> value) {
        return IntStream.range(0, VARIABLES).mapToObj(value).toList();
    }

    /** Empty if there is no solution. */
    Optional<Ratio> optimum() {
        List<BigDecimal[]> system = new ArrayList<>();
        for (List<Row> some : List.of(rows, bounds)) {
            for (Row row : some) {
                addSide(system, row.weights, ONE, ZERO, row.upper);
                addSide(system, row.weights, ONE.negate(), ZERO, row.lower);
            }
        }
        addSide(system, profits, ONE.negate(), ONE, ZERO);
        for (int variable = BINARIES; variable < VARIABLES; variable++) {
            system = without(variable, system);
        }
        List<BigDecimal[]> overBinaries = system;
        return IntStream.range(0, 1 << BINARIES)
                .mapToObj(bits -> valueAt(bits, overBinaries))
                .flatMap(Optional::stream)
                .max(Ratio::compareTo);
    }

    private static void addSide(
            List<BigDecimal[]> system,
            List<BigDecimal> weights,
            BigDecimal sign,
            BigDecimal ofValue,
            BigDecimal limit) {
        if (limit != null) {
            BigDecimal[] side = new BigDecimal[VALUE + 2];
            Arrays.setAll(
                    side, k -> k < VALUE ? weights.get(k).multiply(sign) : k == VALUE ? ofValue : limit.multiply(sign));
            system.add(side);
        }
    }

    private static List<BigDecimal[]> without(int variable, List<BigDecimal[]> system) {
        List<BigDecimal[]> rest = new ArrayList<>();
        for (BigDecimal[] above : system) {
            if (above[variable].signum() == 0) {
                rest.add(above);
            }
            for (BigDecimal[] below : system) {
                if (above[variable].signum() > 0 && below[variable].signum() < 0) {
                    BigDecimal[] sum = new BigDecimal[above.length];
                    Arrays.setAll(
                            sum, k -> below[k].multiply(above[variable]).subtract(above[k].multiply(below[variable])));
                    rest.add(sum);
                }
            }
        }
        return rest;
    }

    private static Optional<Ratio> valueAt(int bits, List<BigDecimal[]> system) {
        List<Ratio> ceilings = new ArrayList<>();
        for (BigDecimal[] side : system) {
            BigDecimal room = side[VALUE + 1];
            for (int variable = 0; variable < BINARIES; variable++) {
                room = ((bits >> variable) & 1) == 1 ? room.subtract(side[variable]) : room;
            }
            if (side[VALUE].signum() > 0) {
                ceilings.add(new Ratio(room, side[VALUE]));
            } else if (room.signum() < 0) {
                return Optional.empty();
            }
        }
        return ceilings.stream().min(Ratio::compareTo);
    }
}
