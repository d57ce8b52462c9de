package dev.haversack.bench.families;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.nio.file.Path;

/** Gets a problem of any family. */
public final class Families {
    private Families() {}

    /**
     * Reads or makes one problem.
     *
     * @param folder holds a folder for each family
     * @param part which of the file's problems, or the recipe of a made one
     */
    public static Knapsack load(Path folder, String family, String fileName, String part) {
        Path file = folder.resolve(family).resolve(fileName);
        return switch (family) {
            case "mdmkp" -> Layouts.multidemand(new NumberText(file), part);
            case "mmkp" -> Layouts.multipleChoice(new NumberText(file), fileName.startsWith("I"));
            case "miplib" ->
                Formats.read(file, ReadOptions.defaults()).getFirst().knapsack();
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
}
