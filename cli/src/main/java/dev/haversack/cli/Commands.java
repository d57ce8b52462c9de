package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.Solver;
import dev.haversack.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their flags, as picocli reads them. */
@Command(
        name = "haversack",
        description = "Chooses the best items that fit every capacity and meet every rule.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%n",
        sortOptions = false,
        versionProvider = Commands.Version.class,
        footer = """

                Examples:
                  haversack solve examples/capital-budget.csv
                  haversack solve model.mps --time-limit 2s --report result.html
                  haversack generate --count 20 --to jsonl | haversack batch - --json
                  haversack help solve

                Exit status: 0 done, 2 bad usage or input, 3 no selection, 130 interrupted, 1 anything else.""")
final class Commands {
    private static final List<String> COMMANDS =
            List.of("solve", "batch", "explain", "sweep", "check", "convert", "generate", "completion", "help");

    /** In columns. picocli lays nothing out in fewer. */
    private static final int NARROWEST = 55;

    private static final int WIDEST = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the versions of Haversack, HiGHS and Java, and the kernels in use.")
    boolean version;

    private Commands() {}

    static int execute(Terminal terminal, Interruption interruption, String... args) {
        // Otherwise picocli looks for Groovy, and for converters of SQL and time types, on every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        CommandLine line = new CommandLine(new Commands());
        // Reading a command's annotations takes time, so only the one in use is built.
        boolean one = args.length > 0
                && COMMANDS.contains(args[0])
                && !List.of("completion", "help").contains(args[0]);
        for (String name : one ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal, interruption));
        }

        int width = Math.clamp(terminal.width().orElse(WIDEST), NARROWEST, WIDEST);
        line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(width)
                .setUsageHelpLongOptionsMaxWidth(width < 80 ? 20 : 26)
                .setParameterExceptionHandler((failure, _) -> refuse(failure, terminal))
                .setExecutionExceptionHandler((failure, _, _) -> Failures.report(failure, terminal, Main.solves(args)));
        return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    }

    private static int refuse(ParameterException failure, Terminal terminal) {
        String hint = "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (failure instanceof UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            hint = "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
        }
        terminal.tell(failure.getMessage() + ". " + hint);
        return ExitCode.USAGE;
    }

    private static Object command(String name, Terminal terminal, Interruption interruption) {
        return switch (name) {
            case "solve", "batch" -> Main.solving(name, terminal, interruption);
            case "explain" -> new ExplainCommand(terminal, interruption);
            case "sweep" -> new SweepCommand(terminal, interruption);
            case "check" -> new CheckCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "generate" -> new GenerateCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> new HelpCommand();
        };
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Haversack " + Solver.version(),
                "HiGHS " + Solver.highsVersion(),
                "Kernels: " + Solver.kernels(),
                "Java " + Runtime.version()
            };
        }
    }
}
