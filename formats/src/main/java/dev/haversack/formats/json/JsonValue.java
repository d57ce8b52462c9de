package dev.haversack.formats.json;

import java.util.List;
import java.util.Map;

/** A JSON value, held whole. Only records are read so: a problem's arrays of numbers are streamed. */
public sealed interface JsonValue {
    long line();

    /** Its text is empty for null and NaN, with which data frames mark a missing value. */
    record Scalar(long line, String text, boolean isNumber) implements JsonValue {}

    record Elements(long line, List<JsonValue> values) implements JsonValue {}

    record Members(long line, Map<String, JsonValue> values) implements JsonValue {}
}
