package dev.haversack.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.formats.InputException;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one input, which can be looked at before they are taken. Gzip is undone, a byte-order mark is dropped,
 * and text in UTF-16, UTF-32 or a given encoding arrives as UTF-8. A zip archive passes unchanged. Every failure is an
 * {@link InputException}. It never waits for more bytes than were asked for, so it is safe on a pipe.
 */
public final class Source extends InputStream {
    private final String name;
    private final InputStream in;
    private byte[] ahead;
    private int start;
    private int end;
    private boolean ended;

    private Source(String name, InputStream in, byte[] ahead) {
        this.name = name;
        this.in = in;
        this.ahead = ahead;
        this.end = ahead.length;
    }

    public static Source open(Path file, @Nullable Charset encoding) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, 0, "this is a directory, not a file");
        }
        try {
            return open(name, new FileInputStream(file.toFile()), encoding);
        } catch (IOException e) {
            throw new InputException(name, 0, Files.exists(file) ? "the file cannot be opened" : "no such file");
        }
    }

    /** Takes over the stream, and closes it on failure. */
    public static Source open(String name, InputStream in, @Nullable Charset encoding) {
        Source raw = new Source(name, in, new byte[0]);
        try {
            return raw.inflated().decoded(encoding);
        } catch (InputException e) {
            raw.close();
            throw e;
        }
    }

    /** A second pass over bytes that a source gave. */
    public static Source of(String name, byte[] bytes) {
        return new Source(name, InputStream.nullInputStream(), bytes);
    }

    private Source inflated() {
        try {
            return startsWith(0x1F, 0x8B) ? new Source(name, new Inflated(this), new byte[0]) : this;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Source decoded(@Nullable Charset given) {
        if (isZip() || skipMark(0xEF, 0xBB, 0xBF)) {
            return this;
        }
        Charset encoding = given;
        if (skipMark(0xFF, 0xFE, 0, 0)) {
            encoding = UTF_32LE;
        } else if (skipMark(0, 0, 0xFE, 0xFF)) {
            encoding = UTF_32BE;
        } else if (skipMark(0xFF, 0xFE) || (given == null && peek(0) > 0 && peek(0) != '\n' && peek(1) == 0)) {
            encoding = UTF_16LE;
        } else if (skipMark(0xFE, 0xFF) || (given == null && peek(0) == 0 && peek(1) > 0)) {
            encoding = UTF_16BE;
        }
        return encoding == null ? this : new Source(name, new Transcoded(this, encoding), new byte[0]);
    }

    private boolean skipMark(int... mark) {
        boolean found = startsWith(mark);
        start += found ? mark.length : 0;
        return found;
    }

    private boolean startsWith(int... bytes) {
        for (int k = 0; k < bytes.length; k++) {
            if (peek(k) != bytes[k]) {
                return false;
            }
        }
        return true;
    }

    public String name() {
        return name;
    }

    /** Whether this is a zip archive, as a workbook is. */
    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** The byte at a distance from the next one to be read, or -1 past the end. */
    public int peek(int distance) {
        while (start + distance >= end && !ended) {
            if (end == ahead.length) {
                ahead = Arrays.copyOf(ahead, Math.max(1 << 13, 2 * end));
            }
            end += Math.max(take(ahead, end, ahead.length - end), 0);
        }
        return start + distance < end ? ahead[start + distance] & 0xFF : -1;
    }

    /** Up to {@code length} of the bytes to come, one character each, without taking them. */
    public String head(int length) {
        peek(length - 1);
        return new String(ahead, start, Math.min(length, end - start), ISO_8859_1);
    }

    @Override
    public int read() {
        int next = peek(0);
        start += next < 0 ? 0 : 1;
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (start == end) {
            return take(into, offset, length);
        }
        int count = Math.min(length, end - start);
        System.arraycopy(ahead, start, into, offset, count);
        start += count;
        return count;
    }

    private int take(byte[] into, int offset, int length) {
        try {
            int count = ended ? -1 : in.read(into, offset, length);
            ended = count < 0;
            return count;
        } catch (IOException e) {
            ended = true;
            throw unreadable(e);
        }
    }

    /** Takes all that is left. */
    public byte[] bytes() {
        try {
            byte[] bytes = readNBytes(SizeLimits.BYTES_IN_MEMORY);
            if (peek(0) >= 0) {
                throw error(
                        0, "the file is over " + (SizeLimits.BYTES_IN_MEMORY >> 20) + " MiB, the limit for its format");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Whether bytes are well-formed UTF-8. If not, {@link #decode} has to guess. */
    public static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Bytes from a source as text: UTF-8 if they are that, or else Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf(0xFFFD) < 0 || isUtf8(bytes) ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    /** A fault in this input; line 0 stands for the whole of it. */
    public InputException error(long line, String reason) {
        return new InputException(name, line, reason);
    }

    private InputException unreadable(IOException e) {
        if (e instanceof CharacterCodingException) {
            return error(
                    0,
                    "the text is not valid in its encoding; if this is text at all, give the right one with --encoding");
        }
        return error(
                0,
                e instanceof EOFException ? "the compressed data is cut short" : "cannot be read: " + e.getMessage());
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            // Nothing was written, so nothing can be lost.
        }
    }
}
