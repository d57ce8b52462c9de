package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.numbersOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.Generator;
import dev.haversack.formats.NamedProblem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void repeatsForASeed() {
        assertEquals(generated(1), generated(1));
        assertNotEquals(generated(1), generated(2));
    }

    @Test
    void tiesCapacitiesAndProfitsToTheWeights() {
        Knapsack knapsack = Generator.chuBeasley(200, 1, 0.25, 3);
        long total = knapsack.loadsOf(IntStream.range(0, 200).toArray())[0].longValueExact();
        assertEquals(total / 4, knapsack.capacity(0).longValueExact());
        for (int item = 0; item < 200; item++) {
            long weight = knapsack.weight(0, item).longValueExact();
            long extra = knapsack.profit(item).longValueExact() - weight;
            assertTrue(weight >= 1 && weight <= 1000 && extra >= 0 && extra < 500);
        }
    }

    @Test
    void refusesAbsurdArguments() {
        assertThrows(IllegalArgumentException.class, () -> Generator.chuBeasley(0, 5, 0.5, 0));
        assertThrows(IllegalArgumentException.class, () -> Generator.chuBeasley(1 << 30, 5, 0.5, 0));
        assertThrows(IllegalArgumentException.class, () -> Generator.chuBeasley(5, 5, Double.NaN, 0));
    }

    private static String generated(long seed) {
        return numbersOf(NamedProblem.of("", Generator.chuBeasley(20, 3, 0.5, seed)));
    }
}
