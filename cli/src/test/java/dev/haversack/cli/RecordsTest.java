package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The table in docs/records.md, against the stored results and the public files. */
class RecordsTest {
    private static final Path DATA = Path.of(System.getProperty("haversack.data", "absent"));
    private static final Path RECORDS = Path.of("../records");
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| \\[(\\S+)]\\S+ \\| `(\\S+)` \\| (\\d+) \\| (\\d+) \\| (\\d+) \\|");

    record Claim(String name, String file, int instance, long value, long bestPublic) {}

    static List<Claim> claims() throws IOException {
        return ROW.matcher(Files.readString(Path.of("../docs/records.md")))
                .results()
                .map(row -> new Claim(
                        row.group(1),
                        row.group(2),
                        Integer.parseInt(row.group(3)),
                        Long.parseLong(row.group(4)),
                        Long.parseLong(row.group(5))))
                .toList();
    }

    @Test
    void thePageListsEveryStoredResult() throws IOException {
        try (Stream<Path> files = Files.list(RECORDS)) {
            assertEquals(
                    files.map(file -> file.getFileName().toString()).sorted().toList(),
                    claims().stream()
                            .map(claim -> claim.name + ".json")
                            .sorted()
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("claims")
    void eachFitsAndIsAboveTheBestPublicValue(Claim claim) {
        assertTrue(claim.value > claim.bestPublic);
        assumeTrue(Files.exists(DATA.resolve(claim.file)), "the public file is absent");
        Run.of("check", DATA.resolve(claim.file), RECORDS.resolve(claim.name + ".json"), "--instance", claim.instance)
                .prints(0, "profit " + claim.value, "valid, every constraint holds");
    }
}
