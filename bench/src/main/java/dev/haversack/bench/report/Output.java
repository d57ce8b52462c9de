package dev.haversack.bench.report;

import dev.haversack.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --out} option, and the writing of results there and to the terminal. Mix it into a command. */
public final class Output {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    CommandSpec command;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where results go.")
    Path folder = Path.of(System.getenv().getOrDefault("HAVERSACK_ROOT", ""), "bench/target/results");

    /** Makes the folder. Commands call this first, so that a bad one is refused before the measuring. */
    public void open() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IllegalArgumentException("--out: cannot make the folder " + folder + " (" + e + ")", e);
        }
    }

    public void progress(String message) {
        command.commandLine().getErr().println(message);
    }

    /** Writes NAME.csv. */
    public void csv(String name, Table table) throws IOException {
        table.writeCsv(folder.resolve(name + ".csv"));
    }

    /** Prints a table with its notes and the conditions of the run, and writes NAME.md and NAME.csv. */
    public void summary(String name, Table table, List<String> notes) throws IOException {
        String text = table.markdown() + "\n" + String.join("\n", notes) + "\n" + conditions() + "\n";
        command.commandLine().getOut().println("\n" + text);
        csv(name, table);
        Files.writeString(folder.resolve(name + ".md"), text);
        progress("Results are in " + folder.normalize());
    }

    /** Writes NAME.svg. */
    public void plot(String name, Plot plot) throws IOException {
        plot.writeSvg(folder.resolve(name + ".svg"));
    }

    private static String conditions() {
        List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();
        return "Haversack %s, kernels: %s; Java %s on %s %s, %d cores; JVM flags: %s."
                .formatted(
                        Solver.version(),
                        Solver.kernels(),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors(),
                        flags.isEmpty() ? "none" : String.join(" ", flags));
    }
}
