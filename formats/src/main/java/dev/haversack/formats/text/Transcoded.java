package dev.haversack.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Text in any encoding as UTF-8, so that the parsers need to know only that. */
final class Transcoded extends InputStream {
    private static final int CHUNK = 1 << 13;

    private final Reader reader;
    private final char[] chars = new char[CHUNK + 1];
    private ByteBuffer ready = ByteBuffer.allocate(0);

    Transcoded(InputStream in, Charset encoding) {
        reader = new InputStreamReader(in, encoding.newDecoder());
    }

    private boolean fill() throws IOException {
        if (!ready.hasRemaining()) {
            int count = reader.read(chars, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
                count++;
            }
            ready = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
