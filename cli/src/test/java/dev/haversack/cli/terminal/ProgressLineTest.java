package dev.haversack.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
    @ParameterizedTest
    @CsvSource({
        "0,about 1 s",
        "34,about 30 s",
        "58,about 1 min",
        "1500,about 30 min",
        "3400,about 1 h",
        "140000,about 2 days",
        "9000000,weeks or more"
    })
    void anEstimateHasOneDigit(long seconds, String text) {
        assertEquals(text, ProgressLine.roughly(Duration.ofSeconds(seconds)));
    }
}
