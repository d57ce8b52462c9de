package dev.haversack.formats.io;

import static dev.haversack.formats.io.Detection.has;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.benchmark.NumberFiles;
import dev.haversack.formats.text.Source;
import java.util.List;

/**
 * Keeps a file from being blamed for breaking the rules of a format that it was never in. Detection gives every file
 * the benefit of the doubt; this looks again, more closely, once a reader has refused it.
 */
final class Misfit {
    private final String file;
    private final String head;
    private final Format format;
    private final boolean claimed;

    /** Call this before the source is read. */
    Misfit(Source source, Format format, boolean named) {
        this.file = source.name();
        this.head = source.head(Detection.HEAD);
        this.format = format;
        this.claimed = named || Format.ofFileName(file).orElse(null) == format;
    }

    /** The reader's own fault, unless the file is plainly something else. */
    InputException explain(InputException fault) {
        if (format == Format.XLSX) {
            return fault;
        }
        if (Detection.isBinary(head)) {
            return new InputException(file, 0, Detection.NOT_TEXT);
        }
        if (isLpSolve()) {
            return new InputException(
                    file,
                    0,
                    "this is lp_solve's LP format, which is not read; write it as MPS with lp_solve's -wfmps, or in"
                            + " the LP format of CPLEX");
        }
        return claimed || resemblesFormat() ? fault : new InputException(file, 0, NumberFiles.NO_LAYOUT);
    }

    /** Its statements end in semicolons, which the format of CPLEX does not have. */
    private boolean isLpSolve() {
        boolean objective = has(head, "^\\h*+(max|min)(imi[sz]e)?\\h*+:[^;:]*+;");
        boolean declaration = has(head, "^\\h*+(int|bin)\\h++[^;=\\n]++;") && has(head, "[<>]=?\\h*+[-\\d.]++\\h*+;");
        return (objective || (declaration && format == Format.LP)) && !has(head, "^\\h*+(end|subject\\h++to)\\h*+$");
    }

    private boolean resemblesFormat() {
        return switch (format) {
            case DZN -> has(head, "\\b[abc]\\s*+=\\s*+(\\[|array)");
            case LP -> has(head, "[<>]=|=[<>]|^\\h*+(subject\\h++to|s\\.?t\\.?)\\h*+$|\\+\\h*+[\\d.]");
            case CSV, TSV -> hasGrid(",") || hasGrid(";") || hasGrid("\t");
            default -> true;
        };
    }

    /** Whether some line with a number in a cell follows another with as many cells. */
    private boolean hasGrid(String separator) {
        int cellsAbove = 0;
        for (String line : head.lines().filter(text -> !text.isBlank()).toList()) {
            List<String> cells = List.of(line.replaceAll("\"[^\"\\d]*+\"", "").split(separator, -1));
            if (cells.size() > 1
                    && cells.size() == cellsAbove
                    && cells.stream().anyMatch(cell -> cell.matches("[^A-Za-z\\d]*+\\d[^A-Za-z]*+\\S{0,3}"))) {
                return true;
            }
            cellsAbove = cells.size();
        }
        return false;
    }
}
