package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.Constraint;
import dev.haversack.formats.model.Steps;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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

    private static final Optional<BigDecimal> NONE_TAKEN = Optional.of(BigDecimal.ZERO);
    private static final Optional<BigDecimal> ONCE = Optional.of(BigDecimal.ONE);

    private final JsonInput in;
    private boolean minimises;
    private BigDecimal constant = BigDecimal.ZERO;
    private @Nullable List<Optional<BigDecimal>> minimums;
    private @Nullable List<Optional<BigDecimal>> minQuantities;
    private @Nullable List<Optional<BigDecimal>> maxQuantities;
    private List<Integer> continuous = List.of();
    private @Nullable List<SparseRow> sparseRows;
    private int rowsRead;

    RuleMembers(JsonInput in) {
        this.in = in;
    }

    /** Whether the member at which the input stands is one of these. A record may well give its size as "rows". */
    static boolean takes(String key, JsonInput in) {
        return switch (key) {
            case "sense", "constant", "minimums", "min_quantities", "max_quantities" -> true;
            case "continuous" -> in.is(JsonToken.START_ARRAY);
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
            case "continuous" -> continuous = in.list(key, in::index);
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

    /** Reads a lower (direction -1) or an upper (1) limit, which is empty if there is none. */
    private Optional<BigDecimal> readQuantity(String what, int direction) {
        if (in.is(JsonToken.VALUE_NULL) && direction < 0) {
            return NONE_TAKEN;
        }
        return in.limit(what, direction)
                .filter(limit -> limit.signum() != direction || limit.abs().compareTo(SizeLimits.QUANTITY) <= 0);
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
        checkLength("min_quantities", minQuantities, everyItem.length, "profits");
        checkLength("max_quantities", maxQuantities, everyItem.length, "profits");
        checkLength("item_names", itemNames.isEmpty() ? null : itemNames, everyItem.length, "profits");
        Steps steps = new Steps(continuousVariables(everyItem.length, itemNames), rows, names);
        KnapsackBuilder builder = start(profits.decimals(), itemNames, steps);
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).hasLimit()) {
                steps.inSteps(rows.get(i)).addTo(builder, names.get(i));
                kept.add(names.get(i));
            }
        }
        return NamedProblem.of(name, builder.build())
                .withItemNames(itemNames)
                .withSteps(steps.sizes())
                .withConstraintNames(kept.stream().allMatch(String::isEmpty) ? List.of() : kept);
    }

    private List<Steps.Continuous> continuousVariables(int items, List<String> itemNames) {
        checkItems("continuous", continuous.stream().mapToInt(Integer::intValue).toArray(), items);
        List<Steps.Continuous> variables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int item : continuous) {
            String name = itemNames.isEmpty() ? Integer.toString(item) : itemNames.get(item);
            if (!names.add(name)) {
                throw new IllegalArgumentException("two continuous variables are named " + Decimals.quote(name));
            }
            variables.add(new Steps.Continuous(
                    item, name, least(item).orElse(null), most(item).orElse(null)));
        }
        return variables;
    }

    private Optional<BigDecimal> least(int item) {
        return minQuantities == null ? NONE_TAKEN : minQuantities.get(item);
    }

    private Optional<BigDecimal> most(int item) {
        return maxQuantities == null ? ONCE : maxQuantities.get(item);
    }

    private KnapsackBuilder start(BigDecimal[] values, List<String> itemNames, Steps steps) {
        Arrays.setAll(values, item -> steps.perStep(item, values[item]));
        KnapsackBuilder builder = minimises ? Knapsack.minimise(values) : Knapsack.maximise(values);
        for (int item = 0; item < values.length; item++) {
            if (maxQuantities == null && least(item).orElse(BigDecimal.ZERO).compareTo(BigDecimal.ONE) > 0) {
                throw new IllegalArgumentException("min_quantities[" + item + "] is "
                        + least(item).orElseThrow() + ", but without max_quantities an item is taken at most once");
            }
            if (steps.isContinuous(item)) {
                builder.quantity(item, steps.limit(item, -1), steps.limit(item, 1));
            } else {
                builder.quantity(item, whole(least(item), item, -1), whole(most(item), item, 1));
            }
        }
        return (itemNames.isEmpty() ? builder : builder.itemNames(itemNames)).constant(constant);
    }

    private static long whole(Optional<BigDecimal> limit, int item, int direction) {
        return limit.isEmpty()
                ? direction * Knapsack.UNLIMITED
                : Decimals.quantity(limit.get(), (direction > 0 ? "max" : "min") + "_quantities[" + item + "]");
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
        checkItems(row.place + ".items", items, everyItem.length);
        BigDecimal[] weights = new BigDecimal[items.length];
        Arrays.fill(weights, BigDecimal.ONE);
        weights = row.weights == null ? weights : row.weights.decimals();
        checkLength(row.place + ".weights", Arrays.asList(weights), items.length, "items");
        return new Constraint(items, weights, row.min, row.max);
    }

    private static void checkItems(String member, int[] items, int count) {
        int[] sorted = Arrays.stream(items).sorted().toArray();
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] >= count || (k > 0 && sorted[k] == sorted[k - 1])) {
                throw new IllegalArgumentException(member + " holds " + sorted[k]
                        + (sorted[k] < count ? " twice" : ", but there are " + count + " items, numbered from 0"));
            }
        }
    }

    private static void checkLength(String member, @Nullable List<?> values, int expected, String things) {
        if (values != null && values.size() != expected) {
            throw new IllegalArgumentException(
                    member + " has " + values.size() + " entries, but there are " + expected + " " + things);
        }
    }
}
