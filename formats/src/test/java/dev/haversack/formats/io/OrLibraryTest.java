package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.Format;
import dev.haversack.formats.Generator;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrLibraryTest {
    @Test
    void namesEachInstanceOfAFileThatStartsWithACount() {
        byte[] file = " 2\n 2 1 7\n3 4\n1 1\n2\n\n1 2 0\n5\n1\n2\n3 4".getBytes(UTF_8);
        List<NamedProblem> problems = read(file, ReadOptions.defaults());
        assertEquals(
                List.of("input#0", "input#1"),
                problems.stream().map(NamedProblem::name).toList());
        assertEquals(new BigDecimal(7), problems.getFirst().statedOptimum().orElseThrow());
        assertEquals("5 | 1 <= 3 | 2 <= 4", numbersOf(problems.getLast()));
        assertTrue(problems.getLast().statedOptimum().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n", "\t", "\r\n"})
    void readsNumbersWhereverTheLinesBreak(String gap) {
        String numbers = "4 2 0 10 7.5 4 6 5 4 3 2 1 2 3 4 9 6";
        assertEquals(Samples.TWO_ROWS, numbersOf(read(numbers.replace(" ", gap))));
        assertEquals(Samples.TWO_ROWS, numbersOf(read(("1 " + numbers).replace(" ", gap))));
    }

    @Test
    void keepsEveryNumberExact() {
        assertEquals(
                "0.1 -2.25 1500 0.5 | 4611686018427387904 0 -7 3 <= 0.30000000000000004",
                numbersOf(read("4 1 0\n0.10 -2.25 1.5e3 .5\n4611686018427387904 -0 -7. +3\n0.30000000000000004")));
    }

    @Test
    void readsProblemsWithNoItemsOrNoConstraints() {
        assertEquals(" |  <= 83 |  <= 19", numbersOf(read("0 2 0\n\n\n\n83 19\n")));
        assertEquals("1 2", numbersOf(read("2 0 0\n1 2\n")));
    }

    @Test
    void readsRowsLongerThanItsBuffer() throws IOException {
        NamedProblem problem =
                NamedProblem.of("big", Generator.chuBeasley(30_000, 2, 0.5, 1).movePointLeft(2, new int[] {0, 3}));
        assertEquals(numbersOf(problem), numbersOf(read(written(List.of(problem), Format.ORLIB))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "";                                   1; empty
            2 1 0/3 4/1;                          3; ends after 1 of the 2 weights of constraint 0
            2 1 0/3 4/1 1;                        3; ends before the capacity
            2/2 1 0/3 4/1 1/2;                    5; ends after 1 of its 2 instances
            2 1 0/3 four/1 1/2;                   2; profits, item 1: 'four' is not a number
            2 1 0/3 4/NaN 1/2;                    3; 'NaN' is not a number
            2 1 0/3 4,5/1 1/2;                    2; decimal point
            2 1 0/3 4/1 1/-2;                     4; negative
            2 1 0/3 4/1 1/1e999999999;            4; out of range
            2 1 0/3 1e-99999999999/1 1/2;         2; out of range
            2 1 0/3 4/1 1/2/5;                    5; should end
            99999999999 1 0/3 4;                  1; number of items
            -2 1 0/3 4;                           1; number of items
            40000000 900000 0/3 4;                1; over the limit
            40000000 10 0/3 4;                    2; ends after 2 of the 40000000 profits
            """)
    void namesTheLineAndTheCause(String lines, long line, String cause) {
        assertRefused(lines.replace('/', '\n'), line, cause);
        assertRefused(lines.replace("/", "\r\n"), line, cause);
    }
}
