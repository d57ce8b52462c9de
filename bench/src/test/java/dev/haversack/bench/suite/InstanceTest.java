package dev.haversack.bench.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceTest {
    private static final Knapsack PROBLEM = Knapsack.of(new long[] {4, 4, 6}, new long[][] {{2, 3, 4}}, new long[] {5});
    private static final Instance INSTANCE = new Instance("tiny", "set", PROBLEM, BigDecimal.valueOf(8), 10);

    @Test
    void aRightAnswerIsMeasuredAgainstTheBestKnown() {
        Outcome outcome = INSTANCE.check(Choice.once(2), BigDecimal.valueOf(6), BigDecimal.TEN, false, 1);
        assertFalse(outcome.hit());
        assertEquals(25, outcome.shortfall(), 1e-9);
        assertEquals(40, outcome.lpGap(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "0 0, 8, 9, false, repeated",
        "3, 0, 9, false, unknown",
        "0 2, 10, 10, false, over capacity",
        "2, 7, 9, false, profit is given as 7",
        "2, 6, 7, false, excludes the reachable 8",
        "0 1, 8, 9, true, called optimal"
    })
    void aWrongAnswerIsRefused(String items, BigDecimal profit, BigDecimal bound, boolean proven, String cause) {
        int[] selected =
                Arrays.stream(items.split(" ")).mapToInt(Integer::parseInt).toArray();
        Exception wrong = assertThrows(
                WrongAnswerException.class, () -> INSTANCE.check(Choice.once(selected), profit, bound, proven, 1));
        assertTrue(wrong.getMessage().contains(cause), wrong::getMessage);
    }
}
