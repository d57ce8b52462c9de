package dev.haversack.formats.text;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a source, with any line ends. A line is given as soon as it has arrived, so it is safe on a pipe. */
public final class Lines {
    /** A line is copied on its way to a parser. Giving up early leaves other threads their memory. */
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 4;

    private final Source source;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean inLine;
    private boolean passedOver;
    private boolean guessedEncoding;
    private long number;

    public Lines(Source source) {
        this.source = source;
    }

    /** The next line without its end, or null after the last. A line that is too large is refused and passed over. */
    public @Nullable String next() {
        passedOver = false;
        if (!fill()) {
            return null;
        }
        if (afterReturn && buffer[position] == '\n') {
            position++;
            if (!fill()) {
                return null;
            }
        }
        number++;
        inLine = true;
        try {
            return readLine();
        } catch (OutOfMemoryError e) {
            throw passOver(SizeLimits.beyondHeap("the line"));
        }
    }

    private String readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (inLine && fill()) {
            int start = position;
            int length = takePiece();
            if (line.size() + length > SizeLimits.BYTES_IN_MEMORY) {
                throw passOver("the line is over the limit of " + (SizeLimits.BYTES_IN_MEMORY >> 20) + " MiB");
            }
            if (line.size() + length > ROOM) {
                throw passOver(SizeLimits.beyondHeap("the line"));
            }
            line.write(buffer, start, length);
        }
        byte[] bytes = line.toByteArray();
        String text = Source.decode(bytes);
        // In UTF-8, whatever is not ASCII takes several bytes.
        guessedEncoding |= text.length() == bytes.length && !isAscii(text);
        return text;
    }

    private static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** The problem just read, with a warning if its names rest on a guess at the encoding. */
    public NamedProblem warnOfEncoding(NamedProblem problem) {
        boolean guessed = guessedEncoding;
        guessedEncoding = false;
        if (!guessed
                || Stream.concat(problem.itemNames().stream(), problem.constraintNames().stream())
                        .allMatch(Lines::isAscii)) {
            return problem;
        }
        List<String> warnings = new ArrayList<>(problem.warnings());
        warnings.add(
                "The text is not UTF-8, so its names are read as Windows-1252. If they look wrong, give --encoding");
        return problem.withWarnings(warnings);
    }

    /** Moves past as much of the line as the buffer holds, and gives the length of that without the line's end. */
    private int takePiece() {
        int start = position;
        while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
            position++;
        }
        int length = position - start;
        inLine = position == limit;
        afterReturn = !inLine && buffer[position++] == '\r';
        return length;
    }

    private InputException passOver(String reason) {
        while (inLine && fill()) {
            takePiece();
        }
        passedOver = true;
        return error(reason);
    }

    /** Whether the last fault was a line too large, after which the others can still be read. */
    public boolean passedOver() {
        return passedOver;
    }

    private boolean fill() {
        if (position == limit) {
            position = 0;
            limit = Math.max(source.read(buffer, 0, buffer.length), 0);
        }
        return position < limit;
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
