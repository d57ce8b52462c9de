package dev.haversack.formats.model;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads MPS strictly: whatever is not understood is refused, never skipped. This class follows the sections. */
public final class MpsReader {
    /** How PuLP states the sense, in a form that readers without OBJSENSE pass over. */
    static final String SENSE_COMMENT = "*SENSE:";

    private static final Set<String> STARTING_WITH_NAMES = Set.of("COLUMNS", "RHS", "RANGES");
    private static final Set<String> WITH_ARGUMENT = Set.of("NAME", "OBJSENSE", "OBJSENCE", "OBJNAME");
    private static final Set<String> WITH_DATA = Set.of("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Set<String> UNSUPPORTED = Set.of(
            "SOS", "SETS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "INDICATORS", "GENCONS", "PWLOBJ");

    /** Rows that other solvers hold back until they are broken. Gurobi may put a level after the heading. */
    private static final Set<String> MORE_ROWS = Set.of("LAZYCONS", "USERCUTS");

    private final Lines lines;
    private final boolean fixed;
    private final Model model;
    private final MpsRecords records;
    private String section = "";
    private boolean senseGiven;

    private MpsReader(Source source, boolean fixed) {
        this.lines = new Lines(source);
        this.fixed = fixed;
        this.model = new Model(lines);
        this.records = new MpsRecords(model, lines);
    }

    /** A fixed-form file reads as a free one unless its names hold spaces, so the fixed form is the second try. */
    public static NamedProblem read(Source source, Map<String, BigDecimal> capacities) {
        byte[] bytes = source.bytes();
        Model model;
        try {
            model = new MpsReader(Source.of(source.name(), bytes), false).parse();
        } catch (InputException asFree) {
            try {
                model = new MpsReader(Source.of(source.name(), bytes), true).parse();
            } catch (InputException asFixed) {
                throw asFixed.line() > asFree.line() ? asFixed : asFree;
            }
        }
        return model.toProblem(source.name(), capacities);
    }

    private Model parse() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.strip();
            if (!text.isEmpty() && !isComment(line, text)) {
                readLine(line);
            } else if (text.regionMatches(true, 0, SENSE_COMMENT, 0, SENSE_COMMENT.length())) {
                readSense(text.substring(SENSE_COMMENT.length()).strip());
            }
            if (section.equals("ENDATA")) {
                return finish();
            }
        }
        throw lines.error("the file ends before ENDATA, so it is cut short or is not MPS");
    }

    /** A star in column 1 starts a comment. Further in it starts a name, unless the line could not be data. */
    private boolean isComment(String line, String text) {
        if (!text.startsWith("*")) {
            return (text.equals("$") || text.startsWith("$ ")) && !couldBeData(text);
        }
        return line.startsWith("*") || !couldBeData(text);
    }

    private boolean couldBeData(String text) {
        List<String> words = MpsFields.free(text);
        return STARTING_WITH_NAMES.contains(section)
                && (words.stream().anyMatch(word -> records.isRow(word) || word.equalsIgnoreCase("'MARKER'"))
                        || words.stream().skip(1).anyMatch(word -> word.matches("[-+]?[0-9.]+([eE][-+]?[0-9]+)?")));
    }

    private void readLine(String line) {
        List<String> words = MpsFields.beforeComment(MpsFields.free(line), records::isDeclared);
        String first = words.getFirst().toUpperCase(Locale.ROOT);
        boolean atMargin = !Character.isWhitespace(line.charAt(0));
        boolean inPreamble = !WITH_DATA.contains(section);
        if (UNSUPPORTED.contains(first) && words.size() <= 2 && (atMargin || words.size() == 1)) {
            throw lines.error("a " + first + " section has no place in a knapsack");
        }
        if (WITH_DATA.contains(first) && words.size() == 1) {
            section = first;
        } else if (MORE_ROWS.contains(first) && words.size() <= 2 && (atMargin || words.size() == 1)) {
            section = "ROWS";
        } else if (WITH_ARGUMENT.contains(first) && (inPreamble || (atMargin && words.size() <= 2))) {
            section = first;
            if (words.size() > 1 && !first.equals("NAME")) {
                readData(words.subList(1, words.size()));
            }
        } else {
            readData(fixed && !inPreamble ? MpsFields.fixed(line, records::isDeclared, lines) : words);
        }
    }

    private void readData(List<String> fields) {
        switch (section) {
            case "OBJSENSE", "OBJSENCE" -> readSense(String.join(" ", fields));
            case "OBJNAME" -> records.nameObjective(String.join(" ", fields));
            case "ROWS" -> records.row(fields);
            case "COLUMNS" -> records.column(fields);
            case "RHS", "RANGES" -> records.side(section, fields);
            case "BOUNDS" -> records.bound(fields);
            default -> throw lines.error("expected an MPS section such as ROWS, but found " + quote(fields.getFirst()));
        }
    }

    private void readSense(String word) {
        String sense = word.toLowerCase(Locale.ROOT);
        if (!sense.matches("(max|min)(imi[sz]e)?")) {
            throw lines.error("the objective's sense must be MAX or MIN, but is " + quote(word));
        }
        if (senseGiven && model.minimises != sense.startsWith("min")) {
            throw lines.error("the file says both to maximise and to minimise");
        }
        model.minimises = sense.startsWith("min");
        senseGiven = true;
    }

    private Model finish() {
        if (!senseGiven && model.objective.variablesInUse().findAny().isPresent()) {
            model.warnings.add("There is no OBJSENSE section, so the objective is minimised, as is usual in MPS."
                    + " To maximise, put the line 'OBJSENSE MAX' before ROWS");
        }
        records.finish();
        for (String rest = lines.nextFilled(); rest != null; rest = lines.nextFilled()) {
            if (!rest.startsWith("*") && !rest.equalsIgnoreCase("ENDATA") && !rest.equals("\032")) {
                throw lines.error(quote(rest) + " follows ENDATA");
            }
        }
        return model;
    }
}
