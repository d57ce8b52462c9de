package dev.haversack.bench.families;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gets problems from benchmark files, and reads a file that holds several only once. */
public final class ProblemFiles {
    /** A problem of OR-Library's multidemand files makes an instance with each of this many sets of profits. */
    private static final int PROFIT_VECTORS = 6;

    private final Map<Path, List<NamedProblem>> files = new HashMap<>();

    /** One problem of a file whose format Haversack detects. */
    public Knapsack read(Path file, int index) {
        return read(file, ReadOptions.defaults(), index);
    }

    private Knapsack read(Path file, ReadOptions options, int index) {
        List<NamedProblem> problems = files.computeIfAbsent(file, _ -> Formats.read(file, options));
        if (index < 0 || index >= problems.size()) {
            throw new InputException(file.toString(), 0, "it has no instance " + index);
        }
        return problems.get(index).knapsack();
    }

    /** One problem of a family. The part says which of the file's problems, or is the recipe of a made one. */
    public Knapsack ofFamily(String family, Path file, String part) {
        return switch (family) {
            case "mdmkp" -> read(file, ReadOptions.defaults().withFormat(Format.MDMKP), multidemandIndex(file, part));
            case "mmkp" -> read(file, ReadOptions.defaults().withFormat(Format.MMKP), 0);
            case "miplib" -> read(file, 0);
            case "gap" -> Layouts.assignment(new NumberText(file));
            case "dckp" -> Layouts.conflicts(new NumberText(file));
            case "sukp" -> Layouts.setUnion(new NumberText(file));
            case "scp" -> Layouts.covering(new NumberText(file));
            case "ukp" -> Layouts.unlimited(new NumberText(file));
            case "marketsplit" -> Layouts.marketSplit(new NumberText(file));
            case "jooken" -> Layouts.jooken(new NumberText(file));
            case "made" -> Made.from(part);
            default -> throw new InputException(file.toString(), 0, "no family is named '" + family + "'");
        };
    }

    /** The part is a problem and its set of profits, both from 0, or empty for a file of one instance. */
    private static int multidemandIndex(Path file, String part) {
        if (part.isEmpty()) {
            return 0;
        }
        if (!part.matches("\\d{1,6}/[0-5]")) {
            throw new InputException(file.toString(), 0, "'" + part + "' is not a part such as 3/5");
        }
        String[] numbers = part.split("/", -1);
        return PROFIT_VECTORS * Integer.parseInt(numbers[0]) + Integer.parseInt(numbers[1]);
    }
}
