package dev.haversack.bench;

import dev.haversack.bench.lineups.LineUpsCommand;
import dev.haversack.bench.peers.PeersCommand;
import dev.haversack.bench.pipeline.DeadlinesCommand;
import dev.haversack.bench.pipeline.PipelineCommand;
import dev.haversack.bench.pipeline.SoakCommand;
import dev.haversack.bench.pipeline.ThroughputCommand;
import dev.haversack.bench.quality.QualityCommand;
import dev.haversack.bench.report.Durations;
import dev.haversack.bench.scale.ScaleCommand;
import dev.haversack.bench.small.SmallCommand;
import dev.haversack.bench.study.AblateCommand;
import dev.haversack.bench.study.BlpStudyCommand;
import dev.haversack.bench.study.HhTableCommand;
import dev.haversack.bench.suite.WrongAnswerException;
import dev.haversack.formats.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point behind {@code bench/run}. */
@Command(
        name = "bench/run",
        description = "Measures Haversack. Every answer is checked exactly; a wrong one gives exit status 1.",
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            QualityCommand.class,
            PeersCommand.class,
            LineUpsCommand.class,
            SmallCommand.class,
            PipelineCommand.class,
            ThroughputCommand.class,
            DeadlinesCommand.class,
            SoakCommand.class,
            ScaleCommand.class,
            AblateCommand.class,
            HhTableCommand.class,
            BlpStudyCommand.class
        })
public final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench())
                .registerConverter(Duration.class, Durations::parse)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Bench::explain);
    }

    private static int explain(Exception failure, CommandLine command, ParseResult arguments) throws Exception {
        Throwable cause =
                failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure;
        int status = switch (cause) {
            case WrongAnswerException _, IOException _ -> ExitCode.SOFTWARE;
            case IllegalArgumentException _, InputException _ -> ExitCode.USAGE;
            default -> throw failure;
        };
        command.getErr().println("bench: " + cause.getMessage());
        return status;
    }
}
