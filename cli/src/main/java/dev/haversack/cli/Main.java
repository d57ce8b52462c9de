package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.haversack.Solver;
import dev.haversack.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code haversack} command. */
@Command(
        name = "haversack",
        description = "Chooses the most profitable items that fit every capacity: the 0-1 multidimensional knapsack.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%n",
        sortOptions = false,
        versionProvider = Main.Version.class,
        footer = """

                Examples:
                  haversack solve examples/capital-budget.csv
                  haversack solve model.mps --time-limit 2s --report result.html
                  haversack generate --count 20 --to jsonl | haversack batch - --json
                  haversack solve --help

                Exit status: 0 done, 2 bad usage or input, 3 no selection, 130 interrupted, 1 anything else.""")
public final class Main {
    /** The exit status when a problem is infeasible, or its solve stopped with nothing found. */
    static final int NO_SELECTION = 3;

    private static final List<String> COMMANDS =
            List.of("solve", "batch", "check", "convert", "generate", "completion");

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

    private Main() {}

    public static void main(String[] args) {
        // Otherwise picocli looks for Groovy, and for converters of SQL and time types, on every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::interrupt));
        int status;
        try {
            status = run(Terminal.ofProcess(), interruption, args);
        } finally {
            interruption.finished();
        }
        // After a signal the JVM is already exiting, with that signal's status: 130 for Ctrl-C.
        if (!interruption.happened()) {
            System.exit(status);
        }
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, Interruption interruption, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations takes time, so only the one in use is built.
        boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
        for (String name : one ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal, interruption));
        }
        Failures failures = new Failures(terminal);
        line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError e) {
            return failures.report(e);
        }
    }

    private static Object command(String name, Terminal terminal, Interruption interruption) {
        return switch (name) {
            case "solve" -> new SolveCommand(terminal, interruption);
            case "batch" -> new BatchCommand(terminal, interruption);
            case "check" -> new CheckCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "generate" -> new GenerateCommand(terminal);
            default -> new CompletionCommand(terminal);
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
