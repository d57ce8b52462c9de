package dev.haversack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.Problems.Data;
import dev.haversack.Problems.Kind;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.constant.ConstantDescs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A host program that fills the heap must not spoil the solver for good. */
@Timeout(120)
class FullHeapTest {
    @Test
    void theSolverRecovers() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process host = new ProcessBuilder(
                        java,
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            List<String> output = host.inputReader().lines().toList();
            assertEquals(List.of("20 proven"), output);
        } finally {
            host.destroyForcibly();
        }
    }

    /** The vector kernels have the plain ones to fall back on, and the rest are used before a solver exists. */
    @Test
    void everyStaticInitialiserRunsBeforeTheFirstSolve() throws Exception {
        Path root = Path.of(Solver.class.getResource("Solver.class").toURI()).getParent();
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                if (ClassFile.of().parse(file).methods().stream()
                        .anyMatch(FullHeapTest::initialisesMoreThanAssertions)) {
                    found.add(root.relativize(file)
                            .toString()
                            .replace(".class", "")
                            .replaceAll("[/\\\\]", "."));
                }
            }
        }
        found.removeIf(name -> name.matches("kernel.Vector(Width|.*Kernel)|ortools.*|ClassPreloader"));
        assertEquals(found, new TreeSet<>(ClassPreloader.OWN));
    }

    /** Asking whether assertions are on allocates nothing, and so cannot fail. */
    private static boolean initialisesMoreThanAssertions(MethodModel method) {
        return method.methodName().equalsString(ConstantDescs.CLASS_INIT_NAME)
                && method.code()
                        .orElseThrow()
                        .elementStream()
                        .anyMatch(step -> step instanceof FieldInstruction field
                                && !field.name().equalsString("$assertionsDisabled"));
    }

    static final class Host {
        private static volatile boolean full = true;
        private static Object[] ballast;

        private Host() {}

        public static void main(String[] arguments) throws Exception {
            Solver solver = Solver.withoutDirectSearch(2);
            Knapsack hard = Problems.hard(1);
            Data easy = Problems.make(Kind.CORRELATED, 20, 5, 1);
            SolveOptions brief = SolveOptions.defaults().withTimeLimit(Duration.ofMillis(10));
            List<SolveOptions> options =
                    List.of(brief, brief.withThreads(3), brief.withWorkLimit(5), brief.withListener(_ -> {}));
            List<Thread> callers = new ArrayList<>();
            for (SolveOptions each : options) {
                callers.add(Thread.ofPlatform().start(() -> callWhileFull(solver, hard, each)));
            }
            Thread.sleep(arguments.length == 0 ? 300 : Long.parseLong(arguments[0]));
            fillHeapForASecond();
            for (Thread caller : callers) {
                caller.join();
            }
            int proven = 0;
            for (int solve = 0; solve < 20; solve++) {
                SolveHandle handle = solver.solveAsync(easy.knapsack(), SolveOptions.defaults());
                proven += handle.future().get().status() == Status.OPTIMAL && !handle.endedOnCaller() ? 1 : 0;
            }
            solver.solve(hard, brief.withWorkLimit(20).withoutTimeLimit());
            solver.close();
            System.out.println(proven + " proven");
        }

        private static void callWhileFull(Solver solver, Knapsack problem, SolveOptions options) {
            while (full) {
                try {
                    SolveHandle handle = solver.solveAsync(problem, options);
                    var _ = handle.future();
                    handle.await();
                } catch (IllegalStateException | OutOfMemoryError expected) {
                    Thread.onSpinWait();
                }
            }
        }

        private static void fillHeapForASecond() {
            long end = System.nanoTime() + 1_000_000_000;
            for (int size = 1 << 16; System.nanoTime() < end; ) {
                try {
                    Object[] more = new Object[size];
                    more[0] = ballast;
                    ballast = more;
                } catch (OutOfMemoryError expected) {
                    size = Math.max(1, size / 8);
                }
            }
            ballast = null;
            full = false;
        }
    }
}
