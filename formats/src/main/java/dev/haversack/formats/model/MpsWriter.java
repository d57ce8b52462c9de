package dev.haversack.formats.model;

import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** Writes free MPS, padded so that it is also fixed MPS when the names and numbers are short enough. */
public final class MpsWriter {
    private static final int NAME_WIDTH = 8;

    private MpsWriter() {}

    public static void write(NamedProblem problem, Writer out) throws IOException {
        ModelView model = new ModelView(problem);
        out.write("NAME          " + ModelView.safeName(problem.name().replaceFirst("(?s)^.*[/\\\\]", "")) + "\n");
        // GLPK refuses OBJSENSE, so only a maximisation has it, in the spelling that most readers know.
        out.write(model.terms.minimises() ? MpsReader.SENSE_COMMENT + "Minimize\n" : "OBJSENSE\n    MAX\n");
        out.write("ROWS\n N  " + ModelView.OBJECTIVE + "\n");
        for (int row = 0; row < model.rows.size(); row++) {
            out.write((model.terms.isTurned(row) ? " G  " : " L  ") + model.rows.get(row) + "\n");
        }
        boolean hasConstant = model.constant().signum() != 0;
        out.write(hasConstant ? " E  " + model.one + "\n" : "");
        writeColumns(model, out);
        if (hasConstant) {
            out.write(entry("", model.one, ModelView.OBJECTIVE, model.constant()));
            out.write(entry("", model.one, model.one, BigDecimal.ONE));
        }
        out.write("RHS\n" + (hasConstant ? entry("", "RHS", model.one, BigDecimal.ONE) : ""));
        BigDecimal[] sides = model.rightSides();
        for (int row = 0; row < sides.length; row++) {
            out.write(entry("", "RHS", model.rows.get(row), sides[row]));
        }
        out.write("BOUNDS\n");
        for (String variable : model.variables) {
            out.write(entry("UP", "BND", variable, BigDecimal.ONE));
        }
        out.write("ENDATA\n");
    }

    private static void writeColumns(ModelView model, Writer out) throws IOException {
        out.write("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
        for (int item = 0; item < model.variables.size(); item++) {
            String variable = model.variables.get(item);
            out.write(entry("", variable, ModelView.OBJECTIVE, model.cost(item)));
            for (int row : model.knapsack.constraintsOf(item)) {
                out.write(entry("", variable, model.rows.get(row), model.coefficient(row, item)));
            }
        }
        out.write("    MARKER    'MARKER'                 'INTEND'\n");
    }

    private static String entry(String type, String first, String second, BigDecimal value) {
        return " " + padded(type, 2) + " " + padded(first, NAME_WIDTH) + "  " + padded(second, NAME_WIDTH) + "  "
                + PrintedDoubles.format(value) + "\n";
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
