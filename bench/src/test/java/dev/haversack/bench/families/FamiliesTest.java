package dev.haversack.bench.families;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.Solver;
import dev.haversack.formats.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    @TempDir
    Path folder;

    /** In each file a rule of the family keeps out a better selection. A slash ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gap         | 2 2/1 2/5 9/3 3/1 1/4 2                                                     | 7
            dckp        | 3 1 9/10 8 3/4 4 1/1 2                                                      | 13
            dckp        | param n := 3;/param c := 9/param : V : p w :=/0 10 4/1 8 4/2 3 1/;/set E :=/0 1/; | 13
            sukp        | m=3 n=2 size=5/profit of 3 items:/4 3 6/weight of 2 elements:/5 4/Relation/1 0/1 0/0 1 | 7
            scp         | 2 3/2 3 4/2 1 3/2 2 3                                                       | 4
            ukp         | 2/11/3 4/5 7                                                                | 15
            jooken      | 3/0 3 2/1 4 3/2 5 4/5                                                       | 7
            marketsplit | '# 4.0/1 3/2 3 4 7'                                                         | 0
            """)
    void eachLayoutGivesItsProblem(String family, String text, long optimum) throws IOException {
        try (Solver solver = Solver.create(1)) {
            assertEquals(optimum, solver.solve(load(family, text)).profit().longValueExact());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ukp     | 2/11/3 4/5        | line 4: the file ends too early
            scp     | 1 2/1 1/1 3       | line 3: there is no item 3
            gap     | 2 99999999999     | line 1: the count 99999999999
            jooken  | 1/0 1.5 2/3       | line 2: 1.5 is not a whole number
            unknown | 1                 | no family is named
            """)
    void aBadFileIsRefusedWithThePlace(String family, String text, String message) {
        Exception refusal = assertThrows(InputException.class, () -> load(family, text));
        assertTrue(refusal.getMessage().contains(message), refusal::getMessage);
    }

    /** The expected numbers are those of Python 3's {@code random.Random(1)}. */
    @Test
    void drawsArePythons() {
        Draws draws = new Draws(1);
        assertArrayEquals(new long[] {-16, 95, -34, 15}, draws.several(4, -50, 100));
        assertArrayEquals(new int[] {0, 3, 4, 1, 2}, draws.sample(5, 6));
        assertArrayEquals(new int[] {50, 13, 6}, draws.sample(3, 60));
    }

    private Knapsack load(String family, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("tiny"), text.replace('/', '\n'));
        return new ProblemFiles().ofFamily(family, file, "");
    }
}
