package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import dev.haversack.formats.text.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The member {@code options} of a JSON problem: how that one problem is to be solved. Its values are left as text. */
final class RecordOptions {
    static final String KEY = "options";

    private static final List<String> KNOWN = List.of(
            "time_limit",
            "work_limit",
            "gap",
            "target",
            "threads",
            "seed",
            "solutions",
            "min_difference",
            "tolerance",
            "start");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private @Nullable StoredResult start;

    /** Whether the member at which the input stands is this one. */
    static boolean takes(String key, JsonInput in) {
        return key.equals(KEY) && in.is(JsonToken.START_OBJECT);
    }

    /** Beside items that are objects, a member of this name may be the items themselves. */
    static boolean areOptions(@Nullable JsonValue member) {
        return member instanceof JsonValue.Members members
                && members.values().keySet().stream().anyMatch(KNOWN::contains)
                && members.values().entrySet().stream()
                        .allMatch(entry ->
                                entry.getKey().equals("start") || entry.getValue() instanceof JsonValue.Scalar);
    }

    /** Those of a record that has some, and that has not been started on. */
    static RecordOptions within(JsonInput record) {
        record.advance();
        while (!KEY.equals(record.nextKey())) {
            record.skip();
        }
        return new RecordOptions(record);
    }

    RecordOptions(JsonInput in) {
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if (!KNOWN.contains(key)) {
                unknown.add(key);
                in.skip();
            } else if (!in.is(JsonToken.VALUE_NULL)) {
                read(key, in);
            }
        }
    }

    private void read(String key, JsonInput in) {
        if (key.equals("start")) {
            start = JsonResults.readStart(in, "options.start");
        } else {
            in.expect(in.isNumber() || in.is(JsonToken.VALUE_STRING), "options." + key, "a number or a string");
            values.put(key, in.tokenText());
        }
    }

    NamedProblem addTo(NamedProblem problem) {
        NamedProblem given = (start == null ? problem : problem.withStart(start)).withOptions(values);
        if (unknown.isEmpty()) {
            return given;
        }
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add("Among the options, " + Decimals.quoteAll(unknown) + (unknown.size() == 1 ? " is" : " are")
                + " not known, and so not obeyed. There are " + String.join(", ", KNOWN));
        return given.withWarnings(warnings);
    }
}
