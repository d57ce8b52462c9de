package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: pipes, signals and file descriptors. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Process process;

    private void start(Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx128m", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        process = builder.start();
    }

    private void send(String text) throws IOException {
        Writer in = process.outputWriter(UTF_8);
        in.write(text);
        in.flush();
    }

    private void assertFailsWith(String message) throws Exception {
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(1, process.waitFor(), err);
        assertTrue(err.contains(message) && !err.contains("\tat "), err);
    }

    @AfterEach
    void endProcess() {
        process.destroyForcibly();
    }

    @Test
    void aPipeIsAnsweredWithoutWaitingForMoreInput() throws Exception {
        start(Main.class, "batch", "-");
        for (String name : List.of("first", "second")) {
            send(BatchTest.record(name));
            assertTrue(process.inputReader(UTF_8).readLine().contains(name));
        }
        process.outputWriter(UTF_8).close();
        assertEquals(0, process.waitFor());
    }

    /** The first line cannot be held, and the second can but its numbers cannot. */
    @Test
    void aLineTooLargeForTheHeapSpoilsOnlyItself() throws Exception {
        start(Main.class, "batch", "-");
        send(" ".repeat(40 << 20) + BatchTest.record("long"));
        send("{\"profits\":[" + "1,".repeat(12 << 20) + "1]}\n");
        send(BatchTest.record("small"));
        process.outputWriter(UTF_8).close();
        List<String> answers = process.inputReader(UTF_8).lines().toList();
        assertEquals(3, answers.size(), answers::toString);
        assertTrue(answers.get(0).contains("line 1: the line does not fit Java's heap"), answers::toString);
        assertTrue(answers.get(1).contains("line 2") && answers.get(1).contains("heap"), answers::toString);
        assertTrue(answers.get(2).contains("optimal"), answers::toString);
        assertEquals(2, process.waitFor());
    }

    /** SIGTERM takes the same path as Ctrl-C, whose SIGINT a build running in the background ignores. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalPrintsAndSavesTheBestSoFar() throws Exception {
        Path problems = folder.resolve("problems.jsonl");
        Path saved = folder.resolve("saved.json");
        String hard = Run.of("generate", "-n", 500, "-m", 30, "--to", "jsonl").out();
        Files.writeString(problems, hard + hard);
        start(Main.class, "solve", problems.toString(), "--json", "--time-limit", "2s", "--output", saved.toString());
        BufferedReader out = process.inputReader(UTF_8);
        assertTrue(out.readLine().contains("time_limit"));
        Thread.sleep(300);
        process.toHandle().destroy();
        assertTrue(out.readLine().contains("cancelled"));
        assertEquals(143, process.waitFor());
        assertTrue(Files.readString(saved).contains("cancelled"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProofOutlivesAKillAndASignal() throws Exception {
        Path problem = folder.resolve("problem.txt");
        Path checkpoint = folder.resolve("proof");
        Run.of("generate", "-n", 250, "-m", 30, "--output", problem).prints(0);
        String[] solve = {
            "solve", problem.toString(), "--checkpoint", checkpoint.toString(), "--time-limit", "none", "--json"
        };

        start(Main.class, solve);
        long beforeTheKill = awaitNodes(checkpoint, 1);
        process.destroyForcibly().waitFor();
        start(Main.class, solve);
        long beforeTheSignal = awaitNodes(checkpoint, awaitNodes(checkpoint, beforeTheKill) + 1);
        process.toHandle().destroy();

        assertTrue(process.inputReader(UTF_8).readLine().contains("cancelled"));
        assertEquals(143, process.waitFor());
        assertTrue(awaitNodes(checkpoint, 0) >= beforeTheSignal);
    }

    private static long awaitNodes(Path checkpoint, long least) throws Exception {
        while (true) {
            List<String> lines = Files.exists(checkpoint) ? Files.readAllLines(checkpoint) : List.of();
            for (String line : lines) {
                if (line.startsWith("nodes ") && Long.parseLong(line.substring(6)) >= least) {
                    return Long.parseLong(line.substring(6));
                }
            }
            Thread.sleep(20);
        }
    }

    @Test
    void aClosedPipeEndsTheRunWithoutAStackTrace() throws Exception {
        start(Main.class, "batch", "-");
        process.getInputStream().close();
        send(BatchTest.record("unread"));
        assertFailsWith("cannot write to standard output");
    }

    @Test
    void runningOutOfMemorySaysHowToGetMore() throws Exception {
        start(Main.class, "generate", "-n", "10000000", "-m", "30");
        assertFailsWith("HAVERSACK_OPTS=-Xmx8g.");
    }

    @Test
    void aSolveThatWantsHighsInVainWarnsInEveryOutput() throws Exception {
        environment.put("HAVERSACK_HIGHS", "absent.so");
        Path report = folder.resolve("report.html");
        String model = "src/test/resources/models/lot-sizes.json";
        start(Main.class, "solve", model, "--json", "--work-limit", "300", "--report", report.toString());
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), err);
        for (String text : List.of(out, err, Files.readString(report))) {
            assertTrue(text.contains("HiGHS is not available: absent.so is not a file"), text);
        }
    }

    @Test
    void aSolveThatHasNoUseForHighsDoesNotMissIt() throws Exception {
        environment.put("HAVERSACK_HIGHS", "absent.so");
        start(Main.class, "solve", Run.TEN_ITEMS, "--json");
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertTrue(out.contains("optimal") && !out.contains("warnings"), out);
    }

    @Test
    void helpFitsTheTerminal() throws Exception {
        environment.put("COLUMNS", "60");
        start(Main.class, "help", "solve");
        int widest = process.inputReader(UTF_8)
                .lines()
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        assertTrue(widest > 50 && widest <= 60, "the widest line has " + widest);
    }

    @Test
    void printsToDescriptorOneAreKeptOutOfTheResults() throws Exception {
        start(StrayPrint.class);
        assertEquals(List.of("result"), process.inputReader(UTF_8).lines().toList());
    }

    static final class StrayPrint {
        public static void main(String[] args) throws IOException {
            Terminal terminal = Terminal.ofProcess();
            terminal.silenceNativePrints();
            System.out.println("stray");
            terminal.print(List.of("result"));
        }
    }
}
