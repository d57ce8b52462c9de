package dev.haversack.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs each Java block of the manual. A block is statements, which may follow imports of its own. */
class DocumentedExamplesTest {
    private static final List<Path> PAGES = List.of(
            Path.of("../README.md"),
            Path.of("../docs/embedding.md"),
            Path.of("../docs/proofs.md"),
            Path.of("../docs/rules.md"),
            Path.of("../docs/examples.md"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*$");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> everyExampleCompilesAndRuns() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : PAGES.stream().filter(Files::exists).toList()) {
            String text = Files.readString(page);
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                String place = page.getFileName() + ", line "
                        + text.substring(0, block.start(1)).lines().count();
                String code = block.group(1);
                tests.add(dynamicTest(place, () -> run(compile(place, code))));
            }
        }
        assertFalse(tests.isEmpty(), "no examples were found");
        return tests;
    }

    private Path compile(String place, String code) throws IOException {
        String imports =
                String.join("\n", code.lines().filter(IMPORT.asPredicate()).toList());
        Path classes = Files.createTempDirectory(folder, "example");
        Path source = classes.resolve("Example.java");
        Files.writeString(source, """
            import module java.base;
            import dev.haversack.*;
            %s
            public class Example implements Callable<Void> {
                public Void call() throws Exception {
            %s
                    return null;
                }
            }
            """.formatted(imports, IMPORT.matcher(code).replaceAll("")));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertEquals(0, status, () -> place + ":\n" + errors.toString(StandardCharsets.UTF_8));
        return classes;
    }

    private void run(Path classes) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            ((Callable<?>) loader.loadClass("Example").getConstructor().newInstance()).call();
        }
    }
}
