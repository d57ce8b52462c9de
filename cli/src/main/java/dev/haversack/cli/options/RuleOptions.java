package dev.haversack.cli.options;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The rules that problems are to obey, and the columns of a table that hold some. */
final class RuleOptions {
    @Option(
            names = "--rule",
            paramLabel = "TEXT",
            description = "A rule such as 'Salary <= 50000', '2 <= count[Position = RB] <= 3', 'count per Team <= 3'"
                    + " or 'take Kiosk'. Repeat for each.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "FILE", description = "Rules, one on each line; # starts a comment.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--name", paramLabel = "COLUMN", description = "A table's column of names.")
    private List<String> name = new ArrayList<>();

    @Option(
            names = "--quantity",
            paramLabel = "COLUMN",
            description = "How many of each item may be taken; or, for all items, a number or 'unlimited'.")
    private List<String> quantity = new ArrayList<>();

    @Option(names = "--must", paramLabel = "COLUMN", description = "Whether each item must be taken, or how many.")
    private List<String> must = new ArrayList<>();

    @Option(names = "--requires", paramLabel = "COLUMN", description = "The items that each item needs.")
    private List<String> requires = new ArrayList<>();

    @Option(
            names = "--excludes",
            paramLabel = "COLUMN",
            description = "The items that each item rules out, or its group, of which at most one is taken.")
    private List<String> excludes = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "COLUMN", description = "A column not to obey. Repeat for each.")
    private List<String> ignore = new ArrayList<>();

    void add(String rule) {
        rules.add(rule);
    }

    List<Path> files() {
        return files;
    }

    /** The flags given that only tables have a use for. */
    List<FormatFlag> formatFlags() {
        return Stream.of(Role.values())
                .filter(role -> !columns(role).isEmpty())
                .map(role -> FormatFlag.valueOf(role.name()))
                .toList();
    }

    ReadOptions addedTo(ReadOptions others) {
        ReadOptions options = others;
        for (Role role : Role.values()) {
            for (String column : columns(role)) {
                options = options.withColumn(role, column);
            }
        }
        for (Path file : files) {
            options = options.withRulesFile(file);
        }
        for (String rule : rules) {
            options = options.withRule(rule);
        }
        return options;
    }

    private List<String> columns(Role role) {
        return switch (role) {
            case NAME -> name;
            case QUANTITY -> quantity;
            case MUST -> must;
            case REQUIRES -> requires;
            case EXCLUDES -> excludes;
            case IGNORE -> ignore;
        };
    }
}
