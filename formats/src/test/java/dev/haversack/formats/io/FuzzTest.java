package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages a sample of each format at random, in a JVM whose heap is too small to trust any header. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 700);
    private static final List<String> SPLICES = List.of(
            "49999999",
            "999999",
            "2147483648",
            "-9223372036854775808",
            "1e349",
            "1e-349",
            "1e2147483647",
            "NaN",
            "inf",
            "0",
            "-",
            ".",
            "\n",
            "\r",
            " ",
            "\t",
            "\0",
            "\f",
            "\034",
            "[",
            "]",
            "{",
            "}",
            "|",
            ",",
            ";",
            ":",
            "=",
            "<=",
            "\"",
            "\\",
            "*",
            "#",
            "null",
            "\nRANGES\n",
            "\nBounds\n",
            "\u00e2\u0080\u0083",
            "9".repeat(1200));

    @Test
    void everyParserEndsInAProblemOrAClearError(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process fuzzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx24m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-Dfuzz.rounds=" + ROUNDS,
                        "-cp",
                        System.getProperty("java.class.path"),
                        FuzzTest.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertEquals(0, fuzzer.waitFor(), Files.readString(log, ISO_8859_1));
        } finally {
            fuzzer.destroy();
        }
    }

    public static void main(String[] args) {
        Random random = new Random(6);
        Samples.BY_FORMAT.forEach((format, sample) -> fuzz(format, sample, random));
        Samples.WITH_RULES.forEach(sample -> fuzz(sample.getKey(), sample.getValue(), random));
    }

    private static void fuzz(Format format, String sample, Random random) {
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(sample, random);
            accepted += isRead(text, ReadOptions.defaults().withFormat(format)) ? 1 : 0;
            accepted += isRead(text, ReadOptions.defaults()) ? 1 : 0;
        }
        assertTrue(accepted > 0 && accepted < 2 * ROUNDS, format + " never met both outcomes");
    }

    private static boolean isRead(String text, ReadOptions options) {
        try {
            return !read(text.getBytes(ISO_8859_1), options).isEmpty();
        } catch (InputException e) {
            assertFalse(
                    e.reason().isBlank()
                            || e.reason().contains("Exception")
                            || e.reason().contains("`Json"),
                    e.reason());
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError("crashed on:\n" + text, e);
        }
    }

    private static String damaged(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(start);
                case 1 -> text.delete(start, end);
                case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
                case 3 -> text.insert(start, (char) random.nextInt(256));
                default -> text.replace(start, end, SPLICES.get(random.nextInt(SPLICES.size())));
            }
        }
        return text.toString();
    }
}
