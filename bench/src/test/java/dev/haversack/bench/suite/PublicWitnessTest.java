package dev.haversack.bench.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.haversack.Internals;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Results;
import dev.haversack.lowering.Lowered;
import dev.haversack.lowering.Selection;
import dev.haversack.problem.Witness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public instances, searched with their best known selection planted as a witness that no step may lose. */
class PublicWitnessTest {
    private static final Path DATA = Path.of(System.getProperty("haversack.data", "absent"));
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(2);

    @AutoClose
    private static final Solver SOLVER = Solver.create(2);

    static List<String> records() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../records"))) {
            return files.map(file -> file.getFileName().toString().replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void noStepLosesARecord(String name) {
        Instance instance = load(name);
        NamedProblem problem = NamedProblem.of(name, instance.problem());
        int[] selected =
                Results.read(Path.of("../records", name + ".json")).getFirst().selectionFor(problem);

        plant(instance, Selection.once(selected));

        Solution solution = SOLVER.solve(instance.problem(), OPTIONS.withWorkLimit(60));
        assertTrue(solution.bound().compareTo(instance.problem().profitOf(selected)) >= 0);
    }

    /** Only values are published, so a first solve finds a selection that has the listed one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "5.250-20",
                "10.100-20",
                "I01",
                "I05",
                "p0033",
                "p0201",
                "p0282",
                "lseu",
                "gap12-0",
                "scp41",
                "setups-10-*",
                "excludes-*",
                "blocks-20-10-0-1",
                "sparse-150-*",
                "temporal-150-*",
                "cliques-*",
                "precedence-*",
                "coverage-*"
            })
    void noStepLosesAListedOptimum(String name) {
        Instance instance = load(name);
        Solution first =
                SOLVER.solve(instance.problem(), OPTIONS.withWorkLimit(100_000).withTarget(instance.bestKnown()));
        assertTrue(instance.check(first).hit());

        plant(instance, new Selection(first.selected(), first.quantities()));

        Outcome again = instance.check(
                SOLVER.solve(instance.problem(), OPTIONS.withWorkLimit(100_000).withSeed(1)));
        assertTrue(again.hit() && again.proven());
    }

    private static void plant(Instance instance, Selection selection) {
        Lowered lowered = Internals.lowered(instance.problem());
        Witness.plant(lowered.problem, lowered.project(selection));
    }

    private static Instance load(String name) {
        assumeTrue(Files.isDirectory(DATA.resolve("models")), "the public models are not in " + DATA);
        Suites suites = new Suites(name);
        suites.data = DATA;
        return suites.load().getFirst();
    }
}
