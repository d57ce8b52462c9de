package dev.haversack.formats.model;

import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes the CPLEX LP format, in lines short enough for readers that limit their length. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final ModelView model;
    private final Writer out;
    private int column;

    private LpWriter(ModelView model, Writer out) {
        this.model = model;
        this.out = out;
    }

    public static void write(NamedProblem problem, Writer out) throws IOException {
        LpWriter writer = new LpWriter(new ModelView(problem), out);
        writer.writeObjective();
        writer.writeRows();
        writer.startLine("\nBinaries\n");
        for (String variable : writer.model.variables) {
            writer.put(variable);
        }
        out.write("\nEnd\n");
    }

    /** Zero costs are written too, because the order of first mention numbers the variables. */
    private void writeObjective() throws IOException {
        startLine((model.terms.minimises() ? "Minimize\n " : "Maximize\n ") + ModelView.OBJECTIVE + ":");
        for (int item = 0; item < model.variables.size(); item++) {
            put(signed(model.cost(item)) + " " + model.variables.get(item));
        }
        if (model.constant().signum() != 0) {
            put(signed(model.constant()) + " " + model.one);
        }
    }

    private void writeRows() throws IOException {
        out.write("\nSubject To");
        BigDecimal[] sides = model.rightSides();
        List<List<Integer>> itemsByRow = itemsByRow();
        for (int row = 0; row < sides.length; row++) {
            startLine("\n " + model.rows.get(row) + ":");
            List<Integer> items = itemsByRow.get(row);
            // Most readers need a term even in an empty row.
            for (int item : items.isEmpty() && !model.variables.isEmpty() ? List.of(0) : items) {
                put(signed(model.coefficient(row, item)) + " " + model.variables.get(item));
            }
            put((model.terms.isTurned(row) ? ">= " : "<= ") + PrintedDoubles.format(sides[row]));
        }
        // GLPK also refuses a model with no rows.
        if (model.constant().signum() != 0 || sides.length == 0) {
            startLine("\n " + model.one + ": " + model.one + " = 1");
        }
    }

    private List<List<Integer>> itemsByRow() {
        List<List<Integer>> itemsByRow = new ArrayList<>();
        for (int row = 0; row < model.rows.size(); row++) {
            itemsByRow.add(new ArrayList<>());
        }
        for (int item = 0; item < model.variables.size(); item++) {
            for (int row : model.knapsack.constraintsOf(item)) {
                itemsByRow.get(row).add(item);
            }
        }
        return itemsByRow;
    }

    private static String signed(BigDecimal value) {
        return (value.signum() < 0 ? "- " : "+ ") + PrintedDoubles.format(value.abs());
    }

    private void startLine(String text) throws IOException {
        out.write(text);
        column = text.length() - text.lastIndexOf('\n') - 1;
    }

    private void put(String text) throws IOException {
        if (column > 0 && column + text.length() >= LINE_WIDTH) {
            startLine("\n ");
        }
        out.write(" " + text);
        column += text.length() + 1;
    }
}
