import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Makes the two jars that japicmp compares: recorded-api.jar, of stubs compiled from an API record, and
 * current-api.jar, of the same classes as they are now. Arguments: the record and the module's build folder. The types
 * that the record mentions must be on the class path.
 */
public class CompileRecord {
    private static final Pattern TOP_LEVEL_TYPE =
            Pattern.compile("^package .*?(?:class|interface|enum|record) (\\w+).*?^}", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern NEEDS_BODY = Pattern.compile("^((?!.* abstract ).*\\).*);$", Pattern.MULTILINE);

    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[1]);
        Path work = Files.createTempDirectory(target, "api");
        Path stubs = compileStubs(Files.readString(Path.of(args[0])), work);
        Path current = copyCounterparts(stubs, target.resolve("classes"), work);
        run("jar", "cf", target.resolve("recorded-api.jar").toString(), "-C", stubs.toString(), ".");
        run("jar", "cf", target.resolve("current-api.jar").toString(), "-C", current.toString(), ".");
    }

    private static Path compileStubs(String record, Path work) throws IOException {
        Path stubs = work.resolve("stubs");
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", stubs.toString()));
        Matcher type = TOP_LEVEL_TYPE.matcher(record);
        while (type.find()) {
            // Types in different packages may share a name, so each gets a folder.
            Path source = Files.createTempDirectory(work, "type").resolve(type.group(1) + ".java");
            Files.writeString(source, NEEDS_BODY.matcher(type.group()).replaceAll("$1 { throw null; }"));
            javac.add(source.toString());
        }
        run("javac", javac.toArray(String[]::new));
        return stubs;
    }

    /** japicmp knows nothing of exports, so given the whole module it would judge internal classes too. */
    private static Path copyCounterparts(Path stubs, Path classes, Path work) throws IOException {
        Path current = Files.createDirectory(work.resolve("current"));
        try (Stream<Path> files = Files.walk(stubs)) {
            for (Path file : files.map(stubs::relativize).toList()) {
                if (Files.isRegularFile(classes.resolve(file))) {
                    Files.createDirectories(current.resolve(file).getParent());
                    Files.copy(classes.resolve(file), current.resolve(file));
                }
            }
        }
        return current;
    }

    private static void run(String tool, String... args) {
        int status = ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
