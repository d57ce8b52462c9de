package dev.haversack.formats;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message, {@code file, line N: reason}, is fit to show to a user as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;
    private final String reason;
    private final @Nullable String recordName;

    /**
     * Describes a fault.
     *
     * @param file the file's name, as the user gave it
     * @param line the line, from 1, or 0 when the fault is in no one line
     * @param reason what is wrong and, where known, how to mend it
     */
    public InputException(String file, long line, String reason) {
        this(file, line, reason, null);
    }

    private InputException(String file, long line, String reason, @Nullable String recordName) {
        super(printable(file + (line > 0 ? ", line " + line : "") + ": " + reason));
        this.file = file;
        this.line = line;
        this.reason = reason;
        this.recordName = recordName;
    }

    /** Messages quote the input, which must not be able to steer a terminal. */
    private static String printable(String message) {
        return message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    /**
     * {@return the same fault, marked as spoiling only one record of a JSON Lines stream}
     *
     * @param name the record's name
     */
    public InputException inRecord(String name) {
        return new InputException(file, line, reason, name);
    }

    /** {@return the file's name, as the user gave it} */
    public String file() {
        return file;
    }

    /** {@return the line, from 1, or 0 when the fault is in no one line} */
    public long line() {
        return line;
    }

    /** {@return what is wrong, without the place} */
    public String reason() {
        return reason;
    }

    /** {@return the name of the one record at fault; when present, the records after it can still be read} */
    public Optional<String> recordName() {
        return Optional.ofNullable(recordName);
    }
}
