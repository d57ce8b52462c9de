package dev.haversack.formats.model;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A model as a plain knapsack with {@link ModelTerms}, and back, for the formats that hold nothing but capacities. A
 * knapsack needs one selection that is known to fit, to serve as its empty one; the items in it are complemented.
 */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
public final class KnapsackForm {
    private final NamedProblem model;
    private final Knapsack knapsack;
    private final List<Constraint> rows;
    private final List<String> rowNames;
    private final BitSet forced = new BitSet();
    private final BitSet forbidden = new BitSet();

    private KnapsackForm(NamedProblem model) {
        this.model = model;
        knapsack = model.knapsack();
        rows = Constraint.allOf(knapsack);
        rowNames = new ArrayList<>(model.constraintNames());
    }

    /**
     * The problem as a plain knapsack, if its items are 0-1, its rows have one limit each, and a fit is easily seen.
     */
    public static Optional<NamedProblem> of(NamedProblem problem) {
        if (problem.knapsack().isPlain()) {
            return Optional.of(problem);
        }
        KnapsackForm form = new KnapsackForm(modelOf(problem));
        if (form.knapsack.hasQuantities()
                || form.rows.stream().anyMatch(row -> row.lower() != null && row.upper() != null)) {
            return Optional.empty();
        }
        form.holdFixedItemsByRows();
        return form.findFit().map(form::complemented);
    }

    /** The problem that a knapsack and its terms stand for. */
    public static NamedProblem modelOf(NamedProblem problem) {
        ModelTerms terms = problem.terms();
        if (terms.isIdentity()) {
            return problem;
        }
        Knapsack knapsack = problem.knapsack();
        int[] atZero = terms.translate(new int[0]);
        BigDecimal[] values = values(knapsack, terms);
        KnapsackBuilder builder = terms.minimises() ? Knapsack.minimise(values) : Knapsack.maximise(values);
        builder.constant(terms.objective(knapsack.profitOf(atZero)));
        BigDecimal[] loads = knapsack.loadsOf(atZero);
        List<Constraint> rows = Constraint.allOf(knapsack);
        List<BigDecimal> constants = new ArrayList<>();
        for (int i = 0; i < loads.length; i++) {
            constants.add(terms.rowValue(i, loads[i]));
            BigDecimal slack = knapsack.capacity(i).subtract(loads[i]);
            Constraint row = signed(rows.get(i), i, terms);
            (terms.isTurned(i) ? row.between(slack.negate(), null) : row.between(null, slack))
                    .addTo(
                            builder,
                            problem.constraintNames().isEmpty()
                                    ? ""
                                    : problem.constraintNames().get(i));
        }
        if (!problem.itemNames().isEmpty()) {
            builder.itemNames(problem.itemNames());
        }
        Knapsack model = builder.build();
        return restated(problem, model, problem.constraintNames(), ModelTerms.asWritten(model, constants));
    }

    private void holdFixedItemsByRows() {
        BigDecimal[] one = {BigDecimal.ONE};
        for (int item = 0; item < knapsack.items(); item++) {
            forced.set(item, knapsack.minQuantity(item) > 0);
            forbidden.set(item, knapsack.maxQuantity(item) < 1);
            if (forced.get(item) || forbidden.get(item)) {
                if (rowNames.size() == rows.size()) {
                    rowNames.add((model.itemNames().isEmpty()
                                    ? item
                                    : model.itemNames().get(item)) + " (fixed)");
                }
                Constraint row = new Constraint(new int[] {item}, one, null, BigDecimal.ZERO);
                rows.add(forced.get(item) ? row.between(BigDecimal.ONE, null) : row);
            }
        }
    }

    /** Tries nothing, then the items that help some row and harm none, then everything. */
    private Optional<BitSet> findFit() {
        rows.stream().filter(row -> row.items().length == 1).forEach(this::noteFixing);
        BitSet all = new BitSet();
        all.set(0, knapsack.items());
        for (BitSet taken : List.of(new BitSet(), helpfulItems(), all)) {
            taken.or(forced);
            taken.andNot(forbidden);
            if (knapsack.fits(taken.stream().toArray())) {
                return Optional.of(taken);
            }
        }
        return Optional.empty();
    }

    /** A row on one item may fix it, as those do that this class makes. */
    private void noteFixing(Constraint row) {
        if (!row.allows(BigDecimal.ZERO)) {
            forced.set(row.items()[0]);
        } else if (!row.allows(row.weights()[0])) {
            forbidden.set(row.items()[0]);
        }
    }

    private BitSet helpfulItems() {
        BitSet helps = new BitSet();
        BitSet harms = new BitSet();
        for (Constraint row : rows) {
            for (int k = 0; k < row.items().length; k++) {
                ((row.weights()[k].signum() > 0) == (row.upper() == null) ? helps : harms).set(row.items()[k]);
            }
        }
        helps.andNot(harms);
        return helps;
    }

    private NamedProblem complemented(BitSet fit) {
        BitSet turned = new BitSet();
        List<BigDecimal> loads = new ArrayList<>();
        List<BigDecimal> rowOffsets = new ArrayList<>();
        for (Constraint row : rows) {
            turned.set(loads.size(), row.upper() == null);
            loads.add(load(row, fit));
            rowOffsets.add(model.terms().rowValue(rowOffsets.size(), loads.getLast()));
        }
        BigDecimal offset = knapsack.profitOf(fit.stream().toArray());
        ModelTerms terms = ModelTerms.of(knapsack.minimises(), offset, fit, turned, rowOffsets);
        KnapsackBuilder builder = Knapsack.maximise(values(knapsack, terms));
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            BigDecimal limit = Objects.requireNonNull(turned.get(i) ? row.lower() : row.upper());
            signed(row, i, terms)
                    .between(null, limit.subtract(loads.get(i)).abs())
                    .addTo(builder, "");
        }
        return restated(model, builder.build(), rowNames.size() == rows.size() ? rowNames : List.of(), terms);
    }

    private static BigDecimal load(Constraint row, BitSet taken) {
        BigDecimal load = BigDecimal.ZERO;
        for (int k = 0; k < row.items().length; k++) {
            load = taken.get(row.items()[k]) ? load.add(row.weights()[k]) : load;
        }
        return load;
    }

    /** The same signs change in both directions. */
    private static BigDecimal[] values(Knapsack from, ModelTerms terms) {
        BigDecimal[] values = new BigDecimal[from.items()];
        Arrays.setAll(values, item -> signed(from.profit(item), terms.minimises(), terms.isComplemented(item)));
        return values;
    }

    private static Constraint signed(Constraint row, int index, ModelTerms terms) {
        BigDecimal[] weights = new BigDecimal[row.items().length];
        Arrays.setAll(
                weights, k -> signed(row.weights()[k], terms.isTurned(index), terms.isComplemented(row.items()[k])));
        return new Constraint(row.items(), weights, null, null);
    }

    private static BigDecimal signed(BigDecimal value, boolean negated, boolean complemented) {
        return negated == complemented ? value : value.negate();
    }

    private static NamedProblem restated(
            NamedProblem problem, Knapsack other, List<String> rowNames, ModelTerms terms) {
        return NamedProblem.of(problem.name(), other)
                .withItemNames(problem.itemNames())
                .withConstraintNames(rowNames)
                .withConstants(problem.constants())
                .withSteps(problem.steps())
                .withNotes(problem.notes())
                .withWarnings(problem.warnings())
                .withTerms(terms);
    }
}
