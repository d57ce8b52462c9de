package dev.haversack.formats.text;

import dev.haversack.formats.InputException;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The lines of a source, with any line ends. A line is given as soon as it has arrived, so it is safe on a pipe. */
public final class Lines {
    private final Source source;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;

    public Lines(Source source) {
        this.source = source;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (line.size() + position - start > Limits.BYTES_IN_MEMORY) {
                throw source.error(
                        number + 1, "the line is over the limit of " + (Limits.BYTES_IN_MEMORY >> 20) + " MiB");
            }
            line.write(buffer, start, position - start);
            afterReturn = position < limit && buffer[position] == '\r';
            if (position < limit) {
                position++;
                return finish(line);
            }
        }
        return line.size() == 0 ? null : finish(line);
    }

    private boolean fill() {
        if (position == limit) {
            position = 0;
            limit = Math.max(source.read(buffer, 0, buffer.length), 0);
        }
        return position < limit;
    }

    private String finish(ByteArrayOutputStream line) {
        number++;
        return Source.decode(line.toByteArray());
    }

    /** The next line that is not blank, stripped, or null after the last. */
    public @Nullable String nextFilled() {
        String line = next();
        while (line != null && line.isBlank()) {
            line = next();
        }
        return line == null ? null : line.strip();
    }

    /** The number of the line last given, from 1. */
    public long number() {
        return number;
    }

    /** Parses a number that is on the line last given. */
    public BigDecimal decimal(String text, String what) {
        try {
            return Decimals.parse(text);
        } catch (IllegalArgumentException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    /** A fault on the line last given. */
    public InputException error(String reason) {
        return source.error(number, reason);
    }
}
