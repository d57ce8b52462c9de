package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.numbersOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.haversack.Solver;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // ModelTerms keeps working.
class PublicDataTest {
    private final Path data = Path.of(System.getProperty("haversack.data", "absent"));

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(data), "the public benchmark files are not at " + data);
    }

    @ParameterizedTest
    @CsvSource({"orlib, 325", "gk, 11", "sac94, 54", "other, 6"})
    void readsEveryBenchmarkFile(String folder, int instances) throws IOException {
        try (Stream<Path> files = Files.list(data.resolve(folder))) {
            assertEquals(
                    instances,
                    files.filter(file -> !file.getFileName().toString().matches("auction.*|.*\\.tsv"))
                            .mapToInt(file ->
                                    Formats.read(file, ReadOptions.defaults()).size())
                            .sum());
        }
    }

    @ParameterizedTest
    @CsvSource({"miplib, 16", "mmkp, 19", "mdmkp, 542"})
    void readsEveryModelWithRules(String folder, int instances) throws IOException {
        assumeTrue(Files.isDirectory(data.resolve("models")), "the public models are not in " + data);
        try (Stream<Path> files = Files.list(data.resolve("models").resolve(folder))) {
            assertEquals(
                    instances,
                    files.filter(file -> !file.toString().endsWith(".tsv"))
                            .flatMap(file -> Formats.read(file, ReadOptions.defaults()).stream())
                            .filter(problem -> !problem.knapsack().isPlain())
                            .count());
        }
    }

    @Test
    void readsTheSameProblemFromDifferentLayouts() {
        assertEquals(
                numbersOf(load("gk/gk01.dat").getFirst()),
                numbersOf(load("formats/mk_gk01.prb").getFirst()));
        assertEquals(
                numbersOf(load("orlib/mknap1.txt").getLast()),
                numbersOf(load("formats/mknap1-6.dzn").getFirst()));
        assertEquals(
                numbersOf(load("sac94/weing1.dat").getFirst()),
                numbersOf(load("orlib/mknap2.txt").get(2)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "orlib/mknap1.txt",
                "orlib/mknap2.txt",
                "formats/knapPI_1_50_1000.csv",
                "formats/mknap1-6.dzn",
                "formats/mknap2-20.dzn"
            })
    void reachesTheStatedOptima(String file) {
        try (Solver solver = Solver.create(1)) {
            for (NamedProblem problem : load(file)) {
                BigDecimal profit = solver.solve(problem.knapsack()).profit();
                assertEquals(
                        Decimals.format(problem.statedOptimum().orElseThrow()),
                        Decimals.format(profit),
                        problem.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "formats/mod008.gz, 307",
        "formats/p0033.gz, 3089",
        "formats/knapsack.mps, 19",
        "formats/mkp.lp, 42",
        "other/f5_l-d_kp_15_375, 481.069368",
        "other/f8_l-d_kp_23_10000, 9767",
        "other/knapPI_1_100_1000_1, 9147",
        "other/kplib_strong_n100_s000.kp, 35617"
    })
    void reachesThePublishedOptima(String file, String optimum) {
        NamedProblem problem = load(file).getFirst();
        try (Solver solver = Solver.create(1)) {
            assertEquals(
                    optimum,
                    Decimals.format(problem.terms()
                            .objective(solver.solve(problem.knapsack()).profit())));
        }
    }

    @Test
    void refusesWhatIsNotAKnapsackFile() {
        assertThrows(InputException.class, () -> load("other/auction_in101.txt"));
        assertThrows(InputException.class, () -> load("other/auction_Decay2000_100.txt"));
    }

    private List<NamedProblem> load(String file) {
        return Formats.read(data.resolve(file), ReadOptions.defaults());
    }
}
