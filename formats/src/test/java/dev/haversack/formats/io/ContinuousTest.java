package dev.haversack.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Solution;
import dev.haversack.Solver;
import dev.haversack.Status;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Continuous variables are solved exactly, or refused by name. */
class ContinuousTest {
    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    @Test
    void whateverIsTakenHasTheOptimumOfTheMixedModel() {
        int seeds = 600 * Integer.getInteger("haversack.tries", 1);
        int solved = 0;
        for (int seed = 0; seed < seeds; seed++) {
            MixedModel model = new MixedModel(new SplittableRandom(seed));
            String text = seed % 2 == 0 ? model.toLp() : model.toJson();
            NamedProblem problem;
            try {
                problem = read(text, seed % 2 == 0 ? Format.LP : Format.JSON);
            } catch (InputException refusal) {
                assertTrue(
                        refusal.reason().matches("variable 'y\\d' is continuous, and .*"), () -> refusal + "\n" + text);
                continue;
            }
            Solution solution = SOLVER.solve(problem.knapsack());
            Optional<MixedModel.Ratio> optimum = model.optimum();

            assertEquals(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, solution.status(), text);
            assertTrue(
                    optimum.isEmpty() || optimum.get().is(solution.profit()),
                    () -> solution + " " + optimum + "\n" + text);
            solved += optimum.isPresent() && !problem.steps().isEmpty() ? 1 : 0;
        }
        assertTrue(solved > seeds / 4, "too few models were solved: " + solved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            4 a - y;         2.5 a - y <= 1;                          '';             2.5
            a - y - z;       5 a - y + z = 1.5/ y <= 9/ z <= 9;       '';             -1.5
            y;               2 y - 3 a <= 0/ 4 y - a <= 4.5;          '';             1.375
            y + a;           y + a <= 0.75;                           -1 <= y <= 0.6; 0.75
            - y;             y - a >= -2.25/ y + a >= -2.5;           y free;         2.25
            """)
    void helpersAreSolvedExactly(String objective, String rows, String bounds, BigDecimal optimum) {
        assertEquals(
                0,
                optimum.compareTo(SOLVER.solve(
                                read(lp(objective, rows, bounds), Format.LP).knapsack())
                        .profit()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y;     3 y - a <= 0;                       '';        row 'r0' would move it in steps of 1/3
            y + z; y + z - a <= 1/ y - z <= 0;         '';        shares row 'r0' with the continuous 'z'
            y;     y - 0.30000000000000004 a <= 1;     y <= 1000; steps of 4E-17
            """)
    void othersAreRefusedWithTheReason(String objective, String rows, String bounds, String reason) {
        InputException refusal = assertThrows(InputException.class, () -> read(lp(objective, rows, bounds), Format.LP));

        assertTrue(
                refusal.reason().startsWith("variable 'y' is continuous")
                        && refusal.reason().contains(reason),
                refusal::toString);
        assertEquals(2, refusal.line());
    }

    private static String lp(String objective, String rows, String bounds) {
        StringBuilder text = new StringBuilder("Maximize\n obj: " + objective + "\nSubject To\n");
        String[] each = rows.split("/", -1);
        for (int row = 0; row < each.length; row++) {
            text.append(" r").append(row).append(": ").append(each[row]).append('\n');
        }
        return text + "Bounds\n " + bounds + "\nBinaries\n a\nEnd\n";
    }

    private static NamedProblem read(String text, Format format) {
        return Formats.open(
                        new ByteArrayInputStream(text.getBytes(UTF_8)),
                        "model",
                        ReadOptions.defaults().withFormat(format))
                .readAll()
                .getFirst();
    }
}
