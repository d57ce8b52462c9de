package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.checkpoint.Checkpoint;
import dev.haversack.exact.dense.SavedTree;
import dev.haversack.exact.dense.Subtree;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.Witness;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs in pieces and in parts, where a lost subtree would be a false proof. */
@Timeout(600)
class ResumedProofTest {
    /** With no heuristic to find the optimum for it, the tree must reach that itself. */
    private static final SolveOptions TREE = SolveOptions.defaults().withOperators("tree"::equals);

    @AutoClose
    private static final Solver SOLVER = Solver.withoutDirectSearch(2);

    @TempDir
    Path folder;

    private int legs;

    @Test
    void piecesReachTheOptimumOfBruteForce() {
        Seeds.check(25, seed -> {
            Problems.Data data = slowForTheTree(seed);
            assertProves(bestFrom(0, data.capacities(), data), inPieces(data.knapsack(), seed, 1));
        });
        assertTrue(legs > 3 * 25, "most proofs must be stopped on the way: " + legs);
    }

    @Test
    void partsReachTheOptimumOfBruteForce() {
        Seeds.check(20, seed -> {
            Problems.Data data = slowForTheTree(seed);
            assertProves(bestFrom(0, data.capacities(), data), inParts(data.knapsack(), TREE, seed, 16));
        });
        assertTrue(legs > 20, "most proofs must be divided: " + legs);
    }

    @ParameterizedTest
    @CsvSource({"CORRELATED,50,12", "CORRELATED,90,5", "MIXED_SIGNS,60,12", "REPEATED_ITEMS,150,10"})
    void neitherLosesTheWitness(Problems.Kind kind, int items, int rows) {
        Seeds.check(2, seed -> {
            Knapsack problem = Problems.make(kind, items, rows, seed).knapsack();
            Solution best = SOLVER.solve(problem, SolveOptions.defaults().withoutTimeLimit());
            Witness.plant(problem.lowered().problem, problem.lowered().project(best.selection()));

            assertProves(best.profit().longValueExact(), inPieces(problem, seed, 6));
            assertProves(best.profit().longValueExact(), inParts(problem, TREE, seed, 100));
        });
    }

    /** Rules, quantities, decimals, costs and conflicts all have to pass through the file. */
    @Test
    void anyProblemWithRulesEndsAsItDoesInOneSolve() {
        Seeds.check(100, seed -> {
            Knapsack problem = new Plan(seed).knapsack;
            SolveOptions options = SolveOptions.defaults().withCheckpoint(folder.resolve("rules" + seed));
            Solution whole = SOLVER.solve(problem);

            SOLVER.solve(problem, options.withTimeLimit(Duration.ofNanos(Math.floorMod(seed, 400_000))));
            for (Solution again : List.of(SOLVER.solve(problem, options), SOLVER.solve(problem, options))) {
                assertEquals(whole.status(), again.status());
                assertTrue(!whole.hasSelection() || whole.profit().compareTo(again.profit()) == 0);
            }
        });
    }

    /** What a tolerated gap let the tree pass over must not count as closed when the gap is no longer tolerated. */
    @Test
    void aProofUnderAGapIsNotTakenForAnExactOne() {
        Seeds.check(30, seed -> {
            Problems.Data data = Problems.make(Problems.Kind.TINY_NUMBERS, 18, 3, seed);
            SplittableRandom random = new SplittableRandom(seed);
            Arrays.setAll(data.profits(), item -> (data.profits()[item] << 50) + random.nextInt(3));
            SolveOptions options = TREE.withCheckpoint(folder.resolve("gap" + seed));

            SOLVER.solve(data.knapsack(), options.withGap(1e-9));

            assertProves(data.optimum(), SOLVER.solve(data.knapsack(), options));
        });
    }

    @Test
    void aCheckpointTakenWhileIslandsRaceIsWhole() {
        Knapsack problem = Problems.make(Problems.Kind.CORRELATED, 80, 14, 1).knapsack();
        Solution best = SOLVER.solve(problem, SolveOptions.defaults().withoutTimeLimit());
        Witness.plant(problem.lowered().problem, problem.lowered().project(best.selection()));
        Resumed solve = new Resumed(
                problem,
                Checkpoint.before(problem.lowering().model),
                false,
                TREE.withThreads(4).withoutTimeLimit(),
                SOLVER);

        CompletableFuture<Solution> result = CompletableFuture.supplyAsync(solve::run);
        int trees = 0;
        while (!result.isDone()) {
            SavedTree tree = solve.checkpoint().tree();
            trees += tree == null ? 0 : 1;
            assertTrue(tree == null || holds(tree, best));
        }
        assertProves(best.profit().longValueExact(), result.join());
        assertTrue(trees > 0);
    }

    @Test
    void aRoundThatLosesOrSkipsATaskFailsAndKeepsTheCheckpoint() {
        Knapsack problem = Problems.make(Problems.Kind.CORRELATED, 80, 14, 1).knapsack();
        SolveOptions options = TREE.withWorkLimit(64).withCheckpoint(folder.resolve("lost"));
        UnaryOperator<List<byte[]>> losing = tasks -> List.of(SOLVER.solvePart(problem, tasks.getFirst(), TREE));

        assertThrows(IllegalStateException.class, () -> SOLVER.solveInParts(problem, options, 3, losing));
        assertThrows(IllegalStateException.class, () -> SOLVER.solveInParts(problem, options, 3, tasks -> tasks));

        assertProves(
                SOLVER.solve(problem).profit().longValueExact(),
                SOLVER.solve(problem, options.withWorkLimit(1_000_000)));
    }

    @Test
    void aProofOnSparseRowsIsSearchedInOnePlace() {
        Knapsack problem = Problems.make(Problems.Kind.AUCTION, 900, 300, 1).knapsack();

        Solution solution = SOLVER.solveInParts(problem, SolveOptions.defaults().withWorkLimit(160), 2, _ -> {
            throw new AssertionError("nothing to divide");
        });

        assertEquals(StopReason.WORK_LIMIT, solution.stopReason());
        assertTrue(solution.warnings().getFirst().contains("cannot be divided"));
    }

    /** Profits that follow the weights leave the LP little to prune, and few items fit, which suits brute force. */
    private static Problems.Data slowForTheTree(long seed) {
        Problems.Data data = Problems.make(Problems.Kind.CORRELATED, 40, 10 + Math.floorMod(seed, 4), seed);
        for (int row = 0; row < data.capacities().length; row++) {
            data.capacities()[row] = Arrays.stream(data.weights()[row]).sum() / 6;
        }
        Arrays.setAll(
                data.profits(),
                item -> Arrays.stream(data.weights())
                        .mapToLong(row -> row[item])
                        .sum());
        return data;
    }

    /** Brute force over the sets that fit, of this item and the later ones. */
    private static long bestFrom(int first, long[] room, Problems.Data data) {
        long best = 0;
        long[] left = new long[room.length];
        for (int item = first; item < data.profits().length; item++) {
            int row = 0;
            while (row < room.length && room[row] >= data.weights()[row][item]) {
                left[row] = room[row] - data.weights()[row][item];
                row++;
            }
            best = row < room.length ? best : Math.max(best, data.profits()[item] + bestFrom(item + 1, left, data));
        }
        return best;
    }

    private Solution inPieces(Knapsack problem, long seed, int work) {
        SplittableRandom random = new SplittableRandom(seed);
        SolveOptions options = TREE.withCheckpoint(folder.resolve("pieces" + seed));
        for (int piece = 0; ; piece++, legs++) {
            int threads = random.nextInt(1, 4);
            Solution solution = SOLVER.solve(
                    problem, options.withThreads(threads).withWorkLimit((long) work * threads + piece / 4));
            if (solution.stopReason() == StopReason.PROVEN) {
                return solution;
            }
        }
    }

    /** Results come back in any order, and some twice. A proof that outlasts its limit goes on from the checkpoint. */
    private Solution inParts(Knapsack problem, SolveOptions search, long seed, long work) {
        Random random = new Random(seed);
        UnaryOperator<List<byte[]>> round = tasks -> {
            legs++;
            List<byte[]> results = new ArrayList<>();
            for (byte[] task : tasks) {
                for (int runs = 1 + random.nextInt(5) / 4; runs > 0; runs--) {
                    results.add(SOLVER.solvePart(problem, task, search.withThreads(1 + random.nextInt(2))));
                }
            }
            Collections.shuffle(results, random);
            return results;
        };
        SolveOptions options =
                search.withCheckpoint(folder.resolve("parts" + seed)).withThreads(1);
        for (long limit = work; ; limit *= 2) {
            Solution solution =
                    SOLVER.solveInParts(problem, options.withWorkLimit(limit), 2 + random.nextInt(4), round);
            if (solution.stopReason() == StopReason.PROVEN) {
                return solution;
            }
        }
    }

    /** Whether the optimum has been found, or lies in an open subtree. */
    private static boolean holds(SavedTree tree, Solution best) {
        ResidualProblem.Postsolve back = tree.postsolve();
        BitSet chosen = new BitSet();
        Arrays.stream(best.selected()).forEach(chosen::set);
        IntPredicate isTaken = item -> chosen.get(back.origin()[back.originStart()[item]]);
        long count = IntStream.range(0, tree.reduced().items).filter(isTaken).count();
        return tree.outsideBound() >= best.profit().longValueExact()
                || tree.open().stream()
                        .filter(subtree -> subtree.rule == Subtree.CountRule.AT_LEAST || count <= subtree.count)
                        .filter(subtree -> subtree.rule == Subtree.CountRule.AT_MOST || count >= subtree.count)
                        .anyMatch(subtree -> Arrays.stream(subtree.path)
                                .allMatch(step -> isTaken.test(step / 2) == (step % 2 == 1)));
    }

    private static void assertProves(long optimum, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(optimum, solution.profit().longValueExact());
    }
}
