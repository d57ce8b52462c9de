package dev.haversack.formats.text;

import dev.haversack.formats.InputException;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The words of a file of numbers. Rows of plain decimals are parsed straight from the bytes, with no object for each.
 * A comment runs from a word that starts with {@code #} or {@code //} to the end of its line.
 */
public final class Tokens {
    private static final int SAFE_DIGITS = 18;

    private final Source source;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean ended;
    private long line = 1;
    private long lastLine;
    private boolean afterReturn;
    private boolean ragged;
    private boolean pastHeader;

    public Tokens(Source source) {
        this.source = source;
    }

    /** Moves to the next word, and makes sure that all of it is in the buffer unless it is overlong. */
    public boolean hasNext() {
        boolean inComment = false;
        while (true) {
            if (limit - position <= SizeLimits.TOKEN && !ended) {
                refill();
            }
            if (position == limit) {
                return false;
            }
            byte next = buffer[position];
            if (next == '\n' || next == '\r') {
                line += next == '\n' && afterReturn ? 0 : 1;
                inComment = false;
            } else if (next == '#' || (next == '/' && position + 1 < limit && buffer[position + 1] == '/')) {
                inComment = true;
            } else if (!inComment && !isBlank(next)) {
                afterReturn = false;
                return true;
            }
            afterReturn = next == '\r';
            position++;
        }
    }

    /** White space, and the end-of-file mark that old DOS editors add. */
    private static boolean isBlank(byte character) {
        return character == ' ' || (character >= '\t' && character <= '\r') || character == 0x1A;
    }

    private void refill() {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        while (limit <= SizeLimits.TOKEN && !ended) {
            int count = source.read(buffer, limit, buffer.length - limit);
            ended = count < 0;
            limit += Math.max(count, 0);
        }
    }

    /** Whether the next word starts as a number does. */
    public boolean hasNumber() {
        return hasNext() && "0123456789+-.".indexOf(buffer[position]) >= 0;
    }

    public String word(String what) {
        if (!hasNext()) {
            throw error("the file ends before " + what);
        }
        lastLine = line;
        int start = position;
        while (position < limit && !isBlank(buffer[position])) {
            position++;
        }
        String word = Source.decode(Arrays.copyOfRange(buffer, start, position));
        if (position - start > SizeLimits.TOKEN) {
            throw error(what + ": " + Decimals.quote(word) + " is longer than " + SizeLimits.TOKEN + " characters");
        }
        return word;
    }

    public BigDecimal number(String what) {
        String word = word(what);
        try {
            return Decimals.parse(word);
        } catch (IllegalArgumentException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    /** Reads a whole number from 0 to {@code most}. */
    public int count(String what, int most) {
        try {
            return Decimals.count(number(what), what, most);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Adds the next number to a row that should end up with {@code total}; {@code what} names the row. */
    public void addTo(NumberRow row, String what, int total) {
        if (!hasNext()) {
            throw error("the file ends after " + row.size() + " of the " + total + " " + what);
        }
        try {
            if (!addPlain(row)) {
                row.add(Decimals.parse(word(what)));
            }
        } catch (IllegalArgumentException e) {
            throw error(what + ", item " + row.size() + ": " + e.getMessage());
        }
    }

    /** The hot path: a sign, up to 18 digits and perhaps a point. Takes nothing if the word is anything else. */
    private boolean addPlain(NumberRow row) {
        boolean negative = buffer[position] == '-';
        int first = negative ? position + 1 : position;
        int point = -1;
        long digits = 0;
        int at = first;
        for (; at < limit; at++) {
            int digit = buffer[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (buffer[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int length = at - first - (point < 0 ? 0 : 1);
        if (length == 0 || length > SAFE_DIGITS || (at < limit && !isBlank(buffer[at]))) {
            return false;
        }
        int scale = point < 0 ? 0 : at - point - 1;
        for (; scale > 0 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        position = at;
        lastLine = line;
        row.add(negative ? -digits : digits, scale);
        return true;
    }

    /** Whether the word last read was the last on its line. */
    public boolean atLineEnd() {
        return !hasNext() || line > lastLine;
    }

    /** Marks the end of a header, row or item. Lines may wrap anywhere, but where they end tells layouts apart. */
    public void endBlock() {
        ragged |= !atLineEnd();
        pastHeader = true;
    }

    /** Whether a header has been read, and every block since has ended with its line. */
    public boolean hasKeptToLayout() {
        return pastHeader && !ragged;
    }

    /** Whether any block ended in the middle of a line. */
    public boolean isRagged() {
        return ragged;
    }

    /** Lets {@link #isRagged} speak only of the blocks from here on. */
    public void forgetRaggedness() {
        ragged = false;
    }

    /** Refuses anything more, since it would mean that the header's sizes are wrong. */
    public void expectEnd(String after) {
        if (hasNext()) {
            String extra = word("the rest");
            throw error(Decimals.quote(extra) + " follows " + after
                    + ", where the file should end; check the sizes in its header, or give --format");
        }
    }

    public String fileName() {
        return source.name();
    }

    /** A fault at the word last read. */
    public InputException error(String reason) {
        return source.error(lastLine, reason);
    }
}
