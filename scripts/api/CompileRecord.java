import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/**
 * Turns an API record into a jar of stubs, since japicmp compares jars. Arguments: the record and the jar to write. The
 * types that the record mentions must be on the class path.
 */
public class CompileRecord {
    private static final Pattern TOP_LEVEL_TYPE =
            Pattern.compile("^package .*?(?:class|interface|enum|record) (\\w+).*?^}", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern NEEDS_BODY = Pattern.compile("^((?!.* abstract ).*\\).*);$", Pattern.MULTILINE);

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[1]).toAbsolutePath();
        Path work = Files.createTempDirectory(jar.getParent(), "api-stubs");
        String classes = work.resolve("classes").toString();
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", classes));

        Matcher type = TOP_LEVEL_TYPE.matcher(Files.readString(Path.of(args[0])));
        while (type.find()) {
            // Types in different packages may share a name, so each gets a folder.
            Path source = Files.createTempDirectory(work, "type").resolve(type.group(1) + ".java");
            Files.writeString(source, NEEDS_BODY.matcher(type.group()).replaceAll("$1 { throw null; }"));
            javac.add(source.toString());
        }
        run("javac", javac.toArray(String[]::new));
        run("jar", "--create", "--file", jar.toString(), "-C", classes, ".");
    }

    private static void run(String tool, String... args) {
        int status = ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
