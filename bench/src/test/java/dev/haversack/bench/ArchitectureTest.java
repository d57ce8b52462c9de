package dev.haversack.bench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the sources of every module, so that it covers those that this one does not depend on. */
class ArchitectureTest {
    private static final Pattern PACKAGE = Pattern.compile("dev\\.haversack((?:\\.[a-z]+)*)(?=;|\\.[A-Z])");

    /** From the top down. A package may use only later layers, and the packages of its own module's folder. */
    private static final List<String> LAYERS = List.of(
            "\\.(cli|bench|spark).*",
            "\\.formats.*",
            "\\.ortools",
            "",
            "\\.checkpoint",
            "\\.lowering",
            "\\.island",
            "\\.opening",
            "\\.heuristic\\..+",
            "\\.exact\\.(components|bound|small|equality)",
            "\\.exact\\.(dense|mip|dp)",
            "\\.exact\\.flips",
            "\\.search",
            "\\.(lp|presolve)",
            "\\.structure",
            "\\.(integer|kernel)",
            "\\.problem",
            "\\.work",
            "\\.highs.*");

    private static final Map<String, Set<String>> USES = new TreeMap<>();

    @BeforeAll
    static void readImports() throws IOException {
        for (String module : List.of("native-bindings", "engine", "formats", "cli", "bench", "spark")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
                for (Path file : files.filter(
                                path -> path.getFileName().toString().matches("\\w+\\.java"))
                        .toList()) {
                    List<String> packages = PACKAGE.matcher(code(file))
                            .results()
                            .map(match -> match.group(1))
                            .toList();
                    Set<String> used = USES.computeIfAbsent(packages.getFirst(), _ -> new HashSet<>());
                    used.addAll(packages);
                    used.remove(packages.getFirst());
                }
            }
        }
        assertTrue(USES.get(".island").contains(".heuristic.join"));
    }

    @Test
    void packagesImportOnlyDownwards() {
        USES.forEach((user, used) -> used.forEach(target -> {
            boolean sameModule = !isEngine(user) && module(user).equals(module(target));
            assertTrue(sameModule || layer(user) < layer(target), user + " imports " + target);
        }));
    }

    @Test
    void aTableIsReadInThreeStages() {
        List<String> stages =
                List.of(".formats.table", ".formats.table.problem", ".formats.table.layout", ".formats.table.grid");
        for (String stage : stages) {
            for (String target : USES.get(stage)) {
                assertTrue(
                        !stages.contains(target) || stages.indexOf(stage) < stages.indexOf(target),
                        stage + " imports " + target);
            }
            assertFalse(USES.get(".formats.rules").contains(stage)
                    || USES.get(".formats.text").contains(stage));
        }
    }

    @Test
    void noPackagesImportEachOther() {
        for (String start : USES.keySet()) {
            Set<String> reached = new HashSet<>();
            reach(start, reached);
            assertFalse(reached.contains(start), () -> start + " is in a cycle among " + reached);
        }
    }

    private static String code(Path file) throws IOException {
        return String.join(
                "\n",
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("(package|import) .*"))
                        .toList());
    }

    private static void reach(String from, Set<String> reached) {
        for (String next : USES.getOrDefault(from, Set.of())) {
            if (reached.add(next)) {
                reach(next, reached);
            }
        }
    }

    private static boolean isEngine(String name) {
        return !module(name).matches("cli|bench|spark|formats|highs");
    }

    private static String module(String name) {
        return name.replaceFirst("^\\.(\\w+).*", "$1");
    }

    private static int layer(String name) {
        return LAYERS.indexOf(LAYERS.stream().filter(name::matches).findFirst().orElseThrow());
    }
}
