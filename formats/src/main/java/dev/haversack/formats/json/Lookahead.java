package dev.haversack.formats.json;

import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.io.InputStream;

/** The bytes of a source, which stay in it. It gives a line at a time, so as not to wait on a pipe for more. */
final class Lookahead extends InputStream {
    private final Source source;
    private final boolean oneLine;
    private int position;
    private boolean filled;

    /** With one line, it ends after the first that is not blank. */
    Lookahead(Source source, boolean oneLine) {
        this.source = source;
        this.oneLine = oneLine;
    }

    @Override
    public int read() {
        int next = position < SizeLimits.BYTES_IN_MEMORY ? source.peek(position) : -1;
        if (next < 0 || (oneLine && filled && isLineEnd(next))) {
            return -1;
        }
        filled |= next > ' ';
        position++;

        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = 0;
        int next = 0;
        while (count < length && !isLineEnd(next) && (next = read()) >= 0) {
            into[offset + count++] = (byte) next;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private static boolean isLineEnd(int next) {
        return next == '\n' || next == '\r';
    }
}
