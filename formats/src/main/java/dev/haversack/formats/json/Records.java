package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem whose items are JSON objects.
 *
 * @param name the problem's name
 * @param content an array of the items, or an object that holds them
 * @param remarks the members that only describe the problem, which the content no longer has
 */
public record Records(String file, String name, JsonValue content, List<String> remarks) {
    /** Reads the object at which the input stands, and which holds the items. */
    static Records ofHolder(JsonInput in, String file, String defaultName) {
        in.expect(in.is(JsonToken.START_OBJECT), "a problem", "an object that holds its items");
        JsonValue.Members holder = members(in, new HashMap<>());
        String name = defaultName;
        if (holder.values().get("name") instanceof JsonValue.Scalar given) {
            holder.values().remove("name");
            name = given.text().isEmpty() ? name : given.text();
        }
        List<String> remarks = holder.values().keySet().stream()
                .filter(ProblemRecord.REMARKS::contains)
                .toList();
        remarks.forEach(holder.values()::remove);
        return new Records(file, name, holder, remarks);
    }

    /** Reads all that is left, from the object at which the input stands. Each is an item. */
    static Records ofItems(JsonInput in, String file) {
        long line = in.line();
        Map<String, String> keys = new HashMap<>();
        List<JsonValue> items = new ArrayList<>();
        do {
            in.expect(in.is(JsonToken.START_OBJECT), "an item", "an object");
            items.add(members(in, keys));
        } while (in.nextRecord());
        return new Records(file, file, new JsonValue.Elements(line, items), List.of());
    }

    /** The keys keep one copy of each, since every item repeats them. */
    private static JsonValue value(JsonInput in, Map<String, String> keys) {
        if (in.is(JsonToken.START_OBJECT)) {
            return members(in, keys);
        }
        long line = in.line();
        if (in.is(JsonToken.START_ARRAY)) {
            return new JsonValue.Elements(line, in.list("an array", _ -> value(in, keys)));
        }
        boolean missing = in.is(JsonToken.VALUE_NULL)
                || (!in.is(JsonToken.VALUE_STRING) && in.tokenText().equals("NaN"));
        return new JsonValue.Scalar(line, missing ? "" : in.tokenText(), in.isNumber());
    }

    private static JsonValue.Members members(JsonInput in, Map<String, String> keys) {
        JsonValue.Members members = new JsonValue.Members(in.line(), new LinkedHashMap<>());
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            members.values().put(keys.computeIfAbsent(key, same -> same), value(in, keys));
        }
        return members;
    }
}
