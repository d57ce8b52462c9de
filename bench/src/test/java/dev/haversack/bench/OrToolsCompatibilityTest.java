package dev.haversack.bench;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.ortools.KnapsackSolver;
import dev.haversack.ortools.KnapsackSolver.SolverType;
import dev.haversack.ortools.Loader;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Puts the same calls to our KnapsackSolver and to the real one. */
class OrToolsCompatibilityTest {
    private final KnapsackSolver ours = new KnapsackSolver("name");
    private final com.google.ortools.algorithms.KnapsackSolver real =
            new com.google.ortools.algorithms.KnapsackSolver("name");

    @BeforeAll
    static void load() {
        com.google.ortools.Loader.loadNativeLibraries();
        Loader.loadNativeLibraries();
    }

    @Test
    void hasTheSamePublicMethodsAndConstructors() {
        assertEquals(signatures(real.getClass()), signatures(KnapsackSolver.class));
        assertEquals(signatures(realType(0).getDeclaringClass()), signatures(SolverType.class));
    }

    @Test
    void hasTheSameSolverTypesInTheSameOrder() {
        assertEquals(
                Arrays.stream(com.google.ortools.algorithms.KnapsackSolver.SolverType.values())
                        .map(type -> type.name() + type.swigValue())
                        .toList(),
                Arrays.stream(SolverType.values())
                        .map(type -> SolverType.swigToEnum(type.swigValue()).name() + type.swigValue())
                        .toList());
        assertThrows(IllegalArgumentException.class, () -> realType(4));
        assertThrows(IllegalArgumentException.class, () -> SolverType.swigToEnum(4));
    }

    @Test
    void hasTheSameSettings() {
        assertEquals(real.getName(), ours.getName());
        assertEquals(real.useReduction(), ours.useReduction());
        real.setUseReduction(false);
        ours.setUseReduction(false);
        assertEquals(real.useReduction(), ours.useReduction());
    }

    @ParameterizedTest
    @EnumSource
    void provesTheSameOptima(SolverType type) {
        var theirs = new com.google.ortools.algorithms.KnapsackSolver(realType(type.swigValue()), "real");
        KnapsackSolver typed = new KnapsackSolver(type, "ours");
        int constraints = type.name().contains("MULTIDIMENSION") ? 3 : 1;
        for (int seed = 0; seed < 10; seed++) {
            Numbers numbers = Instance.generated(16, constraints, seed).numbers();
            theirs.init(numbers.profits(), numbers.weights(), numbers.capacities());
            typed.init(numbers.profits(), numbers.weights(), numbers.capacities());

            long optimum = theirs.solve();

            assertEquals(optimum, typed.solve());
            assertTrue(typed.isSolutionOptimal());
            int[] selected =
                    IntStream.range(0, 16).filter(typed::bestSolutionContains).toArray();
            assertEquals(Optional.empty(), numbers.faultIn(selected));
            assertEquals(optimum, numbers.profitOf(selected));
        }
    }

    @Test
    void agreesBeforeAndAfterEachSolveOfOneInstance() {
        assertAgree(new long[] {3, 4, 5}, new long[][] {{2, 3, 4}}, 5);
        assertAgree(new long[] {3, 4, 9}, new long[][] {{2, 3, 4}, {0, 1, 1}}, 6, 1);
    }

    @Test
    void agreesOnProblemsWithNothingToDecide() {
        assertSolveAlike(new long[] {3, 4}, new long[][] {{1, 1}}, 9);
        assertSolveAlike(new long[] {3, 4}, new long[][] {{5, 6}}, 0);
        assertSolveAlike(new long[] {}, new long[][] {{}}, 1);
    }

    @Test
    void neitherClaimsAProofAtATimeLimit() {
        Numbers hard = Instance.generated(500, 30, 0).numbers();
        real.setTimeLimit(0.05);
        ours.setTimeLimit(0.05);
        real.init(hard.profits(), hard.weights(), hard.capacities());
        ours.init(hard.profits(), hard.weights(), hard.capacities());
        real.solve();
        assertTrue(ours.solve() > 0);
        assertEquals(real.isSolutionOptimal(), ours.isSolutionOptimal());
    }

    private void assertAgree(long[] profits, long[][] weights, long... capacities) {
        real.init(profits, weights, capacities);
        ours.init(profits, weights, capacities);
        assertEquals(real.isSolutionOptimal(), ours.isSolutionOptimal());
        assertSolveAlike(profits, weights, capacities);
        assertEquals(real.solve(), ours.solve());
    }

    private void assertSolveAlike(long[] profits, long[][] weights, long... capacities) {
        real.init(profits, weights, capacities);
        ours.init(profits, weights, capacities);
        assertEquals(real.solve(), ours.solve());
        assertEquals(real.isSolutionOptimal(), ours.isSolutionOptimal());
        for (int item = 0; item < profits.length; item++) {
            assertEquals(real.bestSolutionContains(item), ours.bestSolutionContains(item));
        }
    }

    private static com.google.ortools.algorithms.KnapsackSolver.SolverType realType(int number) {
        return com.google.ortools.algorithms.KnapsackSolver.SolverType.swigToEnum(number);
    }

    private static Set<String> signatures(Class<?> type) {
        return Stream.<Executable>concat(Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
                .map(member ->
                        member.toString().replace(type.getPackageName(), "").replaceAll("(final|synchronized) ", ""))
                .collect(toSet());
    }
}
