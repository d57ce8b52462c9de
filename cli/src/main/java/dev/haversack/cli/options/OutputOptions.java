package dev.haversack.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go. */
public final class OutputOptions {
    @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
    public boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also save the results, as .json, .jsonl or .csv, whole or not at all.")
    public @Nullable Path file;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a self-contained page.")
    public @Nullable Path report;

    @Option(
            names = "--stats",
            description = "Also print each operator's work, calls and improvements, on standard error.")
    public boolean stats;

    /** Sets a flag that has a value without picocli. False for any other. */
    public boolean take(String flag, String value) {
        switch (flag) {
            case "--output" -> file = Path.of(value);
            case "--report" -> report = Path.of(value);
            default -> {
                return false;
            }
        }
        return true;
    }
}
