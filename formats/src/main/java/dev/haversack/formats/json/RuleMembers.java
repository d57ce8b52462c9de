package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.Constraint;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members of a JSON problem that go beyond profits and capacities. A record without them never comes here. */
final class RuleMembers {
    /** With no items, it is over all of them, and with no weights it counts them. */
    private record SparseRow(
            String place,
            String name,
            @Nullable List<Integer> items,
            @Nullable NumberRow weights,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) {}

    private final JsonInput in;
    private boolean minimises;
    private BigDecimal constant = BigDecimal.ZERO;
    private @Nullable List<Optional<BigDecimal>> minimums;
    private @Nullable List<Long> minQuantities;
    private @Nullable List<Long> maxQuantities;
    private @Nullable List<SparseRow> sparseRows;
    private int rowsRead;

    RuleMembers(JsonInput in) {
        this.in = in;
    }

    /** Whether the member at which the input stands is one of these. A record may well give its size as "rows". */
    static boolean takes(String key, JsonInput in) {
        return switch (key) {
            case "sense", "constant", "minimums", "min_quantities", "max_quantities" -> true;
            case "rows" -> !in.is(JsonToken.VALUE_NUMBER_INT);
            default -> false;
        };
    }

    void read(String key) {
        switch (key) {
            case "sense" -> minimises = readSense();
            case "constant" -> constant = in.number(key);
            case "minimums" -> minimums = in.list(key, what -> in.limit(what, -1));
            case "min_quantities" -> minQuantities = in.list(key, what -> readQuantity(what, -1));
            case "max_quantities" -> maxQuantities = in.list(key, what -> readQuantity(what, 1));
            default -> sparseRows = in.list(key, this::readRow);
        }
    }

    boolean hasMinimums() {
        return minimums != null;
    }

    boolean hasRows() {
        return sparseRows != null;
    }

    private boolean readSense() {
        String sense = in.text("sense").toLowerCase(Locale.ROOT);
        in.expect(sense.matches("(max|min)(imi[sz]e)?"), "sense", "\"maximise\" or \"minimise\"");
        return sense.startsWith("min");
    }

    /** Reads a lower (direction -1) or an upper (1) limit. */
    private long readQuantity(String what, int direction) {
        if (in.is(JsonToken.VALUE_NULL)) {
            return direction > 0 ? Knapsack.UNLIMITED : 0;
        }
        boolean open = in.isInfinite(direction)
                || in.number(what).multiply(BigDecimal.valueOf(direction)).compareTo(SizeLimits.QUANTITY) > 0;
        return open ? direction * Knapsack.UNLIMITED : in.quantity(what);
    }

    static void checkCount(long constraints, JsonInput in) {
        if (constraints > SizeLimits.CONSTRAINTS) {
            throw in.error("there are more than " + SizeLimits.CONSTRAINTS + " constraints, which is the limit");
        }
    }

    private SparseRow readRow(String place) {
        checkCount(++rowsRead, in);
        in.expect(in.is(JsonToken.START_OBJECT), place, "an object with items and a min or a max");
        String name = "";
        List<Integer> items = null;
        NumberRow weights = null;
        BigDecimal min = null;
        BigDecimal max = null;
        boolean limited = false;
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            limited |= key.equals("min") || key.equals("max");
            String what = place + "." + key;
            switch (in.is(JsonToken.VALUE_NULL) ? "" : key) {
                case "" -> {}
                case "name" -> name = in.text(what);
                case "items" -> items = in.list(what, in::index);
                case "weights" -> weights = in.row(what);
                case "min" -> min = in.limit(what, -1).orElse(null);
                case "max" -> max = in.limit(what, 1).orElse(null);
                default ->
                    throw in.error(place + " has the unknown member " + Decimals.quote(key)
                            + "; a row has name, items, weights, min and max");
            }
        }
        if (!limited) {
            throw in.error(place + " has neither min nor max");
        }
        return new SparseRow(place, name, items, weights, min, max);
    }

    /**
     * Joins these to the other members. The dense constraints come first, and one with neither limit is left out.
     *
     * @param capacities null if there are only minimums
     * @throws IllegalArgumentException with a reason fit for users
     */
    NamedProblem build(
            String name,
            NumberRow profits,
            List<NumberRow> weights,
            @Nullable List<Optional<BigDecimal>> capacities,
            List<String> itemNames,
            List<String> denseNames) {
        checkCount((long) weights.size() + rowsRead, in);
        int[] everyItem = IntStream.range(0, profits.size()).toArray();
        List<Constraint> rows = denseRows(everyItem, weights, capacities);
        checkLength("constraint_names", denseNames.isEmpty() ? null : denseNames, rows.size(), "rows of weights");
        List<String> names = new ArrayList<>(denseNames);
        while (names.size() < rows.size()) {
            names.add("");
        }
        for (SparseRow row : sparseRows == null ? List.<SparseRow>of() : sparseRows) {
            rows.add(constraint(row, everyItem));
            names.add(row.name);
        }
        KnapsackBuilder builder = start(profits.decimals(), itemNames);
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).hasLimit()) {
                rows.get(i).addTo(builder, names.get(i));
                kept.add(names.get(i));
            }
        }
        return NamedProblem.of(name, builder.build())
                .withItemNames(itemNames)
                .withConstraintNames(kept.stream().allMatch(String::isEmpty) ? List.of() : kept);
    }

    private KnapsackBuilder start(BigDecimal[] values, List<String> itemNames) {
        KnapsackBuilder builder = minimises ? Knapsack.minimise(values) : Knapsack.maximise(values);
        checkLength("min_quantities", minQuantities, values.length, "profits");
        checkLength("max_quantities", maxQuantities, values.length, "profits");
        for (int item = 0; item < values.length; item++) {
            long least = minQuantities == null ? 0 : minQuantities.get(item);
            if (least > 1 && maxQuantities == null) {
                throw new IllegalArgumentException("min_quantities[" + item + "] is " + least
                        + ", but without max_quantities an item is taken at most once");
            }
            builder.quantity(item, least, maxQuantities == null ? 1 : maxQuantities.get(item));
        }
        if (!itemNames.isEmpty()) {
            checkLength("item_names", itemNames, values.length, "profits");
            builder.itemNames(itemNames);
        }
        return builder.constant(constant);
    }

    private List<Constraint> denseRows(
            int[] everyItem, List<NumberRow> weights, @Nullable List<Optional<BigDecimal>> capacities) {
        checkLength("capacities", capacities, weights.size(), "rows of weights");
        checkLength("minimums", minimums, weights.size(), "rows of weights");
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            BigDecimal[] row = weights.get(i).decimals();
            checkLength("weights[" + i + "]", Arrays.asList(row), everyItem.length, "profits");
            rows.add(new Constraint(
                    everyItem,
                    row,
                    minimums == null ? null : minimums.get(i).orElse(null),
                    capacities == null ? null : capacities.get(i).orElse(null)));
        }
        return rows;
    }

    private static Constraint constraint(SparseRow row, int[] everyItem) {
        int[] items = row.items == null
                ? everyItem
                : row.items.stream().mapToInt(Integer::intValue).toArray();
        int[] sorted = Arrays.stream(items).sorted().toArray();
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] >= everyItem.length || (k > 0 && sorted[k] == sorted[k - 1])) {
                throw new IllegalArgumentException(row.place + ".items holds " + sorted[k]
                        + (sorted[k] < everyItem.length
                                ? " twice"
                                : ", but there are " + everyItem.length + " items, numbered from 0"));
            }
        }
        BigDecimal[] weights = new BigDecimal[items.length];
        Arrays.fill(weights, BigDecimal.ONE);
        weights = row.weights == null ? weights : row.weights.decimals();
        checkLength(row.place + ".weights", Arrays.asList(weights), items.length, "items");
        return new Constraint(items, weights, row.min, row.max);
    }

    private static void checkLength(String member, @Nullable List<?> values, int expected, String things) {
        if (values != null && values.size() != expected) {
            throw new IllegalArgumentException(
                    member + " has " + values.size() + " entries, but there are " + expected + " " + things);
        }
    }
}
