package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** Writes free MPS, padded so that it is also fixed MPS when the names and numbers are short enough. */
public final class MpsWriter {
    private static final int NAME_WIDTH = 8;

    /** A longer name crashes CBC 2.10. */
    private static final int LONGEST_NAME = 159;

    private final ModelView model;
    private final Knapsack knapsack;
    private final boolean hasConstant;
    private final Writer out;

    private MpsWriter(ModelView model, Writer out) {
        this.model = model;
        this.knapsack = model.knapsack;
        this.hasConstant = knapsack.constant().signum() != 0;
        this.out = out;
    }

    public static void write(NamedProblem problem, Writer out) throws IOException {
        MpsWriter writer = new MpsWriter(new ModelView(problem, true, LONGEST_NAME), out);
        out.write("NAME          " + writer.model.safeName(problem.name().replaceFirst("(?s)^.*[/\\\\]", "")) + "\n");
        // GLPK refuses OBJSENSE, so only a maximisation has it, in the spelling that most readers know.
        out.write(writer.knapsack.minimises() ? MpsReader.SENSE_COMMENT + "Minimize\n" : "OBJSENSE\n    MAX\n");
        writer.writeRows();
        writer.writeColumns();
        writer.writeSides();
        writer.writeBounds();
        out.write("ENDATA\n");
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N  " + ModelView.OBJECTIVE + "\n");
        for (int i = 0; i < model.rows.size(); i++) {
            Constraint row = model.rows.get(i);
            out.write(
                    (row.upper() == null ? " G  " : row.isEquality() ? " E  " : " L  ") + model.rowNames.get(i) + "\n");
        }
        out.write(hasConstant ? " E  " + model.one + "\n" : "");
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
        for (int item = 0; item < knapsack.items(); item++) {
            String variable = model.variables.get(item);
            entry("", variable, ModelView.OBJECTIVE, knapsack.profit(item));
            for (int constraint : knapsack.constraintsOf(item)) {
                for (int row = model.firstRow[constraint]; row < model.firstRow[constraint + 1]; row++) {
                    entry("", variable, model.rowNames.get(row), knapsack.weight(constraint, item));
                }
            }
        }
        out.write("    MARKER    'MARKER'                 'INTEND'\n");
        if (hasConstant) {
            entry("", model.one, ModelView.OBJECTIVE, knapsack.constant());
            entry("", model.one, model.one, BigDecimal.ONE);
        }
    }

    private void writeSides() throws IOException {
        out.write("RHS\n");
        if (hasConstant) {
            entry("", "RHS", model.one, BigDecimal.ONE);
        }
        for (int i = 0; i < model.rows.size(); i++) {
            entry("", "RHS", model.rowNames.get(i), ModelView.rightSide(model.rows.get(i)));
        }
        String header = "RANGES\n";
        for (int i = 0; i < model.rows.size(); i++) {
            Constraint row = model.rows.get(i);
            if (row.lower() != null && row.upper() != null && !row.isEquality()) {
                out.write(header);
                header = "";
                entry("", "RNG", model.rowNames.get(i), row.upper().subtract(row.lower()));
            }
        }
    }

    /**
     * Readers disagree on the upper bound that goes without saying, and on the lower one below a negative upper one.
     */
    private void writeBounds() throws IOException {
        out.write("BOUNDS\n");
        for (int item = 0; item < knapsack.items(); item++) {
            long least = knapsack.minQuantity(item);
            long most = knapsack.maxQuantity(item);
            if (least != 0 || most < 0) {
                bound(least == -Knapsack.UNLIMITED ? "MI" : "LO", item, least);
            }
            bound(most == Knapsack.UNLIMITED ? "PL" : "UP", item, most);
        }
    }

    private void bound(String type, int item, long quantity) throws IOException {
        if (Math.abs(quantity) == Knapsack.UNLIMITED) {
            out.write(start(type, "BND") + model.variables.get(item) + "\n");
        } else {
            entry(type, "BND", model.variables.get(item), BigDecimal.valueOf(quantity));
        }
    }

    private void entry(String type, String first, String second, BigDecimal value) throws IOException {
        out.write(start(type, first) + padded(second, NAME_WIDTH) + "  " + PrintedDoubles.format(value) + "\n");
    }

    private static String start(String type, String first) {
        return " " + padded(type, 2) + " " + padded(first, NAME_WIDTH) + "  ";
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
