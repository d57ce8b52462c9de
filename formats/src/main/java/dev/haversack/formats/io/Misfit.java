package dev.haversack.formats.io;

import static dev.haversack.formats.io.Detection.has;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.benchmark.NumberFiles;
import dev.haversack.formats.text.Source;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file from being blamed for breaking the rules of a format that it was never in. Detection gives every file
 * the benefit of the doubt; this looks again, more closely, once a reader has refused it.
 */
final class Misfit {
    private static final Pattern LIST_IN_CODE = Pattern.compile("[(\\[{]\\h*+-?[\\d.]++\\h*+,|^\\h*+<\\w[^<>]*+>");

    private static final String ELECTION =
            "this is a Pabulib election, which is not read; save its PROJECTS section as CSV, and solve that"
                    + " with --profit votes --capacity cost=BUDGET";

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

    /** A Pabulib file holds a table, so a reader would not refuse it, but take its voters for items without profits. */
    void refuseElection() {
        if ((format == Format.CSV || format == Format.TSV) && isElection()) {
            throw new InputException(file, 0, ELECTION);
        }
    }

    /** The reader's own fault, unless the file is plainly something else. */
    InputException explain(InputException fault) {
        if (format == Format.XLSX || format == Format.SOLVER) {
            return fault;
        }
        if (Detection.isBinary(head)) {
            return new InputException(file, 0, Detection.NOT_TEXT);
        }
        String foreign = foreignFormat();
        if (foreign != null) {
            return new InputException(file, 0, foreign);
        }
        if (claimed) {
            return fault;
        }
        if (!resemblesFormat()) {
            return new InputException(file, 0, NumberFiles.NO_LAYOUT);
        }
        return hasForeignExtension()
                ? new InputException(
                        fault.file(),
                        fault.line(),
                        fault.reason() + ". The file was taken for " + format
                                + " by its contents; if it is not that, it fits no layout that Haversack reads")
                : fault;
    }

    /** What to say of a file in a format that is known, is not read, and resembles one that is. */
    private @Nullable String foreignFormat() {
        if (isPseudoBoolean()) {
            return "this is a pseudo-Boolean model (OPB), which is not read; write it as MPS or LP, as SCIP can";
        }
        if (isLpSolve()) {
            return "this is lp_solve's LP format, which is not read; write it as MPS with lp_solve's -wfmps, or in the"
                    + " LP format of CPLEX";
        }
        if (isElection()) {
            return ELECTION;
        }
        if (has(head, "^goods\\h++\\d++\\s++bids\\h++\\d")) {
            return "this is an auction in the format of CATS, which is not read; have CATS write it as LP";
        }
        return null;
    }

    private boolean isElection() {
        return has(head, "\\A\\W*+META\\W*+key\\W++value\\b");
    }

    /** OPB resembles lp_solve's format, but calls every variable x and a number, and declares none. */
    private boolean isPseudoBoolean() {
        boolean objective = has(head, "^(min|max):(\\h*+[-+]?\\d++(\\h++~?x\\d++)++)++\\h++;");
        return has(head, "\\A\\*\\h*+#variable=")
                || (has(file, "\\.(opb|wbo)(\\.gz)?$") && has(head, "x\\d.*;"))
                || (objective && !has(head, "^\\h*+(int|bin|/[*/])"));
    }

    /** Its statements end in semicolons, which the format of CPLEX does not have. */
    private boolean isLpSolve() {
        boolean objective = has(head, "^\\h*+(max|min)(imi[sz]e)?\\h*+:[^;:]*+;");
        boolean declaration = has(head, "^\\h*+(int|bin)\\h++[^;=\\n]++;") && has(head, "[<>]=?\\h*+[-\\d.]++\\h*+;");
        return (objective || (declaration && format == Format.LP)) && !has(head, "^\\h*+(end|subject\\h++to)\\h*+$");
    }

    private boolean hasForeignExtension() {
        return Format.ofFileName(file).isEmpty() && has(file, "[^/\\\\]\\.(?!gz$)[a-z]\\w*+(\\.gz)?$");
    }

    private boolean resemblesFormat() {
        return switch (format) {
            case DZN -> has(head, "\\b[abc]\\s*+=\\s*+(\\[|array)") && head.contains(";");
            case LP ->
                has(head, "[<>]=|=[<>]|^\\h*+(subject\\h++to|s\\.?t\\.?)\\h*+$|\\+\\h*+[\\d.]")
                        && !has(head, "\\A[^\\\\]*?;\\h*+$");
            case CSV, TSV -> hasGrid(",") || hasGrid(";") || hasGrid("\t");
            default -> true;
        };
    }

    /** Whether some line with a number in a cell follows another with as many cells. */
    private boolean hasGrid(String separator) {
        int cellsAbove = 0;
        for (String line : head.lines().filter(text -> !text.isBlank()).toList()) {
            String unquoted = line.replaceAll("\"[^\"\\d]*+\"", "");
            List<String> cells = isCode(unquoted, separator) ? List.of() : List.of(unquoted.split(separator, -1));
            if (cells.size() > 1
                    && cells.size() == cellsAbove
                    && cells.stream().anyMatch(cell -> cell.matches("[^A-Za-z\\d]*+\\d[^A-Za-z]*+\\S{0,3}"))) {
                return true;
            }
            cellsAbove = cells.size();
        }
        return false;
    }

    /** Programs and markup hold lists of numbers too: in a statement, in brackets or after a tag. */
    private static boolean isCode(String line, String separator) {
        return (!separator.equals(";") && line.stripTrailing().endsWith(";"))
                || LIST_IN_CODE.matcher(line).find();
    }
}
