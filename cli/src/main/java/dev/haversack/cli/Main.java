package dev.haversack.cli;

import dev.haversack.cli.terminal.Terminal;

/** The {@code haversack} command. */
public final class Main {
    /** The exit status when a problem is infeasible, or its solve stopped with nothing found. */
    static final int NO_SELECTION = 3;

    private Main() {}

    public static void main(String[] args) {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::interrupt));
        int status;
        try {
            status = run(Terminal.ofProcess(), interruption, args);
        } finally {
            interruption.finished();
        }
        // After a signal the JVM is already exiting, with that signal's status: 130 for Ctrl-C.
        // Returning spares the time in which System.exit would start the JDK's logging.
        if (status != 0 && !interruption.happened()) {
            System.exit(status);
        }
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, Interruption interruption, String... args) {
        try {
            SolvingCommand command = solves(args) ? solving(args[0], terminal, interruption) : null;
            return command != null && CommonArguments.fill(command, args)
                    ? command.call()
                    : Commands.execute(terminal, interruption, args);
        } catch (Exception | VirtualMachineError | LinkageError e) {
            return Failures.report(e, terminal, solves(args));
        }
    }

    static boolean solves(String[] args) {
        return args.length > 0 && (args[0].equals("solve") || args[0].equals("batch"));
    }

    static SolvingCommand solving(String name, Terminal terminal, Interruption interruption) {
        return name.equals("solve")
                ? new SolveCommand(terminal, interruption)
                : new BatchCommand(terminal, interruption);
    }
}
