package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prerequisites stay what they are, whatever they are called. */
class LinksTest {
    private static final String VANS = """
            project,npv,cost,max quantity,requires
            Depot,-5,0,1,
            Van,10,10,unlimited,Depot
            max,,100,,
            """;

    @TempDir
    Path folder;

    @Test
    void aConflictNamesTheLimitAndNotTheLink() {
        Run.withInput(VANS, "solve", "-", "--rule", "count >= 20", "--json")
                .prints(3, "\"conflict\":[\"cost\",\"count >= 20\"]");
    }

    @Test
    void theReportGoesByWhatARuleIsAndNotByItsName() throws IOException {
        Path report = folder.resolve("report.html");
        String row =
                "{\"profits\":[1,2],\"rows\":[{\"name\":\"Line 2 requires cooling\",\"weights\":[3,4],\"max\":5}]}";

        Run.withInput(row, "solve", "-", "--report", report).prints(0);
        assertFalse(Files.readString(report).contains("is chosen."));
        Run.withInput(VANS, "solve", "-", "--report", report).prints(0);
        assertTrue(Files.readString(report).contains("both are chosen."));
    }

    @Test
    void convertingSaysThatALinksRowSuitsThePresentLimits() {
        assertTrue(Run.withInput(VANS, "convert", "-", "--to", "lp")
                .prints(0)
                .err()
                .contains("convert again"));
    }
}
