package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads results back: objects as {@code --json} and {@code --output} write them, or one array of item numbers. */
public final class JsonResults {
    private JsonResults() {}

    public static List<StoredResult> read(Source source) {
        JsonInput in = new JsonInput(source);
        boolean more = in.nextRecord();
        if (!in.is(JsonToken.START_OBJECT)) {
            List<Integer> items = new ArrayList<>();
            for (; more; more = in.nextRecord()) {
                items.add(in.index("an item number"));
            }
            return List.of(StoredResult.of(source.name(), "", unboxed(items), List.of()));
        }
        List<StoredResult> results = new ArrayList<>();
        for (; more; more = in.nextRecord()) {
            readResult(in, source.name()).ifPresent(results::add);
        }
        return results;
    }

    /** A start within a problem: an array of item numbers, or a result. */
    static @Nullable StoredResult readStart(JsonInput in, String what) {
        if (in.is(JsonToken.START_ARRAY)) {
            return StoredResult.of(what, "", unboxed(in.list(what, in::index)), List.of());
        }
        in.expect(in.is(JsonToken.START_OBJECT), what, "an array of item numbers, or a result");
        return readResult(in, what).orElse(null);
    }

    /** Anything but an object is the user's own member of that name. */
    private static Map<String, BigDecimal> readValues(JsonInput in) {
        if (!in.is(JsonToken.START_OBJECT)) {
            in.skip();
            return Map.of();
        }
        Map<String, BigDecimal> values = new HashMap<>();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            values.put(key, in.number("values." + key));
        }
        return values;
    }

    /** Gives nothing for the error record of a batch. */
    private static Optional<StoredResult> readResult(JsonInput in, String file) {
        in.expect(in.is(JsonToken.START_OBJECT), "a result", "an object");
        String name = "";
        List<Integer> selected = null;
        List<String> names = null;
        List<Long> quantities = null;
        Map<String, BigDecimal> values = Map.of();
        BigDecimal profit = null;
        String status = "";
        int rank = 0;
        boolean failed = false;
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            failed |= key.equals("error");
            switch (key) {
                case "format_version" -> in.checkVersion();
                case "name" -> name = in.text(key);
                case "selected" -> selected = in.list(key, in::index);
                case "selected_names" -> names = in.list(key, in::text);
                case "quantities" -> quantities = in.is(JsonToken.VALUE_NULL) ? null : in.list(key, in::quantity);
                case "values" -> values = readValues(in);
                case "profit" -> profit = in.numberOrNull(key).orElse(null);
                case "status" -> status = in.is(JsonToken.VALUE_NULL) ? "" : in.text(key);
                case "rank" -> rank = in.index(key);
                default -> in.skip();
            }
        }
        if (failed) {
            return Optional.empty();
        }
        if (lacksSelection(status)) {
            return Optional.of(StoredResult.withoutSelection(file, name));
        }
        if (selected == null && names == null) {
            throw in.error("\"selected\" is missing, so this is not a result");
        }
        int[] items = unboxed(Objects.requireNonNullElse(selected, List.of()));
        StoredResult result = StoredResult.of(file, name, items, Objects.requireNonNullElse(names, List.of()))
                .withValues(values);
        if (quantities != null) {
            result = result.withQuantities(
                    quantities.stream().mapToLong(Long::longValue).toArray());
        }
        return Optional.of((profit == null ? result : result.withProfit(profit)).withRank(rank));
    }

    /** Whether a stored status says that the solve ended with no selection. */
    public static boolean lacksSelection(String status) {
        return status.equals("infeasible") || status.equals("unknown");
    }

    private static int[] unboxed(List<Integer> items) {
        return items.stream().mapToInt(Integer::intValue).toArray();
    }
}
