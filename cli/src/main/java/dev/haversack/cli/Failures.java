package dev.haversack.cli;

import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import picocli.CommandLine.ExitCode;

/** Turns whatever goes wrong into one message and an exit status. */
final class Failures {
    private Failures() {}

    /** Prints the failure, and returns the exit status. */
    static int report(Throwable failure, Terminal terminal, boolean searching) {
        if (isOutOfMemory(failure)) {
            terminal.tell(outOfMemory(searching));
            return ExitCode.SOFTWARE;
        }
        boolean wrapper = failure instanceof CompletionException || failure instanceof UncheckedIOException;
        if (wrapper && failure.getCause() != null) {
            return report(failure.getCause(), terminal, searching);
        }
        boolean badInput = failure instanceof InputException || failure instanceof IllegalArgumentException;
        boolean explained = badInput || failure instanceof IOException || failure instanceof IllegalStateException;
        terminal.tell(explained ? messageOf(failure) : "internal error: " + failure);
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }

    /** Only the commands that search have flags that save memory. */
    static String outOfMemory(boolean searching) {
        return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Allow more with HAVERSACK_OPTS=-Xmx8g"
                + (searching ? ", or lower --memory or --threads." : ".");
    }

    static String messageOf(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
