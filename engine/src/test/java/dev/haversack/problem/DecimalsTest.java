package dev.haversack.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aDoubleIsTheDecimalThatItPrintsAs() {
        double[] values =
                IntStream.range(0, 600_000).mapToDouble(_ -> anyDouble()).toArray();
        Decimals decimals = ShortestDecimal.of(values);
        for (int index = 0; index < values.length; index++) {
            assertEquals(BigDecimal.valueOf(values[index]), decimals.get(index));
        }
    }

    @Test
    void sumsAndRoundingsAreThoseOfBigDecimal() {
        for (int round = 0; round < 20_000; round++) {
            BigDecimal[] values = new BigDecimal[random.nextInt(6)];
            Arrays.setAll(values, _ -> BigDecimal.valueOf(anyDouble()).pow(random.nextInt(20) == 0 ? 2 : 1));
            Decimals decimals = Decimals.of(values);
            int[] all = IntStream.range(0, values.length).toArray();
            assertEquals(Arrays.stream(values).reduce(BigDecimal.ZERO, BigDecimal::add), decimals.sum(all));
            BigDecimal gains =
                    Arrays.stream(values).filter(v -> v.signum() > 0).reduce(BigDecimal.ZERO, BigDecimal::add);
            assertTrue(decimals.totalSize(1).compareTo(gains) >= 0);
            assertTrue(decimals.totalSize(1).compareTo(gains.multiply(new BigDecimal("1.000001"))) <= 0);
            int places = random.nextInt(-5, 25);
            for (int index : all) {
                BigDecimal value = values[index];
                assertEquals(Amounts.floorUnits(value, places), decimals.floorUnits(index, places));
                assertEquals(-Amounts.floorUnits(value.negate(), places), decimals.ceilingUnits(index, places));
                BigDecimal rest = value.subtract(value.setScale(places, RoundingMode.FLOOR))
                        .movePointRight(places + 18);
                assertEquals(Amounts.placesFor(rest, 0) > 0 ? -1 : rest.longValue(), decimals.remainder(index, places));
            }
        }
    }

    private double anyDouble() {
        double power = Math.scalb(1.0, random.nextInt(-40, 60));
        double size = switch (random.nextInt(7)) {
            case 0 -> Math.abs(Double.longBitsToDouble(random.nextLong() >>> 2));
            case 1 -> random.nextDouble() * power;
            case 2 -> random.nextInt(2000) / Math.pow(10, random.nextInt(-12, 14));
            case 3 -> random.nextInt(100) * 0.1;
            case 4 -> random.nextInt(1, 64) * power;
            case 5 -> random.nextBoolean() ? Math.nextUp(power) : Math.nextDown(power);
            default -> random.nextLong(1L << 53) / (double) (1 << random.nextInt(12));
        };
        return random.nextBoolean() ? size : -size;
    }
}
