package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Writes the CPLEX LP format, in lines short enough for readers that limit their length. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    /** CBC 2.10 discards all the names if one is longer. */
    private static final int LONGEST_NAME = 100;

    private final ModelView model;
    private final Knapsack knapsack;
    private final Writer out;
    private int column;

    private LpWriter(ModelView model, Writer out) {
        this.model = model;
        this.knapsack = model.knapsack;
        this.out = out;
    }

    public static void write(NamedProblem problem, Writer out) throws IOException {
        // Neither GLPK nor CBC reads a row with two limits.
        LpWriter writer = new LpWriter(new ModelView(problem, false, LONGEST_NAME), out);
        writer.writeObjective();
        writer.writeRows();
        writer.writeVariables();
        out.write("\nEnd\n");
    }

    /** Zero costs are written too, because the order of first mention numbers the variables. */
    private void writeObjective() throws IOException {
        startLine((knapsack.minimises() ? "Minimize\n " : "Maximize\n ") + ModelView.OBJECTIVE + ":");
        for (int item = 0; item < knapsack.items(); item++) {
            putTerm(knapsack.profit(item), model.variables.get(item));
        }
        if (knapsack.constant().signum() != 0) {
            putTerm(knapsack.constant(), model.one);
        }
    }

    private void writeRows() throws IOException {
        out.write("\nSubject To");
        for (int i = 0; i < model.rows.size(); i++) {
            Constraint row = model.rows.get(i);
            startLine("\n " + model.rowNames.get(i) + ":");
            for (int k = 0; k < row.items().length; k++) {
                putTerm(row.weights()[k], model.variables.get(row.items()[k]));
            }
            // Most readers need a term even in an empty row.
            if (row.items().length == 0 && knapsack.items() > 0) {
                putTerm(BigDecimal.ZERO, model.variables.getFirst());
            }
            String relation = row.upper() == null ? ">= " : row.isEquality() ? "= " : "<= ";
            put(relation + PrintedDoubles.format(ModelView.rightSide(row)));
        }
        // GLPK also refuses a model with no rows.
        if (knapsack.constant().signum() != 0 || model.rows.isEmpty()) {
            startLine("\n " + model.one + ": " + model.one + " = 1");
        }
    }

    private void writeVariables() throws IOException {
        int[] generals = IntStream.range(0, knapsack.items())
                .filter(item -> !model.isBinary(item))
                .toArray();
        out.write(generals.length > 0 ? "\nBounds" : "");
        for (int item : generals) {
            out.write("\n " + bound(knapsack.minQuantity(item)) + " <= " + model.variables.get(item) + " <= "
                    + bound(knapsack.maxQuantity(item)));
        }
        writeList("Generals", generals);
        writeList(
                "Binaries",
                IntStream.range(0, knapsack.items()).filter(model::isBinary).toArray());
    }

    private static String bound(long quantity) {
        return Math.abs(quantity) != Knapsack.UNLIMITED ? Long.toString(quantity) : quantity < 0 ? "-inf" : "+inf";
    }

    private void writeList(String section, int[] items) throws IOException {
        startLine(items.length > 0 ? "\n" + section + "\n" : "");
        for (int item : items) {
            put(model.variables.get(item));
        }
    }

    private void putTerm(BigDecimal value, String variable) throws IOException {
        put((value.signum() < 0 ? "- " : "+ ") + PrintedDoubles.format(value.abs()) + " " + variable);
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
