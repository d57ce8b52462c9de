package dev.haversack.formats;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * The way back from a knapsack to the MPS or LP model that it stands for. Immutable.
 *
 * <p>A model that is read from a file needs none, because its {@link Knapsack} holds it as written: the conversions
 * then change nothing. With terms that are given part by part, the knapsack is a plain one in which a minimisation is
 * negated, a {@code >=} row is turned round, and a complemented variable is 1 when its item is left out.
 *
 * @deprecated A {@link Knapsack} holds a model as written, and {@link NamedProblem#rowConstant} has the rest.
 */
@Deprecated(since = "1.2")
public final class ModelTerms {
    private static final ModelTerms PLAIN = of(false, BigDecimal.ZERO, new BitSet(), new BitSet(), List.of());

    private final boolean minimises;
    private final BigDecimal offset;
    private final BitSet complemented;
    private final BitSet turned;
    private final List<BigDecimal> rowOffsets;

    /** Whether the knapsack itself minimises, has the rows of {@link #turned} or has other rules. */
    private final boolean asWritten;

    private ModelTerms(
            boolean minimises,
            BigDecimal offset,
            BitSet complemented,
            BitSet turned,
            List<BigDecimal> rowOffsets,
            boolean asWritten) {
        this.minimises = minimises;
        this.offset = offset;
        this.complemented = (BitSet) complemented.clone();
        this.turned = (BitSet) turned.clone();
        this.rowOffsets = List.copyOf(rowOffsets);
        this.asWritten = asWritten;
    }

    /** {@return terms that change nothing} */
    public static ModelTerms plain() {
        return PLAIN;
    }

    /**
     * {@return the terms of a model}
     *
     * @param minimises whether the model minimises
     * @param offset the model's objective when no item is selected
     * @param complemented the variables that are 1 when their item is left out
     * @param turned the rows that are {@code >=} in the model
     * @param rowOffsets each row's left-hand side when no item is selected, or an empty list for all zeros
     */
    public static ModelTerms of(
            boolean minimises, BigDecimal offset, BitSet complemented, BitSet turned, List<BigDecimal> rowOffsets) {
        return new ModelTerms(minimises, offset, complemented, turned, rowOffsets, false);
    }

    /**
     * {@return the terms of a model that its knapsack holds as written, which convert no objective and no selection}
     *
     * @param model the knapsack
     * @param rowConstants the constant on each row's left-hand side, which the knapsack has taken off its limits
     */
    public static ModelTerms asWritten(Knapsack model, List<BigDecimal> rowConstants) {
        BitSet atLeast = new BitSet();
        for (int row = 0; row < model.constraints(); row++) {
            atLeast.set(row, model.upperLimit(row).isEmpty());
        }
        return new ModelTerms(
                model.minimises(), BigDecimal.ZERO, new BitSet(), atLeast, rowConstants, !model.isPlain());
    }

    /** {@return whether the model is a plain knapsack problem, in the knapsack's own terms} */
    public boolean isPlain() {
        return !asWritten && !minimises && offset.signum() == 0 && complemented.isEmpty() && turned.isEmpty();
    }

    /** {@return whether the knapsack's values and selections are the model's as they stand} */
    public boolean isIdentity() {
        return asWritten || isPlain();
    }

    /** {@return whether the model minimises, so that its bound is a lower one} */
    public boolean minimises() {
        return minimises;
    }

    /**
     * {@return the model's objective value}
     *
     * @param profit a profit or bound of the knapsack
     */
    public BigDecimal objective(BigDecimal profit) {
        return minimises && !asWritten ? offset.subtract(profit) : offset.add(profit);
    }

    /**
     * {@return the knapsack's profit, as a target needs it}
     *
     * @param objective a value of the model's objective
     */
    public BigDecimal profit(BigDecimal objective) {
        return minimises && !asWritten ? offset.subtract(objective) : objective.subtract(offset);
    }

    /**
     * {@return the gap in the model's terms, as a fraction of the larger of its objective and its bound}
     *
     * @param profit a profit of the knapsack
     * @param bound a bound of the knapsack
     */
    public double gap(BigDecimal profit, BigDecimal bound) {
        BigDecimal size = objective(profit).abs().max(objective(bound).abs());
        return size.signum() == 0 ? 0 : bound.subtract(profit).abs().doubleValue() / size.doubleValue();
    }

    /**
     * Turns selected items into the model's variables that are 1. The same call turns those back into items.
     *
     * @param selection numbers from 0, each once
     * @return numbers from 0, ascending
     */
    public int[] translate(int[] selection) {
        BitSet ones = (BitSet) complemented.clone();
        for (int item : selection) {
            ones.flip(item);
        }
        int[] numbers = new int[ones.cardinality()];
        for (int k = 0, bit = ones.nextSetBit(0); bit >= 0; bit = ones.nextSetBit(bit + 1)) {
            numbers[k++] = bit;
        }
        return numbers;
    }

    /**
     * {@return whether a variable is 1 when its item is left out}
     *
     * @param item the item's number
     */
    public boolean isComplemented(int item) {
        return complemented.get(item);
    }

    /**
     * {@return whether a row is {@code >=} in the model}
     *
     * @param constraint the constraint's number
     */
    public boolean isTurned(int constraint) {
        return turned.get(constraint);
    }

    /**
     * {@return a row's left-hand side in the model for a load, or its right-hand side for the capacity}
     *
     * @param constraint the constraint's number
     * @param load a load or the capacity of the knapsack's constraint
     */
    public BigDecimal rowValue(int constraint, BigDecimal load) {
        BigDecimal start = constraint >= rowOffsets.size() ? BigDecimal.ZERO : rowOffsets.get(constraint);
        return isTurned(constraint) && !asWritten ? start.subtract(load) : start.add(load);
    }
}
