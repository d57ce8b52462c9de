package dev.haversack.spark;

import static dev.haversack.spark.ProblemRows.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way back from a knapsack to the model that {@code convert} made it from, as the member {@code model} gives it.
 */
record Terms(boolean minimises, BigDecimal offset, BitSet complemented) {
    /** The last two say how rows are shown, and a solution's columns show none. */
    static final Set<String> MEMBERS = Set.of("minimises", "offset", "complemented", "turned", "row_offsets");

    private static final int MAX_EXPONENT = 350;

    /** Text that is no JSON object is the user's own, in a column that happens to have this name. */
    static Terms parse(@Nullable String text, int items) {
        boolean minimises = false;
        BigDecimal offset = BigDecimal.ZERO;
        BitSet complemented = new BitSet();
        if (text == null || !text.stripLeading().startsWith("{")) {
            return new Terms(minimises, offset, complemented);
        }
        JsonNode model = JsonText.parse(text);
        require(model.isObject(), "model is not valid JSON");
        for (Map.Entry<String, JsonNode> member : model.properties()) {
            JsonNode value = member.getValue();
            switch (member.getKey()) {
                case "minimises" -> {
                    require(value.isBoolean(), "model.minimises must be true or false");
                    minimises = value.booleanValue();
                }
                case "offset" -> offset = ProblemRows.number(value.asText(), () -> "model.offset");
                case "complemented" -> complemented = itemsOf(value, items);
                default ->
                    require(MEMBERS.contains(member.getKey()), "model has the unknown member " + member.getKey());
            }
        }
        require(Math.abs((long) offset.scale()) <= MAX_EXPONENT, "model.offset is out of range");
        return new Terms(minimises, offset, complemented);
    }

    private static BitSet itemsOf(JsonNode array, int items) {
        String fault = "model.complemented must be an array of item numbers below " + items;
        require(array.isArray(), fault);
        BitSet numbers = new BitSet();
        for (JsonNode item : array) {
            require(item.isInt() && item.intValue() >= 0 && item.intValue() < items, fault);
            numbers.set(item.intValue());
        }
        return numbers;
    }

    boolean isPlain() {
        return !minimises && offset.signum() == 0 && complemented.isEmpty();
    }

    BigDecimal objective(BigDecimal profit) {
        return minimises ? offset.subtract(profit) : offset.add(profit);
    }

    /** Turns selected items into the variables that are 1, and those back into items. */
    int[] translate(int[] selection) {
        BitSet ones = (BitSet) complemented.clone();
        for (int item : selection) {
            ones.flip(item);
        }
        return ones.stream().toArray();
    }
}
