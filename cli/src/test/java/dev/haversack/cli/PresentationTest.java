package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person sees: the report, the help and the advice. */
class PresentationTest {
    @TempDir
    Path folder;

    @Test
    void theReportLeadsWithTheAnswerInTheTablesOwnColumns() throws IOException {
        Path table = Files.writeString(folder.resolve("plan.csv"), """
            name,value,cost,code,sponsor
            Dock,1250000,40000,20270,Ops
            Mill,900000,30000,20281,Sales
            Yard,800000,30000,20292,Ops
            max,,70000,,
            """);
        Path page = folder.resolve("page.html");
        Run.of("solve", table, "--solutions", 2, "--report", page).prints(0);
        String html = Files.readString(page);
        int place = 0;
        for (String part : List.of(
                "<h1>plan.csv</h1>",
                "2,150,000",
                "<td>Dock</td><td>1,250,000</td><td>40,000</td><td>20270</td><td class='text'>Ops</td>",
                "<td>70,000</td>",
                "<td>Mill</td><td>✓</td><td></td>",
                "<td>Dock</td><td>✓</td><td>✓</td>",
                "<svg")) {
            place = html.indexOf(part, place);
            assertTrue(place >= 0, () -> part + " is missing or out of order in\n" + html);
        }
        assertFalse(html.contains(folder.toString()));
    }

    @Test
    void theReportSaysInWordsHowPrerequisitesAreMet() throws IOException {
        Path page = folder.resolve("page.html");
        Run.of("solve", "../examples/capital-plan.csv", "--report", page).prints(0);
        String text = Files.readString(page).replaceAll("<[^>]*>", "");
        assertTrue(text.contains("Electric furnace requires Grid upgrade: both are chosen."), text);
        assertTrue(text.contains("Electric furnace excludes Gas furnace: only Electric furnace is chosen."), text);
    }

    @Test
    void helpIsACommandToo() {
        assertEquals(Run.of("--help"), Run.of("help"));
        assertEquals(Run.of("solve", "--help"), Run.of("help", "solve"));
        Run.of("help", "slove").refuses("no command 'slove'", "solve");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Smith, J,Lee", "Lee, Smith, J", "\"Smith, J\",Lee", "Lee,\"Smith, J\" = 1", "Smith, J=1,Lee"})
    void checkTakesANameWithAComma(String list) {
        String table = "name,value,cost\n\"Smith, J\",5,1\nLee,7,1\nKim,1,1\nmax,,2\n";
        Run.withInput(table, "check", "-", "--format", "csv", "--selected", list)
                .prints(0, "value 12");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedWriteNamesItsFile() throws IOException {
        for (String name : List.of("full.json", "full.csv", "full.html")) {
            Path full = Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
            Run run = Run.of("solve", Run.TEN_ITEMS, name.endsWith("html") ? "--report" : "--output", full);
            assertEquals(1, run.status());
            assertTrue(run.err().contains("cannot write " + full), run.err());
        }
    }

    /** A flag written with an equals sign goes through picocli, and one written with a space does not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--time-limit 1m",
                "--time-limit soon",
                "--work-limit 0",
                "--threads x",
                "--seed 7",
                "--solutions 3",
                "--gap 200%",
                "--target 1",
                "--instance 1",
                "--profit Engineers",
                "--capacity Engineers=3",
                "--rule count<=2"
            })
    void aFlagMeansTheSameHoweverItIsRead(String flag) {
        Run spaced = Run.of("solve", Run.BUDGET, "--json", flag.split(" ", 2)[0], flag.split(" ", 2)[1]);
        Run joined = Run.of("solve", Run.BUDGET, "--json", flag.replace(' ', '='));
        assertEquals(joined.status(), spaced.status());
        assertEquals(joined.err(), spaced.err());
        assertEquals(joined.out().replaceAll("\"seconds.*", ""), spaced.out().replaceAll("\"seconds.*", ""));
    }
}
