package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.cli.terminal.Terminal;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = "Print a script that adds tab completion to bash or zsh.",
        footer = "%nExample:%n  source <(haversack completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec root = Objects.requireNonNull(spec).root();
        terminal.out().write(AutoComplete.bash(root.name(), root.commandLine()).getBytes(UTF_8));
        return ExitCode.OK;
    }
}
