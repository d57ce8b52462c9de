package dev.haversack.bench.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.bench.report.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpeedUpTest {
    @Test
    void instancesAreAveragedGeometrically() {
        SpeedUp speedUp = SpeedUp.ratio(List.of(new Sample(1), new Sample(80)), List.of(new Sample(1), new Sample(20)));
        assertEquals("2.00 (2.00-2.00)", speedUp.text());
    }

    @Test
    void scatteredRunsWidenTheInterval() {
        SpeedUp speedUp = SpeedUp.ratio(List.of(new Sample(1, 2, 3, 10)), List.of(new Sample(1, 2, 3)));
        assertEquals(2, speedUp.value(), 1e-9);
        assertTrue(speedUp.low() < 1.5 && speedUp.high() > 3, speedUp::text);
    }

    @Test
    void islandsThatAllTakeTheSameTimeAreEstimatedToGainNothing() {
        assertEquals(1, SpeedUp.estimate(List.of(new Sample(3, 3, 3)), 8).value(), 1e-9);
    }
}
