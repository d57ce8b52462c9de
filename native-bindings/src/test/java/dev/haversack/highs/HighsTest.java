package dev.haversack.highs;

import static dev.haversack.highs.Programs.NO_CUTOFF;
import static dev.haversack.highs.Programs.NO_LIMITS;
import static dev.haversack.highs.Programs.correlated;
import static dev.haversack.highs.Programs.dense;
import static dev.haversack.highs.Programs.optimum;
import static dev.haversack.highs.Programs.profit;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsTest {
    private static final Program SMALL = correlated(1, 12, 3, 0);
    private static final Program HARD = correlated(2, 250, 30, 0);

    private final Highs highs = Highs.create();

    @AfterEach
    void close() {
        highs.close();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e17, 1", "1, 1e17", "1e21, 1e17"})
    void pricesAreInTheProgramsUnitsAtAnyMagnitude(double money, double mass) {
        Program program = dense(new double[] {10 * money, 6 * money}, new double[] {2 * mass, 4 * mass}, 4 * mass);
        LpResult result = highs.relax(program, NO_LIMITS);
        assertTrue(result.optimal());
        assertArrayEquals(new double[] {1, 0.5}, result.values(), 1e-9);
        assertEquals(1.5, result.prices()[0] * mass / money, 1e-9);
        assertArrayEquals(
                new boolean[] {true, false},
                highs.solve(program, 9 * money, NO_LIMITS).selection());
    }

    @Test
    void largeProfitsAreNotLostInTheDefaultGap() {
        for (int seed = 0; seed < 12; seed++) {
            assertSolves(correlated(seed, 14, 3, 1_000_000));
        }
    }

    @Test
    void aCutoffJustBelowTheOptimumKeepsIt() {
        for (int seed = 0; seed < 12; seed++) {
            Program program = correlated(seed, 12, 3, 0);
            double optimum = optimum(program);
            MipResult result = highs.solve(program, optimum - 1, NO_LIMITS);
            assertTrue(result.finished());
            assertEquals(optimum, profit(program, result.selection()));
        }
    }

    @Test
    void aCutoffIsNotRoundedUpWhenProfitsAreFractions() {
        Program program = dense(new double[] {1.1, 1.2}, new double[] {2, 2}, 3);
        assertArrayEquals(
                new boolean[] {false, true},
                highs.solve(program, 1.1, NO_LIMITS).selection());
    }

    @Test
    void aCutoffThatNothingBeatsEndsTheSearchAndIsThenForgotten() {
        MipResult result = highs.solve(HARD, 1e7, new RunLimits(Double.POSITIVE_INFINITY, 5, (_, _) -> false));
        assertTrue(result.finished());
        assertTrue(highs.relax(SMALL, NO_LIMITS).optimal());
        assertSolves(SMALL);
    }

    @Test
    void aNodeLimitIsNoProofAndIsThenForgotten() {
        MipResult result = highs.solve(correlated(3, 60, 5, 0), NO_CUTOFF, new RunLimits(100, 3, (_, _) -> false));
        assertFalse(result.finished());
        assertTrue(result.nodes() <= 3 && result.iterations() > 0);
        assertSolves(SMALL);
    }

    @Test
    void anLpHasItsWholeTimeLimitAfterEarlierRuns() {
        assertFalse(highs.solve(HARD, NO_CUTOFF, seconds(1)).finished());
        assertTrue(highs.relax(SMALL, seconds(0.9)).optimal());
    }

    @Test
    void noTimeGivesNoAnswer() {
        assertSolves(SMALL);
        assertNull(highs.solve(SMALL, NO_CUTOFF, seconds(-1)).selection());
        assertFalse(highs.relax(SMALL, seconds(0)).optimal());
    }

    @Test
    void anInterruptEndsOneRunOnly() {
        assertFalse(highs.solve(HARD, NO_CUTOFF, onThirdPoll(() -> true)).finished());
        assertTrue(highs.relax(HARD, NO_LIMITS).optimal());
        assertFalse(highs.relax(HARD, onThirdPoll(() -> true)).optimal());
        assertSolves(SMALL);
    }

    @Test
    void anExceptionInTheCallbackReachesTheCaller() {
        RunLimits closing = onThirdPoll(() -> {
            highs.close();
            return false;
        });
        var thrown = assertThrows(IllegalStateException.class, () -> highs.solve(HARD, NO_CUTOFF, closing));
        assertEquals("HiGHS cannot be closed during a run", thrown.getMessage());
        assertSolves(SMALL);
    }

    @Test
    void anInfeasibleProgramDoesNotShowTheEarlierSolution() {
        highs.relax(HARD, NO_LIMITS);
        Program impossible = dense(new double[] {1}, new double[] {1}, -1);
        MipResult result = highs.solve(impossible, NO_CUTOFF, NO_LIMITS);
        assertTrue(result.finished());
        assertNull(result.selection());
        assertFalse(highs.relax(impossible, NO_LIMITS).optimal());
    }

    @Test
    void droppedWeightsAreNoProof() {
        Program program = dense(new double[] {5, 1}, new double[] {0x1p62, -1}, 0x1p61);
        assertFalse(highs.solve(program, NO_CUTOFF, NO_LIMITS).finished());
    }

    @Test
    void degenerateShapesAreSolved() {
        assertSolves(dense(new double[0], new double[0], 1));
        assertSolves(dense(new double[] {3, -1}, new double[0]));
        assertSolves(dense(new double[] {3, 0, -1}, new double[] {2, 0, -2}, 0));
        assertSolves(new Program(new double[] {3}, new int[] {0, 1}, new int[] {0, 9}, new double[2], new double[1]));
    }

    @Test
    void malformedProgramsNeverReachNativeCode() {
        double[] one = {1};
        Program[] malformed = {
            dense(new double[] {Double.POSITIVE_INFINITY}, one, 1),
            dense(one, new double[] {Double.NaN}, 1),
            dense(one, one, Double.NaN),
            new Program(one, new int[] {0, 2}, new int[1], one, one),
            new Program(one, new int[] {0, 1}, new int[] {1}, one, one)
        };
        for (Program program : malformed) {
            assertThrows(IllegalArgumentException.class, () -> highs.relax(program, NO_LIMITS));
        }
        assertSolves(SMALL);
    }

    @Test
    void aClosedSolverRefusesWork() {
        highs.close();
        assertThrows(IllegalStateException.class, () -> highs.relax(SMALL, NO_LIMITS));
    }

    @Test
    void solversOnSeveralThreadsAgree() {
        double optimum = optimum(SMALL);
        IntStream.range(0, 16).parallel().forEach(_ -> {
            try (Highs own = Highs.create()) {
                assertEquals(
                        optimum,
                        profit(SMALL, own.solve(SMALL, NO_CUTOFF, NO_LIMITS).selection()));
            }
        });
    }

    private void assertSolves(Program program) {
        MipResult result = highs.solve(program, NO_CUTOFF, NO_LIMITS);
        assertTrue(result.finished());
        assertEquals(optimum(program), profit(program, result.selection()));
    }

    private static RunLimits seconds(double seconds) {
        return new RunLimits(seconds, Integer.MAX_VALUE, (_, _) -> false);
    }

    /** The first poll comes before the run; later ones come from native code. */
    private static RunLimits onThirdPoll(BooleanSupplier action) {
        AtomicInteger polls = new AtomicInteger();
        return new RunLimits(
                Double.POSITIVE_INFINITY,
                Integer.MAX_VALUE,
                (_, _) -> polls.incrementAndGet() >= 3 && action.getAsBoolean());
    }
}
