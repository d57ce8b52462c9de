package dev.haversack.formats.model;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.Source;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads MPS strictly: whatever is not understood is refused, never skipped. This class follows the sections. */
public final class MpsReader {
    private static final Set<String> WITH_ARGUMENT = Set.of("NAME", "OBJSENSE", "OBJSENCE", "OBJNAME");
    private static final Set<String> WITH_DATA = Set.of("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Set<String> UNSUPPORTED = Set.of(
            "SOS",
            "SETS",
            "QUADOBJ",
            "QMATRIX",
            "QSECTION",
            "QCMATRIX",
            "CSECTION",
            "INDICATORS",
            "GENCONS",
            "PWLOBJ",
            "LAZYCONS",
            "USERCUTS");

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
    public static NamedProblem read(Source source) {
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
        return Reduction.reduce(source.name(), model);
    }

    private Model parse() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.strip();
            if (text.regionMatches(true, 0, "*SENSE:", 0, "*SENSE:".length())) {
                readSense(text.substring("*SENSE:".length()).strip());
            } else if (!text.isEmpty() && !text.startsWith("*")) {
                readLine(line);
            }
            if (section.equals("ENDATA")) {
                return finish();
            }
        }
        throw lines.error("the file ends before ENDATA, so it is cut short or is not MPS");
    }

    private void readLine(String line) {
        List<String> words = MpsFields.free(line);
        String first = words.getFirst().toUpperCase(Locale.ROOT);
        boolean atMargin = !Character.isWhitespace(line.charAt(0));
        boolean inPreamble = !WITH_DATA.contains(section);
        if (UNSUPPORTED.contains(first) && words.size() <= 2 && (atMargin || words.size() == 1)) {
            throw lines.error("a " + first + " section has no place in a knapsack");
        }
        if (WITH_DATA.contains(first) && words.size() == 1) {
            section = first;
        } else if (WITH_ARGUMENT.contains(first) && (inPreamble || (atMargin && words.size() <= 2))) {
            section = first;
            if (words.size() > 1 && !first.equals("NAME")) {
                readData(words.subList(1, words.size()));
            }
        } else {
            readData(fixed && !inPreamble ? MpsFields.fixed(line, lines) : words);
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
        if (!senseGiven) {
            model.notes.add("Minimising, as MPS does when there is no OBJSENSE section");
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
