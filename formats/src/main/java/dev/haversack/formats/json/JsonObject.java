package dev.haversack.formats.json;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Builds one JSON object on one line, in ASCII so that no terminal or locale can change it. Every short run prints a
 * result through this, and loading a JSON library would take longer than most solves.
 */
public final class JsonObject {
    /** The version of a stored problem or result that every release reads rightly. */
    public static final int FIRST_VERSION = 1;

    /** The version of one that a reader of the first would misread: it has rules, quantities or no selection. */
    public static final int RULES_VERSION = 2;

    private final StringBuilder json = new StringBuilder("{");

    /** An object to which members can still be added, from its finished text. */
    public static JsonObject extending(String finished) {
        JsonObject object = new JsonObject();
        object.json.append(finished, 1, finished.length() - 1);
        return object;
    }

    /** Adds a member whose value is already JSON. */
    public JsonObject raw(String key, String value) {
        json.append(json.length() > 1 ? ",\"" : "\"").append(key).append("\":").append(value);
        return this;
    }

    public JsonObject text(String key, String value) {
        return raw(key, quote(value));
    }

    public JsonObject number(String key, @Nullable BigDecimal value) {
        return raw(key, value == null ? "null" : Decimals.format(value));
    }

    public JsonObject number(String key, long value) {
        return raw(key, Long.toString(value));
    }

    public JsonObject numbers(String key, int[] values) {
        raw(key, "[");
        for (int k = 0; k < values.length; k++) {
            json.append(k > 0 ? "," : "").append(values[k]);
        }
        json.append(']');
        return this;
    }

    public JsonObject numbers(String key, long[] values) {
        return raw(key, Arrays.toString(values).replace(" ", ""));
    }

    public JsonObject numbers(String key, Map<String, BigDecimal> byName) {
        StringJoiner members = new StringJoiner(",", "{", "}");
        byName.forEach((name, value) -> members.add(quote(name) + ":" + Decimals.format(value)));
        return raw(key, members.toString());
    }

    public JsonObject texts(String key, List<String> values) {
        return raw(key, array(values));
    }

    static String array(List<String> values) {
        StringBuilder array = new StringBuilder("[");
        for (String value : values) {
            array.append(array.length() > 1 ? "," : "").append(quote(value));
        }
        return array.append(']').toString();
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            if (character < ' ' || character > '~') {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
            } else {
                quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
            }
        }
        return quoted.append('"').toString();
    }

    @Override
    public String toString() {
        return json + "}";
    }
}
