package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    private static final ReadOptions LINES = ReadOptions.defaults().withFormat(Format.JSONL);

    @Test
    void goesOnAfterABadRecord() {
        String text = "oops\n\n{\"name\":\"cut\",\"profits\":[1,\n" + Samples.JSON_LINE;
        ProblemReader reader = Formats.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "input", LINES);
        assertEquals(
                "input#0",
                assertThrows(InputException.class, reader::next).recordName().orElseThrow());
        InputException cut = assertThrows(InputException.class, reader::next);
        assertEquals("cut", cut.recordName().orElseThrow());
        assertEquals(3, cut.line());
        assertEquals("input#2", reader.next().orElseThrow().name());
        assertTrue(reader.next().isEmpty());
    }

    @Test
    void givesARecordWithoutWaitingForTheNext() {
        for (ReadOptions options : List.of(LINES, ReadOptions.defaults())) {
            InputStream pipe = new ByteArrayInputStream(Samples.JSON_LINE.getBytes(UTF_8)) {
                @Override
                public synchronized int read(byte[] into, int offset, int length) {
                    assertTrue(available() > 0, "this read would block on a pipe");
                    return super.read(into, offset, length);
                }
            };
            assertEquals(
                    Samples.TWO_ROWS,
                    numbersOf(Formats.open(pipe, "pipe", options).next().orElseThrow()));
        }
    }

    @Test
    void takesBareWeightsForOneConstraintAndNotesUnknownMembers() {
        NamedProblem problem =
                read("{\"id\":{\"a\":[1]},\"capacities\":[9],\"weights\":[5,4,3,2],\"profits\":[1e1,7.50,4,6]}");
        assertEquals(Samples.ONE_ROW, numbersOf(problem));
        assertEquals(List.of("Members not used: 'id'"), problem.notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            7.5;          "7.5";                       profits[1] must be a number
            7.5;          NaN;                         NaN
            7.5;          1e999999999;                 out of range
            [1,2,3,4];    [1,2,3];                     weights[1] has 3 entries
            [9,6];        [9,-6];                      at least 0
            [9,6];        [9];                         weights[constraint][item]
            "capacities"; "capacity";                  "capacities" is missing
            {;            {"profits":[1],;             Duplicate
            {;            {"format_version":3,;        reads versions up to 2
            {;            {"item_names":["a"],;        1 names for 4 items
            };            }{};                         more follows
            """)
    void refusesABadRecord(String good, String bad, String cause) {
        assertRefused(Samples.JSON_LINE.replace(good, bad), 1, cause);
    }

    @Test
    void refusesDeepNesting() {
        assertRefused("{\"note\":" + "[".repeat(100_000) + "}", 1, "nesting depth");
    }
}
