package dev.haversack.formats.model;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Turns a 0-1 model into a knapsack, or says why it is none. A knapsack needs one selection that is known to fit, to
 * serve as its empty one; the variables that are 1 in that selection are complemented.
 */
final class Reduction {
    /** One side of a row: an upper limit, or a lower one that has to be turned round. */
    private record Side(Row row, boolean turned, BigDecimal limit) {
        BigDecimal slack(BitSet ones) {
            BigDecimal slack = limit.subtract(valueAt(row, ones));
            return turned ? slack.negate() : slack;
        }
    }

    private final String file;
    private final Model model;
    private final int items;
    private final List<Side> sides = new ArrayList<>();
    private final BitSet fixedAtZero = new BitSet();
    private final BitSet fixedAtOne = new BitSet();

    private Reduction(String file, Model model) {
        this.file = file;
        this.model = model;
        this.items = model.variables.size();
    }

    static NamedProblem reduce(String file, Model model) {
        Reduction reduction = new Reduction(file, model);
        model.variables.values().forEach(reduction::checkVariable);
        model.rows.forEach(reduction::addRow);
        model.variables.values().forEach(reduction::addFixing);
        return reduction.build(reduction.findFit());
    }

    private void checkVariable(Variable variable) {
        boolean fixed =
                variable.lower != null && variable.upper != null && variable.lower.compareTo(variable.upper) == 0;
        String fault = null;
        if (!variable.integer && !fixed) {
            fault = " is continuous";
        } else if (!variable.isWithinZeroAndOne() || (!variable.allows(0) && !variable.allows(1))) {
            fault = " runs from " + Objects.toString(variable.lower, "-infinity") + " to "
                    + Objects.toString(variable.upper, "infinity");
        }
        if (fault != null) {
            throw new InputException(
                    file, variable.line, "variable " + quote(variable.name) + fault + ", but a knapsack's are all 0-1");
        }
        fixedAtZero.set(variable.index, !variable.allows(1));
        fixedAtOne.set(variable.index, !variable.allows(0));
    }

    /** A row with two sides is taken if one of them can never bind, as in {@code 0 <= weights <= capacity}. */
    private void addRow(Row row) {
        BigDecimal lower = row.lower;
        BigDecimal upper = row.upper;
        if (upper != null && (lower == null || lower.compareTo(row.extreme(-1)) <= 0)) {
            sides.add(new Side(row, false, upper));
        } else if (lower != null && (upper == null || upper.compareTo(row.extreme(1)) >= 0)) {
            sides.add(new Side(row, true, lower));
        } else if (lower != null && upper != null) {
            String kind = lower.compareTo(upper) == 0 ? " is an equality" : " has both a lower and an upper limit";
            throw fault(row, kind + ", but a knapsack's rows each have one limit");
        }
    }

    /** A fixed variable keeps its place among the items, and gets a row that holds it. */
    private void addFixing(Variable variable) {
        boolean one = fixedAtOne.get(variable.index);
        if (one || fixedAtZero.get(variable.index)) {
            Row row = new Row(variable.name + " (fixed)", variable.line);
            row.add(variable, BigDecimal.ONE);
            sides.add(new Side(row, one, one ? BigDecimal.ONE : BigDecimal.ZERO));
        }
    }

    /** Tries all zeros, then ones for the variables that help some row and harm none, then all ones. */
    private BitSet findFit() {
        BitSet all = new BitSet();
        all.set(0, items);
        BitSet helpful = helpfulVariables();
        for (BitSet ones : List.of(new BitSet(), helpful, all)) {
            ones.or(fixedAtOne);
            ones.andNot(fixedAtZero);
            if (sides.stream().allMatch(side -> side.slack(ones).signum() >= 0)) {
                return ones;
            }
        }
        Side broken = sides.stream()
                .filter(side -> side.slack(helpful).signum() < 0)
                .findFirst()
                .orElseThrow();
        String demand = (broken.turned() ? " needs at least " : " needs at most ") + Decimals.format(broken.limit());
        int beyond = broken.row().extreme(broken.turned() ? 1 : -1).compareTo(broken.limit());
        if (broken.turned() ? beyond < 0 : beyond > 0) {
            throw fault(broken.row(), demand + ", which no choice of 0-1 values gives: the model is infeasible");
        }
        throw fault(
                broken.row(),
                demand + " from variables that other rows or bounds pull the other way, so the model is not a"
                        + " knapsack: neither all zeros nor all ones meets every row");
    }

    private BitSet helpfulVariables() {
        BitSet helps = new BitSet();
        BitSet harms = new BitSet();
        for (Side side : sides) {
            Row row = side.row();
            for (int k = 0; k < row.variables.size(); k++) {
                int sign = row.coefficients.get(k).signum();
                if (sign != 0) {
                    ((sign > 0) == side.turned() ? helps : harms).set(row.variables.get(k).index);
                }
            }
        }
        helps.andNot(harms);
        return helps;
    }

    private static BigDecimal valueAt(Row row, BitSet ones) {
        BigDecimal value = row.constant;
        for (int k = 0; k < row.variables.size(); k++) {
            value = ones.get(row.variables.get(k).index) ? value.add(row.coefficients.get(k)) : value;
        }
        return value;
    }

    private NamedProblem build(BitSet complemented) {
        BitSet turned = new BitSet();
        for (int i = 0; i < sides.size(); i++) {
            turned.set(i, sides.get(i).turned());
        }
        List<BigDecimal> rowOffsets =
                sides.stream().map(side -> valueAt(side.row(), complemented)).toList();
        ModelTerms terms = ModelTerms.of(
                model.minimises, valueAt(model.objective, complemented), complemented, turned, rowOffsets);
        List<String> notes = new ArrayList<>(model.notes);
        if (!turned.isEmpty() || !complemented.isEmpty()) {
            notes.add("Solved as a knapsack with " + turned.cardinality() + " rows turned round and "
                    + complemented.cardinality() + " variables complemented; results are in the model's terms");
        }
        try {
            return NamedProblem.of(file, knapsack(complemented))
                    .withItemNames(List.copyOf(model.variables.keySet()))
                    .withConstraintNames(
                            sides.stream().map(side -> side.row().name).toList())
                    .withNotes(notes)
                    .withWarnings(model.warnings)
                    .withTerms(terms);
        } catch (IllegalArgumentException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()));
        }
    }

    private Knapsack knapsack(BitSet complemented) {
        BigDecimal[] profits = new BigDecimal[items];
        Arrays.fill(profits, BigDecimal.ZERO);
        for (int k = 0; k < model.objective.variables.size(); k++) {
            profits[model.objective.variables.get(k).index] = signed(model.objective, k, model.minimises, complemented);
        }
        KnapsackBuilder builder = Knapsack.maximise(profits);
        for (Side side : sides) {
            BigDecimal[] weights = new BigDecimal[side.row().variables.size()];
            Arrays.setAll(weights, k -> signed(side.row(), k, side.turned(), complemented));
            builder.row(
                            side.row().variables.stream()
                                    .mapToInt(variable -> variable.index)
                                    .toArray(),
                            weights)
                    .atMost(side.slack(complemented));
        }
        return builder.build();
    }

    private static BigDecimal signed(Row row, int term, boolean negated, BitSet complemented) {
        BigDecimal value = row.coefficients.get(term);
        return negated == complemented.get(row.variables.get(term).index) ? value : value.negate();
    }

    private InputException fault(Row row, String reason) {
        return new InputException(file, row.line, "row " + quote(row.name) + reason);
    }
}
