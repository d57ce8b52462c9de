package dev.haversack.cli;

import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever goes wrong into one message and an exit status. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private final Terminal terminal;

    Failures(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        String hint = "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (failure instanceof UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            hint = "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
        }
        terminal.tell(failure.getMessage() + ". " + hint);
        return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return report(failure);
    }

    /** Prints the failure, and returns the exit status. */
    int report(Throwable failure) {
        if (isOutOfMemory(failure)) {
            terminal.tell(outOfMemory());
            return ExitCode.SOFTWARE;
        }
        boolean wrapper = failure instanceof CompletionException || failure instanceof UncheckedIOException;
        if (wrapper && failure.getCause() != null) {
            return report(failure.getCause());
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

    static String outOfMemory() {
        return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Allow more with HAVERSACK_OPTS=-Xmx8g, or lower --memory or --threads.";
    }

    static String messageOf(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
