package dev.haversack.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lot sizing, whose rows set a weight of 1 against a big M of 10^10 or more. */
class BigMTest {
    /** Every demand, set-up cost and big M in the file ends in seven zeros, so more zeros scale the whole model. */
    @ParameterizedTest
    @ValueSource(strings = {"", "0", "00"})
    void isProvenWhateverItsScale(String zeros) throws IOException {
        String model = Files.readString(Path.of("src/test/resources/models/lot-sizes.json"))
                .replaceAll("0000000\\b", "0000000" + zeros);
        Run.withInput(model, "solve", "-", "--json", "--threads", 1, "--work-limit", 6000)
                .prints(0, "\"status\":\"optimal\"", "\"profit\":56360000000" + zeros + ",");
    }
}
