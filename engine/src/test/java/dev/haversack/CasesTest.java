package dev.haversack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Inputs of the kinds that break other solvers. */
class CasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void provesTheOptimumOrSaysThatItHasNot(String file, BigDecimal optimum) throws IOException {
        boolean meantNotToFinish = file.equals("time-limit.txt");
        try (Solver solver = Solver.create(2)) {
            Solution solution =
                    solver.solve(read(file), SolveOptions.defaults().withWorkLimit(meantNotToFinish ? 100 : 10_000));
            assertTrue(solution.bound().compareTo(optimum) >= 0);
            if (!meantNotToFinish || solution.status() == Status.OPTIMAL) {
                assertEquals(Status.OPTIMAL, solution.status());
                assertEquals(0, optimum.compareTo(solution.profit()), solution::toString);
            }
        }
    }

    private static Knapsack read(String file) throws IOException {
        try (InputStream text = CasesTest.class.getResourceAsStream("/cases/" + file)) {
            BigDecimal[] numbers = Arrays.stream(
                            new String(text.readAllBytes(), UTF_8).strip().split("\\s+"))
                    .map(BigDecimal::new)
                    .toArray(BigDecimal[]::new);
            int items = numbers[0].intValueExact();
            BigDecimal[][] weights = new BigDecimal[numbers[1].intValueExact()][];
            Arrays.setAll(weights, row -> Arrays.copyOfRange(numbers, 3 + (row + 1) * items, 3 + (row + 2) * items));
            return Knapsack.of(
                    Arrays.copyOfRange(numbers, 3, 3 + items),
                    weights,
                    Arrays.copyOfRange(numbers, numbers.length - weights.length, numbers.length));
        }
    }
}
