package dev.haversack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.checkpoint.Checkpoint;
import dev.haversack.checkpoint.CheckpointFile;
import dev.haversack.checkpoint.Fingerprint;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a checkpoint's file keeps, and what becomes of one that cannot serve. */
@Timeout(300)
class CheckpointFileTest {
    private static final SolveOptions BRIEF =
            SolveOptions.defaults().withWorkLimit(10).withThreads(1);
    private static final Knapsack PROBLEM =
            Problems.make(Problems.Kind.CORRELATED, 80, 14, 1).knapsack();

    @AutoClose
    private static final Solver SOLVER = Solver.create(2);

    @TempDir
    Path folder;

    /** With costs, decimals, quantities and a link, so that every part of the fingerprints and the way back is pinned. */
    static Knapsack withRules() {
        Problems.Data data = Problems.make(Problems.Kind.CORRELATED, 80, 10, 2);
        KnapsackBuilder plan = Knapsack.minimise(Arrays.stream(data.profits())
                .mapToDouble(profit -> -profit / 4.0)
                .toArray());
        for (int row = 0; row < 10; row++) {
            plan.row(data.weights()[row])
                    .atMost(Arrays.stream(data.weights()[row]).sum() / 2);
        }
        return plan.quantity(3, 1, 4).requires(5, 6).build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "rules"})
    void aFileOfVersion1GoesOnWithItsTree(String name) throws IOException {
        Knapsack problem = name.equals("plain") ? PROBLEM : withRules();
        Path file = folder.resolve(name);
        Files.copy(Path.of("src/test/resources/checkpoints/version-1-" + name + ".ckpt"), file);
        Checkpoint stored = new CheckpointFile(file).read(problem.lowering().model);

        assertFalse(stored.tree().open().isEmpty());
        assertEquals(Fingerprint.of(problem.lowered().problem), stored.lowered());
        Solution resumed =
                SOLVER.solve(problem, SolveOptions.defaults().withoutTimeLimit().withCheckpoint(file));

        assertEquals(Status.OPTIMAL, resumed.status());
        assertEquals(
                SOLVER.solve(problem, SolveOptions.defaults().withoutTimeLimit())
                        .profit(),
                resumed.profit());
        assertTrue(
                new CheckpointFile(file).read(problem.lowering().model).totals().nodes()
                        > stored.totals().nodes());
    }

    @Test
    void aFinishedProofIsNotSearchedAgain() {
        SolveOptions options = SolveOptions.defaults().withCheckpoint(folder.resolve("done"));
        Solution first = SOLVER.solve(PROBLEM, options.withoutTimeLimit());
        Solution again = SOLVER.solve(PROBLEM, options.withTimeLimit(Duration.ZERO));

        assertEquals(Status.OPTIMAL, again.status());
        assertArrayEquals(first.selected(), again.selected());
        assertEquals(List.of(), again.warnings());
    }

    @Test
    void aSolveThatIsStoppedAtOnceKeepsTheTree() throws IOException {
        Path file = saved();
        List<String> open = openSubtrees(file);

        SOLVER.solve(PROBLEM, BRIEF.withTimeLimit(Duration.ZERO).withCheckpoint(file));

        assertFalse(open.isEmpty());
        assertEquals(open, openSubtrees(file));
    }

    @Test
    void anyDamageIsRefusedAndLeftAsItIs() throws IOException {
        Path file = saved();
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged =
                    trial % 2 == 0 ? whole.clone() : Arrays.copyOf(whole, random.nextInt(30, whole.length - 1));
            damaged[random.nextInt(30, damaged.length - 1)] ^= (byte) (1 - trial % 2);
            assertRefused(PROBLEM, Files.write(file, damaged), "is damaged");
        }
        assertRefused(PROBLEM, Files.writeString(file, ""), "is empty");
        assertRefused(PROBLEM, Files.writeString(file, "3 1 0\n1 2 3"), "not a Haversack checkpoint");
    }

    @Test
    void aLaterVersionIsNamed() throws IOException, NoSuchAlgorithmException {
        String text = "haversack-checkpoint 2\nsomething new\n";
        String sum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));

        assertRefused(PROBLEM, Files.writeString(folder.resolve("later"), text + "sha256 " + sum + "\n"), "version 2");
    }

    @Test
    void anotherProblemsIsRefused() throws IOException {
        Path file = saved();

        assertRefused(PROBLEM.withLimits(3, 0, PROBLEM.capacity(3).add(BigDecimal.ONE)), file, "another problem");
        assertRefused(PROBLEM.toBuilder().excludes(1, 2).build(), file, "another problem");
        assertRefused(PROBLEM.toBuilder().quantity(7, 0, 2).build(), file, "another problem");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforeTheSearch() {
        for (Path place : List.of(folder, folder.resolve("missing/file"))) {
            assertThrows(IllegalArgumentException.class, () -> SOLVER.solveAsync(PROBLEM, BRIEF.withCheckpoint(place)));
        }
    }

    @Test
    void aLastSaveThatFailsStillGivesTheSolution() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        SolveHandle solve = SOLVER.solveAsync(
                Problems.hard(1), SolveOptions.defaults().withoutTimeLimit().withCheckpoint(inner.resolve("file")));
        Files.move(inner, folder.resolve("moved"));

        Solution solution = solve.cancel();

        assertTrue(solution.hasSelection());
        assertTrue(
                solution.warnings().getLast().startsWith("cannot save the checkpoint"), solution.warnings()::toString);
    }

    @Test
    void sparseRowsKeepTheSelectionAndTheBoundWithAWarning() {
        Knapsack auction = Problems.make(Problems.Kind.AUCTION, 900, 300, 1).knapsack();
        SolveOptions options = BRIEF.withCheckpoint(folder.resolve("sparse"));
        Solution first = SOLVER.solve(auction, options.withWorkLimit(100));
        Solution again = SOLVER.solve(auction, options.withWorkLimit(1));

        assertTrue(first.warnings().getFirst().contains("starts again"));
        assertTrue(again.profit().compareTo(first.profit()) >= 0);
        assertTrue(again.bound().compareTo(first.bound()) <= 0);
    }

    @Test
    void batchesAndSeveralSolutionsTakeNone() {
        SolveOptions options = BRIEF.withCheckpoint(folder.resolve("never"));

        assertThrows(IllegalArgumentException.class, () -> SOLVER.solveAll(List.of(PROBLEM), options));
        assertThrows(IllegalArgumentException.class, () -> SOLVER.solveSeveral(PROBLEM, 2, options));
        assertFalse(Files.exists(folder.resolve("never")));
    }

    @Test
    void aLongProofGetsAnEstimate() throws InterruptedException {
        SolveHandle solve =
                SOLVER.solveAsync(Problems.hard(1), SolveOptions.defaults().withoutTimeLimit());
        while (solve.timeToProof().isEmpty()) {
            Thread.sleep(10);
        }
        solve.cancel();

        assertEquals(Optional.empty(), solve.timeToProof());
    }

    private Path saved() {
        Path file = folder.resolve("proof");
        SOLVER.solve(PROBLEM, BRIEF.withCheckpoint(file));
        return file;
    }

    private static List<String> openSubtrees(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("open "))
                .toList();
    }

    private static void assertRefused(Knapsack problem, Path file, String cause) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> SOLVER.solve(problem, BRIEF.withCheckpoint(file)))
                .getMessage();

        assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }
}
