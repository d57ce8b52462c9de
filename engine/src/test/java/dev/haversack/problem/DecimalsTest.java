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

    @Test
    void unconvertedDoublesGiveWhatTheirDecimalsGive() {
        for (int round = 0; round < 5_000; round++) {
            double[] values = new double[1 + random.nextInt(20)];
            Arrays.setAll(values, _ -> random.nextInt(4) == 0 ? random.nextGaussian() : anyDouble());
            Decimals decimals = ShortestDecimal.of(values);
            Doubles doubles = new Doubles(values);
            assertTrue(!Doubles.areWide(values) || Amounts.of(decimals).isWide());
            for (int index = 0; index < values.length; index++) {
                int places = random.nextInt(-2, 19) - (int) Math.log10(Math.abs(values[index]) + 1e-40);
                assertEquals(decimals.get(index), doubles.get(index));
                assertEquals(decimals.floorUnits(index, places), doubles.floorUnits(index, places));
                assertEquals(decimals.ceilingUnits(index, places), doubles.ceilingUnits(index, places));
                int[] some = IntStream.range(index, values.length).toArray();
                assertEquals(decimals.sum(some), doubles.sum(some));
            }
            int[] gains = IntStream.range(0, values.length)
                    .filter(index -> values[index] > 0)
                    .toArray();
            assertTrue(doubles.totalSize(1).compareTo(decimals.sum(gains)) >= 0);
        }
    }

    @Test
    void onlyValuesAboveALimitBecomeZero() {
        BigDecimal[] values = {new BigDecimal("0.3"), new BigDecimal("0.30000000000000000000001"), BigDecimal.TEN};
        for (String limit : new String[] {"0.3", "1e2147483647", "1e-2147483647", "0", "10"}) {
            Decimals kept = Decimals.of(values).withZerosAbove(new BigDecimal(limit));
            for (int index = 0; index < values.length; index++) {
                assertEquals(values[index].compareTo(new BigDecimal(limit)) > 0 ? 0 : 1, kept.signum(index));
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
