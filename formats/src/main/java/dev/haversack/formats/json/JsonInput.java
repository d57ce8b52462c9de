package dev.haversack.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Typed values from a JSON stream. Each method reads the value at the current token; faults name the line. */
final class JsonInput {
    private static final int SAFE_DIGITS = 18;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(SizeLimits.NESTING)
                    .maxNumberLength(SizeLimits.TOKEN)
                    .build())
            .build();

    private interface Step<T extends @Nullable Object> {
        T take() throws IOException;
    }

    private final Source source;
    private final long linesBefore;
    private final JsonParser parser;

    /** Reads the rest of a source. */
    JsonInput(Source source) {
        this(source, 0, () -> FACTORY.createParser(source));
    }

    /** Reads bytes that stand for those of a source. */
    JsonInput(Source source, InputStream bytes) {
        this(source, 0, () -> FACTORY.createParser(bytes));
    }

    /** Reads text that was taken from a source, and starts on the given line. */
    JsonInput(Source source, String line, long lineNumber) {
        this(source, lineNumber - 1, () -> FACTORY.createParser(line));
    }

    private JsonInput(Source source, long linesBefore, Step<JsonParser> opener) {
        this.source = source;
        this.linesBefore = linesBefore;
        try {
            parser = opener.take();
        } catch (IOException e) {
            throw source.error(linesBefore + 1, "this is not JSON text");
        }
    }

    private <T extends @Nullable Object> T guarded(Step<T> step) {
        try {
            return step.take();
        } catch (JsonEOFException e) {
            throw error("the JSON ends before it is complete");
        } catch (StreamConstraintsException e) {
            throw error("the JSON passes a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonProcessingException e) {
            // Jackson's advice on its own settings means nothing to a user.
            throw error("not valid JSON: "
                    + e.getOriginalMessage()
                            .replaceAll(
                                    "(?s)(: enable `| \\(consider enabling| \\(for | \\(not recognized| \\(start marker).*",
                                    ""));
        } catch (IOException e) {
            throw error("not valid JSON: " + e.getMessage());
        }
    }

    /** Moves to the next token, and tells whether there is one. */
    boolean advance() {
        return guarded(() -> parser.nextToken() != null);
    }

    boolean is(JsonToken token) {
        return parser.hasToken(token);
    }

    /** Moves to the next element of an array, and tells whether there is one. */
    boolean nextElement() {
        return advance() && !is(JsonToken.END_ARRAY);
    }

    /** Moves to the value of an object's next member and gives its key, or null at the object's end. */
    @Nullable
    String nextKey() {
        if (!advance() || is(JsonToken.END_OBJECT)) {
            return null;
        }
        String key = tokenText();
        advance();
        return key;
    }

    /** Moves to the next top-level value, looking inside top-level arrays, and tells whether there is one. */
    boolean nextRecord() {
        while (advance()) {
            boolean opensList = is(JsonToken.START_ARRAY) && depth() == 1;
            if (!opensList && !is(JsonToken.END_ARRAY)) {
                return true;
            }
        }
        return false;
    }

    void expect(boolean found, String what, String kind) {
        if (!found) {
            throw error(what + " must be " + kind + ", but found " + Decimals.quote(tokenText()));
        }
    }

    void skip() {
        guarded(parser::skipChildren);
    }

    String tokenText() {
        return guarded(() -> String.valueOf(parser.getText()));
    }

    boolean isNumber() {
        return is(JsonToken.VALUE_NUMBER_INT) || (is(JsonToken.VALUE_NUMBER_FLOAT) && !isNotFinite());
    }

    /** Python writes NaN, Infinity and -Infinity, though JSON has none of them. */
    private boolean isNotFinite() {
        return is(JsonToken.VALUE_NUMBER_FLOAT) && Character.isLetter(guarded(this::lastCharacter));
    }

    private char lastCharacter() throws IOException {
        return parser.getTextCharacters()[parser.getTextOffset() + parser.getTextLength() - 1];
    }

    /** Whether the value is -Infinity (direction -1) or Infinity (1). */
    boolean isInfinite(int direction) {
        return isNotFinite() && !tokenText().equals("NaN") && tokenText().startsWith("-") == (direction < 0);
    }

    /** Reads a lower (direction -1) or an upper (1) limit. Null, and infinity in that direction, are none. */
    Optional<BigDecimal> limit(String what, int direction) {
        return isInfinite(direction) ? Optional.empty() : numberOrNull(what);
    }

    String text(String what) {
        expect(is(JsonToken.VALUE_STRING) || isNumber(), what, "a string");
        return tokenText();
    }

    BigDecimal number(String what) {
        expect(isNumber(), what, "a number");
        try {
            return Decimals.parse(tokenText());
        } catch (IllegalArgumentException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    Optional<BigDecimal> numberOrNull(String what) {
        return is(JsonToken.VALUE_NULL) ? Optional.empty() : Optional.of(number(what));
    }

    long quantity(String what) {
        try {
            return Decimals.quantity(number(what), what);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    int index(String what) {
        try {
            return Decimals.count(number(what), what, SizeLimits.ITEMS);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    void addTo(NumberRow row, String what) {
        try {
            if (is(JsonToken.VALUE_NUMBER_INT) && guarded(parser::getTextLength) <= SAFE_DIGITS) {
                row.add(guarded(parser::getLongValue), 0);
            } else {
                row.add(number(what + "[" + row.size() + "]"));
            }
        } catch (IllegalArgumentException e) {
            throw error(what + "[" + row.size() + "]: " + e.getMessage());
        }
    }

    NumberRow row(String what) {
        expect(is(JsonToken.START_ARRAY), what, "an array of numbers");
        NumberRow row = new NumberRow();
        while (nextElement()) {
            addTo(row, what);
        }
        return row;
    }

    /** Reads an array; the function takes each element's label, such as {@code capacities[2]}. */
    <T> List<T> list(String what, Function<String, T> element) {
        expect(is(JsonToken.START_ARRAY), what, "an array");
        List<T> values = new ArrayList<>();
        while (nextElement()) {
            values.add(element.apply(what + "[" + values.size() + "]"));
        }
        return values;
    }

    void checkVersion() {
        int version = index("format_version");
        if (version < JsonObject.FIRST_VERSION || version > JsonObject.RULES_VERSION) {
            throw error("format_version is " + version + ", but this Haversack reads versions up to "
                    + JsonObject.RULES_VERSION);
        }
    }

    InputException error(String reason) {
        return source.error(line(), reason);
    }

    long line() {
        return linesBefore + parser.currentLocation().getLineNr();
    }

    /** The number of arrays and objects that are open, one that the current token starts included. */
    int depth() {
        return parser.getParsingContext().getNestingDepth();
    }
}
