package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertNoted;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A table as people save it gives the same problem as a clean one. */
class TableVariantsTest {
    private static final String CLEAN = "name,profit,cost\nCafé,1200.5,1.457\nMill,900,2000\ncapacity,,2500\n";
    private static final String SEMICOLONS = CLEAN.replace(',', ';').replace('.', ',');

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "\t").replace("Mill", "\"Mill\""),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("(?m)^(?=.)", ","),
                CLEAN.replaceAll("[^,\n]+", " \"$0\""),
                CLEAN.replace("name,profit,cost", " NAME , Expected Profit (k$) ,Cost"),
                CLEAN.replace("1200.5", "\"1,200.50\"").replace("2500", "\"2,500\""),
                CLEAN.replace("1200.5", "\"$1,200.50\"").replace("900", "$ 900"),
                CLEAN.replace("1200.5", "CHF 1'200.50").replace("2000", "2E+03"),
                CLEAN.replace("capacity", "LIMIT:"),
                CLEAN.replace("capacity", "Total,2100.5,2001.457\nBudget"),
                CLEAN.replace("capacity", ",2100.5,2001.457\ncapacity"),
                CLEAN.replace("cost", "cost\n,k$,hours"),
                CLEAN + "Source: the finance office\n",
                "Value, 2026\n\n" + CLEAN,
                "# exported, by hand\n" + CLEAN,
                SEMICOLONS,
                "sep=;\n" + SEMICOLONS,
                "Projects, north, and south\n" + SEMICOLONS,
                SEMICOLONS.replace("1200,5", "1.200,50 €").replace("2000", "2.000"),
                SEMICOLONS.replace("1200,5", "1\u202f200,5").replace("2500", "2\u00a0500"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void spellingDoesNotMatter(String text) {
        assertClean(read(text, DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void encodingDoesNotMatter(String encoding, boolean mark) {
        assertClean(read(((mark ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(encoding)), DEFAULTS));
    }

    @Test
    void aGuessedCodePageIsNotedAndCanBeNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = CLEAN.replace("Café", "Мост").getBytes(cyrillic);
        assertNoted("--encoding", read(bytes, DEFAULTS));
        assertEquals(
                "Мост", read(bytes, DEFAULTS.withEncoding(cyrillic)).itemNames().getFirst());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ($1,200.50) | -1200.5
            -$5         | -5
            $-5         | -5
            −5          | -5
            5-          | -5
            $ -         | 0
            12,5 %      | 0.125
            1,00,000    | 100000
            1.234.567   | 1234567
            0,125       | 0.125
            1234.567    | 1234.567
            .5          | 0.5
            １２．５    | 12.5
            12 kr.      | 12
            """)
    void numbersAreReadAsWritten(String written, String value) {
        assertEquals(value + " | 1 <= 1", numbers(read("profit\tw / " + written + "\t1 / limit\t1", DEFAULTS)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3", "1 2", "12$50", "1.2.3", "5k", "(5", "NaN", "#REF!", "1/2", "2026-01-02", "1,23.4", "$"})
    void nearNumbersAreRefused(String written) {
        assertRefused("line 2: column 'profit'", () -> read("profit\tw / " + written + "\t1 / limit\t1", DEFAULTS));
    }

    @Test
    void theDecimalMarkSettlesAnAmbiguousNumber() {
        String text = "name;profit;w / a;1.200;1 / limit;;1";
        assertRefused("--decimal-mark", () -> read(text, DEFAULTS));
        assertEquals("1.2 | 1 <= 1", numbers(read(text, DEFAULTS.withDecimalMark('.'))));
        assertEquals("1200 | 1 <= 1", numbers(read(text, DEFAULTS.withDecimalMark(','))));
    }

    @Test
    void aCommaReadByConventionIsWarnedOf() {
        NamedProblem problem = read("name,profit,w / a,\"1,200\",1 / limit,,1", DEFAULTS);
        assertEquals("1200 | 1 <= 1", numbers(problem));
        assertWarned("--decimal-mark", problem);
        assertWarned(null, read("name,profit,w / a,\"$1,200\",1.457 / limit,,2", DEFAULTS));
    }

    private static void assertClean(NamedProblem problem) {
        assertEquals("1200.5 900 | 1.457 2000 <= 2500", numbers(problem));
        assertEquals(List.of("Café", "Mill"), problem.itemNames());
    }
}
