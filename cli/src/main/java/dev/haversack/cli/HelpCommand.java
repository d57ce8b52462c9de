package dev.haversack.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Show the help of a command, or this page.", footer = "%nExample:%n  haversack help solve")
final class HelpCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
    private @Nullable String name;

    @Override
    public Integer call() {
        CommandLine root = Objects.requireNonNull(spec).root().commandLine();
        CommandLine subject = name == null ? root : root.getSubcommands().get(name);
        if (subject == null) {
            throw new IllegalArgumentException("there is no command '" + name + "'; the commands are "
                    + String.join(", ", root.getSubcommands().keySet()));
        }
        subject.usage(root.getOut());
        return ExitCode.OK;
    }
}
