package dev.haversack.highs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighsSimplexTest {
    /** Maximises x - M y / 2 under x / M - y <= 0 and x <= M / 2. Without the small weight, y would stay at 0. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e9, 1e10, 1e11})
    void keepsTheSmallWeightOfABigMRow(double bigM) {
        try (LinearSolver solver = HighsSimplex.create()) {
            solver.load(new double[] {1, -bigM / 2}, new double[] {bigM / 2, 1});
            solver.addRows(new LinearSolver.Rows(
                    new double[] {Double.NEGATIVE_INFINITY},
                    new double[] {0},
                    new int[] {0, 2},
                    new int[] {0, 1},
                    new double[] {1 / bigM, -1}));
            assertEquals(LinearSolver.Ending.OPTIMAL, solver.solve(Double.NEGATIVE_INFINITY, 100));
            double[] values = new double[2];
            solver.read(values, new double[1]);
            assertEquals(0.5, values[1], 1e-6);
        }
    }
}
