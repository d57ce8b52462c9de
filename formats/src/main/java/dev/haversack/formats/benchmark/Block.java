package dev.haversack.formats.benchmark;

import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Some constraints of one kind, as the multidemand layouts give them: all their weights, and then their limits. */
record Block(List<NumberRow> weights, List<BigDecimal> limits) {
    /** The kind is "capacity" or "demand". */
    static Block read(Tokens tokens, int rows, int items, String kind) {
        checkSize(tokens, items, rows);
        List<NumberRow> weights = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            weights.add(readRow(tokens, items, "weights of " + kind + " " + i));
        }
        tokens.endBlock();
        return new Block(weights, readLimits(tokens, rows, kind));
    }

    static void checkSize(Tokens tokens, long items, int rows) {
        if (items * rows > SizeLimits.WEIGHTS) {
            throw tokens.error(items + " items by " + rows + " constraints is over the limit of " + SizeLimits.WEIGHTS
                    + " weights");
        }
    }

    static NumberRow readRow(Tokens tokens, int items, String what) {
        NumberRow row = new NumberRow();
        for (int item = 0; item < items; item++) {
            tokens.addTo(row, what, items);
        }
        return row;
    }

    static List<BigDecimal> readLimits(Tokens tokens, int rows, String kind) {
        List<BigDecimal> limits = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            limits.add(tokens.number(kind + " " + i));
        }
        tokens.endBlock();
        return limits;
    }

    void addAsCapacities(KnapsackBuilder builder) {
        for (int i = 0; i < limits.size(); i++) {
            weights.get(i).addTo(builder).atMost(limits.get(i));
        }
    }

    void addAsDemands(KnapsackBuilder builder, int count) {
        for (int i = 0; i < count; i++) {
            weights.get(i).addTo(builder).atLeast(limits.get(i));
        }
    }
}
