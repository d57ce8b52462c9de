package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Solution;
import dev.haversack.Solver;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
    private static final List<String> NAMES = List.of("=cmd|'/c calc'!A1", "'+b, \"caf\u00e9\"\n\033", "c", "d");

    private final NamedProblem projects = read(Samples.LP).withItemNames(NAMES);

    @TempDir
    Path folder;

    @Test
    void printsAMinimisationInItsOwnTerms() {
        NamedProblem model = read("Minimize\n 3 a + 5 b\nSubject To\n 2 a + 4 b >= 3\nBinary\n a b\nEnd");
        assertEquals(
                "{'name':'input','status':'optimal','stop_reason':'proven','profit':5,'bound':5,'gap':0,'selected':[1],"
                        + "'selected_names':['b'],'sense':'minimise','seconds':T,'seconds_to_best':T,'work':T,'format_version':1}",
                Results.toJson(model, solved(model))
                        .replace('"', '\'')
                        .replaceAll("((seconds\\w*|work)':)[0-9.]+", "$1T"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.json", "out.jsonl", "out.csv"})
    void readsBackWhatItStored(String name) throws IOException {
        NamedProblem nothingFits =
                NamedProblem.of("-none", read("1 1 0\n5\n9\n1").knapsack());
        try (ResultFile file = ResultFile.create(folder.resolve(name))) {
            file.add(projects, solved(projects));
            file.add(new InputException("input", 2, "bad").inRecord("second"));
            file.add(nothingFits, solved(nothingFits));
            file.commit();
        }
        List<StoredResult> results = Results.read(folder.resolve(name));
        assertEquals(2, results.size());
        StoredResult first = Results.find(results, projects).orElseThrow();
        assertEquals(new BigDecimal("17.5"), first.profit().orElseThrow());
        assertArrayEquals(new int[] {0, 1}, first.selectionFor(projects));
        assertArrayEquals(new int[] {2, 3}, first.selectionFor(projects.withItemNames(NAMES.reversed())));
        assertArrayEquals(
                new int[0], Results.find(results, nothingFits).orElseThrow().selectionFor(nothingFits));
    }

    @Test
    void keepsControlCharactersOutOfCsvAndStillFindsTheNames() throws IOException {
        List<String> names = List.of("a\033[2J\n\u009b", "C:\\u0007", "c", "d");
        NamedProblem problem =
                NamedProblem.of("bell\7\\u0007", projects.knapsack()).withItemNames(names);
        Path path = folder.resolve("out.csv");
        try (ResultFile file = ResultFile.create(path)) {
            file.add(projects, solved(projects));
            file.add(problem, solved(problem));
            file.commit();
        }
        for (String csv : List.of(Files.readString(path), Samples.written(List.of(problem), Format.CSV))) {
            assertTrue(csv.replace("\r\n", "").chars().noneMatch(Character::isISOControl), csv);
        }
        StoredResult stored = Results.find(Results.read(path), problem).orElseThrow();
        assertArrayEquals(new int[] {2, 3}, stored.selectionFor(problem.withItemNames(names.reversed())));
    }

    @Test
    void keepsNamesFromRunningAsFormulas() throws IOException {
        try (ResultFile file = ResultFile.create(folder.resolve("out.csv"))) {
            file.add(projects, solved(projects));
            file.commit();
        }
        assertTrue(Files.readString(folder.resolve("out.csv")).contains(",'=cmd"));
    }

    @Test
    void leavesTheEarlierFileUnlessCommitted() throws IOException {
        Path path = Files.writeString(folder.resolve("out.json"), "earlier");
        try (ResultFile file = ResultFile.create(path)) {
            file.add(projects, solved(projects));
        }
        assertEquals("earlier", Files.readString(path));
    }

    @Test
    void matchesInstancesByNumberWhereverTheFileHasMoved() throws IOException {
        List<StoredResult> results = stored("{\"name\":\"old/a.txt#3\",\"selected\":[]}");
        assertTrue(Results.find(results, NamedProblem.of("new/a.txt#3", projects.knapsack()))
                .isPresent());
        assertTrue(Results.find(results, NamedProblem.of("old/a.txt#4", projects.knapsack()))
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [0, 4];                              has 4 items
            [1, 1];                              twice
            [1.5];                               whole number
            {"selected_names":["e"]};            no item of that name
            {"format_version":3,"selected":[]};  reads versions up to 2
            {"profit":3};                        not a result
            {"selected":[0;                      ends before
            ``;                                  no result
            """)
    void refusesASelectionThatCannotBeMeant(String text, String cause) {
        InputException fault =
                assertThrows(InputException.class, () -> stored(text).getFirst().selectionFor(projects));
        assertTrue(fault.reason().contains(cause), fault.reason());
    }

    private List<StoredResult> stored(String text) throws IOException {
        return Results.read(Files.writeString(folder.resolve("stored.json"), text));
    }

    private static Solution solved(NamedProblem problem) {
        try (Solver solver = Solver.create(1)) {
            return solver.solve(problem.knapsack());
        }
    }
}
