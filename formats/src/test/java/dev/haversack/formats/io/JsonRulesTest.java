package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static dev.haversack.formats.io.Samples.valuesOf;
import static dev.haversack.formats.io.Samples.written;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRulesTest {
    @Test
    void readsEveryKindOfRule() {
        NamedProblem problem = read(Samples.JSON_RULES);
        Knapsack knapsack = problem.knapsack();
        assertEquals("3 5 1 | 2 4 1 >= 11 | 1 0 2 <= 7", numbersOf(problem));
        assertEquals(List.of("", "few"), problem.constraintNames());
        assertTrue(knapsack.minimises());
        assertEquals(2, knapsack.constant().intValueExact());
        assertEquals(List.of(1L, Knapsack.UNLIMITED), List.of(knapsack.minQuantity(0), knapsack.maxQuantity(1)));
        assertEquals(List.of(), problem.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "rows":[{"items":[1,0],"min":1,"max":1}];                 - 3 5 -
            "rows":[{"weights":[2,3],"min":3}];                       - - 5 8
            "weights":[2,3],"minimums":[3];                           - - 5 8
            "weights":[[2,3],[1,1]],"capacities":[null,1];            0 3 5 -
            "weights":[-2,-3],"capacities":[-3];                      - - 5 8
            "weights":[1,1],"capacities":[1],"rows":1,"sense":null;   0 3 5 -
            "weights":[1,1],"capacities":[2],"min_quantities":[null,1]; - - 5 8
            """)
    void fillsInWhatGoesWithoutSaying(String members, String values) {
        assertEquals(values, valuesOf(read("{\"profits\":[3,5]," + members + "}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "minimise";  "least";      sense must be
            [11];        [11,2];       minimums has 2 entries
            [9,null,1];  [9.5,2,1];    max_quantities[0]
            [1,0,0];     [1,0];        min_quantities has 2 entries
            [0,2];       [0,3];        rows[0].items holds 3
            [0,2];       [2,2];        twice
            [1,2];       [1];          rows[0].weights has 1 entries
            "max":7;     "most":7;     unknown member 'most'
            ,"max":7;    ``;           neither min nor max
            "minimise";  "maximise";   item 1
            """)
    void refusesARuleThatCannotBeMeant(String good, String bad, String cause) {
        assertRefused(Samples.JSON_RULES.replace(good, bad), 1, cause);
    }

    @Test
    void storesTheSecondVersionOnlyWhereTheFirstWouldBeMisread() throws IOException {
        String cover = "Min\n 3 a + 5 b\nst\n 2 a + 4 b >= 3\nBinary\n a b\nEnd";
        assertTrue(written(List.of(read(cover)), Format.JSON).startsWith("{\"format_version\":1"));
        assertTrue(written(List.of(read(cover.replace(">= 3", "= 4"))), Format.JSON)
                .startsWith("{\"format_version\":2"));
    }
}
