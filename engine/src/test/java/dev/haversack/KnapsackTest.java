package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class KnapsackTest {
    private static final int[] BOTH = {0, 1};

    @Test
    void decimalsAddExactly() {
        Knapsack problem = oneRow("0.1 0.2", "0.1 0.2", "0.3");
        assertTrue(problem.fits(BOTH));
        assertEquals(new BigDecimal("0.3"), problem.profitOf(BOTH));
        assertFalse(problem.withCapacities(new BigDecimal("0.29999999999999999999999"))
                .fits(BOTH));
    }

    @Test
    void aCapacityMayBeOfAnySize() {
        assertTrue(oneRow("1 1", "0.5 0.25", "1e999999999").fits(BOTH));
        assertFalse(oneRow("1 1", "0.5 0.25", "1e-999999999").fits(new int[] {1}));
    }

    @Test
    void loadsStayExactPast64Bits() {
        long weight = Long.MAX_VALUE - 1;
        Knapsack problem = Knapsack.of(new long[] {1, 1}, new long[][] {{weight, weight}}, new long[] {weight});
        assertEquals(BigDecimal.valueOf(weight).multiply(BigDecimal.TWO), problem.loadsOf(BOTH)[0]);
        assertFalse(problem.fits(BOTH));
    }

    @Test
    void sparseColumnsMayComeInAnyOrder() {
        Knapsack problem = Knapsack.ofColumns(
                new long[] {5}, new int[][] {{2, 1, 0}}, new long[][] {{7, 0, 3}}, new long[] {9, 9, 9});
        assertArrayEquals(new int[] {0, 2}, problem.constraintsOf(0));
        assertEquals(BigDecimal.valueOf(7), problem.weight(2, 0));
        assertEquals(BigDecimal.ZERO, problem.weight(1, 0));
    }

    @Test
    void movingThePointRescalesWeightsAndCapacityTogether() {
        Knapsack problem = Knapsack.of(new long[] {1999}, new long[][] {{15}}, new long[] {20})
                .movePointLeft(2, new int[] {1});
        assertEquals(new BigDecimal("19.99"), problem.profit(0));
        assertEquals(new BigDecimal("1.5"), problem.weight(0, 0));
        assertEquals(new BigDecimal("2.0"), problem.capacity(0));
    }

    @Test
    void copiesItsArguments() {
        long[] profits = {1};
        long[][] weights = {{2}};
        Knapsack problem = Knapsack.of(profits, weights, new long[] {3});
        profits[0] = 9;
        weights[0][0] = 9;
        assertEquals(BigDecimal.ONE, problem.profit(0));
        assertEquals(BigDecimal.TWO, problem.weight(0, 0));
    }

    @Test
    void refusalsNameThePlaceAndTheCause() {
        assertRefused("constraint 0: the capacity must be at least 0", () -> oneRow("1", "1", "-0.1"));
        assertRefused("weights[0] has 1 entries, but there are 2 profits", () -> oneRow("1 2", "1", "1"));
        assertRefused(
                "constraint 0, item 1: 1E+999999999 has more than 1000 digits",
                () -> oneRow("1 1", "1 1e999999999", "1"));
        assertRefused(
                "weights[0][1] must be a finite number",
                () -> Knapsack.of(new double[2], new double[][] {{1, Double.NaN}}, new double[1]));

        assertRefused("profits: decimal places must be", () -> oneRow("1e-999999999", "1", "1"));
        assertRefused(
                "item 0 lists constraint 0 twice",
                () -> Knapsack.ofColumns(new long[] {1}, new int[][] {{0, 0}}, new long[][] {{1, 1}}, new long[] {1}));
    }

    @Test
    void namesAndRowsReadBack() {
        KnapsackBuilder plan = Knapsack.minimise(new long[] {1, 2, 3});
        plan.row(new int[] {2, 1, 0}, new long[] {5, 0, 7}).atLeast(1);
        assertEquals("item 2", plan.build().itemName(2));
        Knapsack named = plan.requires(1, 2).itemNames(List.of("a", "b", "c")).build();
        assertEquals("c", named.itemName(2));
        assertArrayEquals(new int[] {0, 2}, named.itemsOf(0));
        assertArrayEquals(new int[] {1, 2}, named.itemsOf(1));
        assertThrows(IndexOutOfBoundsException.class, () -> named.itemsOf(2));
    }

    @Test
    void anyLimitOfABuiltProblemCanChange() {
        Knapsack problem = oneRow("5 -4 3", "2 3 4", "9");
        double none = Double.POSITIVE_INFINITY;
        try (Solver solver = Solver.create(1)) {
            assertEquals(
                    4,
                    solver.solve(problem.withLimits(0, 7, none))
                            .objectiveValue()
                            .intValueExact());
            assertEquals(
                    1,
                    solver.solve(problem.withLimits(0, 4.5, 5)).objectiveValue().intValueExact());
            assertEquals(
                    5,
                    solver.solve(problem.withLimits(0, -none, 5))
                            .objectiveValue()
                            .intValueExact());
            assertEquals(8, solver.solve(problem).objectiveValue().intValueExact());
        }
        assertRefused("constraint 0 needs at least one limit", () -> problem.withLimits(0, -none, none));
    }

    private static void assertRefused(String start, Executable attempt) {
        String message = assertThrows(IllegalArgumentException.class, attempt).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    private static Knapsack oneRow(String profits, String weights, String capacity) {
        return Knapsack.of(numbers(profits), new BigDecimal[][] {numbers(weights)}, numbers(capacity));
    }

    private static BigDecimal[] numbers(String text) {
        return Arrays.stream(text.split(" ")).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }
}
