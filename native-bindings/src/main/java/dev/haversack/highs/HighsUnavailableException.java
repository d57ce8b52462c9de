package dev.haversack.highs;

import org.jspecify.annotations.Nullable;

/** HiGHS cannot be used in this process. The message says why and what to do. */
public final class HighsUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    HighsUnavailableException(String reason, @Nullable Throwable cause) {
        super("HiGHS is not available: " + reason, cause);
    }
}
