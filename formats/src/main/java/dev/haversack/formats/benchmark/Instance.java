package dev.haversack.formats.benchmark;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * One problem as it is read from a file of numbers. The layouts differ only in the order in which they call these
 * steps. Storage grows with the numbers that arrive, never with the sizes that a header claims.
 */
final class Instance {
    private final Tokens tokens;
    private final NumberRow profits = new NumberRow();
    private final List<NumberRow> weights = new ArrayList<>();
    private final List<String> weightLabels = new ArrayList<>();
    private final List<BigDecimal> capacities = new ArrayList<>();
    private int items;
    private int constraints = 1;
    private BigDecimal optimum = BigDecimal.ZERO;

    Instance(Tokens tokens) {
        this.tokens = tokens;
    }

    int readItemCount() {
        items = tokens.count("the number of items", SizeLimits.ITEMS);
        checkSize();
        return items;
    }

    void readConstraintCount() {
        constraints = tokens.count("the number of constraints", SizeLimits.CONSTRAINTS);
        checkSize();
    }

    private void checkSize() {
        Block.checkSize(tokens, items, constraints);
    }

    void readOptimum() {
        optimum = tokens.number("the stated optimum");
    }

    void readProfits() {
        readRow(profits, "profits");
    }

    void readWeightRows() {
        for (int i = 0; i < constraints && items > 0; i++) {
            addRow(items);
            readRow(weights.get(i), weightLabels.get(i));
        }
    }

    private void readRow(NumberRow row, String what) {
        for (int item = 0; item < items; item++) {
            tokens.addTo(row, what, items);
        }
        tokens.endBlock();
    }

    /** Reads one item's profit and then its weights. */
    void readItem() {
        tokens.addTo(profits, "profits", items);
        for (int i = 0; i < constraints; i++) {
            if (i == weights.size()) {
                addRow(1);
            }
            tokens.addTo(weights.get(i), weightLabels.get(i), items);
        }
        tokens.endBlock();
    }

    private void addRow(int expectedSize) {
        weightLabels.add("weights of constraint " + weights.size());
        weights.add(new NumberRow(expectedSize));
    }

    void readCapacities() {
        for (int i = 0; i < constraints; i++) {
            String what = "the capacity of constraint " + i;
            BigDecimal capacity = tokens.number(what);
            if (capacity.signum() < 0) {
                throw tokens.error(what + " is negative (" + capacity + "); it must be at least 0");
            }
            capacities.add(capacity);
        }
        tokens.endBlock();
    }

    NamedProblem finish(String name) {
        while (weights.size() < constraints) {
            addRow(0);
        }
        try {
            NamedProblem problem = NamedProblem.of(name, NumberRow.toKnapsack(profits, weights, capacities));
            return optimum.signum() > 0 ? problem.withStatedOptimum(optimum) : problem;
        } catch (IllegalArgumentException e) {
            throw tokens.error(String.valueOf(e.getMessage()));
        }
    }

    /** Finishes the only problem of a file. */
    NamedProblem finishFile() {
        tokens.expectEnd("the last number of " + items + " items by " + constraints + " constraints");
        return finish(tokens.fileName());
    }

    /**
     * Finishes a file that began as one of OR-Library. If more follows on a new line, what stood for the optimum may be
     * a number of demands; it is, if they account for all the rest and end where lines do.
     */
    NamedProblem finishFileOrReadDemands() {
        boolean counts = optimum.signum() > 0
                && optimum.scale() == 0
                && optimum.compareTo(BigDecimal.valueOf(SizeLimits.CONSTRAINTS)) < 0;
        if (!counts || items == 0 || !tokens.hasNumber() || !tokens.atLineEnd()) {
            return finishFile();
        }
        tokens.forgetRaggedness();
        InputException surplus = tokens.error("more follows the last number of " + items + " items by " + constraints
                + " constraints, where the file should end; check the sizes in its header, or give --format");
        try {
            NamedProblem problem =
                    MdmkpReader.readDemands(tokens, profits, new Block(weights, capacities), optimum.intValue());
            if (!tokens.isRagged()) {
                return problem;
            }
        } catch (InputException notDemands) {
            surplus.addSuppressed(notDemands);
        }
        throw surplus;
    }
}
