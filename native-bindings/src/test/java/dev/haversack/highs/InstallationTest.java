package dev.haversack.highs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A process loads the library only once, so most of these tests start JVMs. */
class InstallationTest {
    @TempDir
    Path temp;

    /** Prints the version, or why there is none. */
    static final class Probe {
        static void main() {
            try {
                System.out.print(Highs.version());
            } catch (HighsUnavailableException e) {
                System.out.print(e.getMessage());
            }
        }

        private Probe() {}
    }

    @Test
    void processesThatStartTogetherShareOneCopyWhichServesAsAnOwnCopy() throws IOException {
        for (Process process : List.of(start(), start(), start(), start())) {
            assertEquals("1.12.0", output(process));
        }
        try (Stream<Path> walk = Files.walk(temp)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertEquals(1, files.size());
            assertEquals("1.12.0", output(start("-Djava.io.tmpdir=absent", "-Dhaversack.highs=" + files.getFirst())));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--illegal-native-access=deny, --enable-native-access=ALL-UNNAMED",
        "-Dos.arch=sparc, no library is packaged",
        "-Dhaversack.highs=absent.so, absent.so is not a file"
    })
    void aFailureToLoadIsExplained(String flag, String expected) throws IOException {
        String output = output(start(flag));
        assertTrue(output.contains(expected), output);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anotherFolderServesWhereTheTemporaryOneDoesNot() throws IOException {
        assertEquals("1.12.0", output(start("-Djava.io.tmpdir=pom.xml")));
        try (Stream<Path> walk = Files.walk(temp)) {
            assertEquals(1, walk.filter(Files::isRegularFile).count());
        }
    }

    @Test
    void onlyThePatchLevelMayDiffer() {
        assertEquals("1.12.3", Installation.verify(1, 12, 3, 4));
        assertThrows(HighsUnavailableException.class, () -> Installation.verify(1, 14, 0, 4));
        assertThrows(HighsUnavailableException.class, () -> Installation.verify(1, 12, 0, 8));
    }

    private Process start(String... flags) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Djava.io.tmpdir=" + temp);
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("HAVERSACK_HIGHS");
        builder.environment().put("TMPDIR", temp.toString());
        return builder.start();
    }

    private static String output(Process process) throws IOException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), output);
        return output;
    }
}
