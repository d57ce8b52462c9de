package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleLayoutsTest {
    private static List<String> instances(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options).stream()
                .map(Samples::numbersOf)
                .toList();
    }

    private static void assertReads(String text, Format format, String... expected) {
        for (String saved : List.of(text, text.strip(), text.replace("\n", " \r\n"))) {
            assertEquals(List.of(expected), instances(saved, ReadOptions.defaults()));
            assertEquals(
                    List.of(expected), instances(saved, ReadOptions.defaults().withFormat(format)));
        }
    }

    @Test
    void readsOneMultidemandInstance() {
        assertReads(Samples.MDMKP_ONE, Format.MDMKP, "10 7.5 -4 6 | 5 4 3 2 <= 9 | 1 2 3 4 >= 5");
    }

    @Test
    void makesSixInstancesOfAMultidemandProblem() {
        String one = " | 5 4 3 <= 9 | 1 2 3 <= 6 | 1 1 1 >= 1";
        String all = one + " | 0 2 7 >= 2";
        assertReads(
                Samples.MDMKP_MANY,
                Format.MDMKP,
                "1 2 3" + one,
                "4 5 6" + one,
                "7 8 9" + all,
                "-1 2 3" + one,
                "-4 5 6" + one,
                "-7 8 9" + all);
    }

    @Test
    void readsGroupsByNumberOrBySize() {
        String capacities = "10 7.5 4 6 | 5 4 3 2 <= 7 | 1 2 3 4 <= 6";
        assertReads(Samples.MMKP_NUMBERED, Format.MMKP, capacities + " | 1 1 0 0 >= 1 <= 1 | 0 0 1 1 >= 1 <= 1");
        assertReads(Samples.MMKP_SIZED, Format.MMKP, capacities + " | 1 0 0 0 >= 1 <= 1 | 0 1 1 1 >= 1 <= 1");
    }

    @Test
    void namesThePlaceOfAFault() {
        assertRefused(Samples.MMKP_NUMBERED.replace("\n2\n", "\n3\n"), 7, "expected the group number 2");
        assertRefused(Samples.MMKP_NUMBERED.replace("Upper", "Also"), 10, "'Also' follows the last group");
        assertRefused(Samples.MMKP_SIZED.replace("6 2 4\n", ""), 7, "the file ends");
        assertRefused(Samples.MDMKP_MANY.replace("0 2 7", "0 x 7"), 7, "weights of demand 1, item 1");
        assertRefused(Samples.MDMKP_ONE + "7\n", 4, "where the file should end");
    }

    @Test
    void needsTheFlagWhereTheLinesDoNotBearTheLayoutOut() {
        String reflowed = Samples.MMKP_SIZED.replace("3 3\n", "3 3 ");
        assertRefused(reflowed, 0, "--format mmkp");
        assertEquals(
                instances(Samples.MMKP_SIZED, ReadOptions.defaults()),
                instances(reflowed, ReadOptions.defaults().withFormat(Format.MMKP)));
    }

    @Test
    void aFileThatHasAPlainReadingKeepsIt() {
        NamedProblem problem = read("3 2 2\n5 6\n1\n4 3 2\n1 2 3\n7 8\n");
        assertEquals("5 6 1 | 4 3 2 <= 7 | 1 2 3 <= 8", numbersOf(problem));
        assertEquals(List.of(), problem.warnings());
    }
}
