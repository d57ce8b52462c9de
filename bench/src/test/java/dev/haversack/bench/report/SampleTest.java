package dev.haversack.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void percentilesAreValuesThatWereMeasured() {
        Sample sample =
                new Sample(IntStream.rangeClosed(1, 200).asDoubleStream().toArray());
        assertEquals(100, sample.median());
        assertEquals(198, sample.percentile(99));
    }

    @Test
    void theExpectedMinimumIsTheMeanOverAllDraws() {
        Sample sample = new Sample(4, 1, 2);
        assertEquals(7 / 3.0, sample.expectedMinimum(1), 1e-12);
        assertEquals((5 * 1 + 3 * 2 + 4) / 9.0, sample.expectedMinimum(2), 1e-12);
    }
}
