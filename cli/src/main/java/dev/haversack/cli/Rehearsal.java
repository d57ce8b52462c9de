package dev.haversack.cli;

import dev.haversack.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** The run from which the launchers make the JVM's start-up cache: some of everything, so that its classes are kept. */
public final class Rehearsal {
    private static final String[][] SHAPES = {{"250", "30"}, {"100", "10"}, {"250", "5"}, {"20000", "1"}};

    private Rehearsal() {}

    /** Takes the folder of examples. */
    public static void main(String[] args) {
        byte[] nothing = new byte[0];
        for (String example : List.of("ten-items.txt", "capital-budget.csv", "cheapest-cover.lp", "problems.jsonl")) {
            run(nothing, "solve", Path.of(args[0], example).toString());
        }
        run(
                nothing,
                "solve",
                Path.of(args[0], "players.csv").toString(),
                "--rules",
                Path.of(args[0], "line-up.rules").toString(),
                "--solutions",
                "3");
        run(nothing, "--version");
        for (String[] shape : SHAPES) {
            run(
                    run(nothing, "generate", "-n", shape[0], "-m", shape[1]),
                    "solve",
                    "-",
                    "--json",
                    "--work-limit",
                    "60",
                    "--threads",
                    "2");
        }
        run(run(nothing, "generate", "-n", "100", "-m", "5"), "solve", "-", "--time-limit", "100ms");
        run(run(nothing, "generate", "-n", "30", "-m", "3", "--count", "3", "--to", "jsonl"), "batch", "-");
        run(run(nothing, "generate", "-n", "20", "-m", "1", "--count", "3", "--to", "jsonl"), "batch", "-");
        run(sparseModel(), "solve", "-", "--work-limit", "60", "--threads", "1");
        Main.main(new String[] {"solve", Path.of(args[0], "ten-items.txt").toString(), "--time-limit", "1s"});
    }

    private static byte[] run(byte[] input, String... args) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Main.run(new Terminal(new ByteArrayInputStream(input), output, System.err), new Interruption(), args);
        return output.toByteArray();
    }

    /** Short rows that cover, for the branch and cut. */
    private static byte[] sparseModel() {
        SplittableRandom random = new SplittableRandom(0);
        int items = 150;
        StringBuilder model = new StringBuilder("Minimize\n cost:");
        for (int item = 0; item < items; item++) {
            model.append(" + ").append(random.nextInt(10, 30)).append(" x").append(item);
        }
        model.append("\nSubject To\n");
        for (int row = 0; row < items; row++) {
            for (int item = random.nextInt(30); item < items; item += random.nextInt(1, 60)) {
                model.append(" + ").append(random.nextInt(3, 9)).append(" x").append(item);
            }
            model.append(" >= 6\n");
        }
        model.append("Binary\n");
        for (int item = 0; item < items; item++) {
            model.append(" x").append(item);
        }
        return model.append("\nEnd\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
