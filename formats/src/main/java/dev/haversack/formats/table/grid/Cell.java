package dev.haversack.formats.table.grid;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Durations;
import java.math.BigDecimal;
import java.util.Set;

/** One cell, trimmed. Only the cells of workbooks and of JSON have traits. */
public record Cell(long line, String text, Set<Trait> traits) {
    /** Why a cell with {@link Trait#NO_RESULT} cannot be read as text. */
    public static final String NO_RESULT = "its formula has no stored result; recalculate and save the workbook";

    /** What a workbook knows of a cell beyond its text. */
    public enum Trait {
        /** Stored as a number, so that its text has a decimal point and no separators. */
        NUMBER,
        /** Shown as a percentage, though stored as a fraction. */
        PERCENT,
        DATE,
        /** Written like 3:45, and held as the number 225. */
        DURATION,
        /** A duration in a column where some are like 1:02:30. */
        THREE_PARTS,
        /** A formula with no stored result. */
        NO_RESULT,
        /** A formula whose stored result is 0, which may be a placeholder. */
        ZERO_RESULT,
        /** A formula that adds up or averages cells of its own column. */
        SUMS_COLUMN,
        /** The same for cells of its own row. */
        SUMS_ROW
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean typed() {
        return is(Trait.NUMBER);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isNumber() {
        return typed() || Numeral.isNumber(text);
    }

    public boolean isPercentage() {
        return is(Trait.PERCENT) || (!typed() && text.contains("%"));
    }

    /** Whether a number was meant, even one that will be refused, such as "2.5 kg". An error can then say why. */
    public boolean isAmount() {
        return isNumber() || is(Trait.NO_RESULT) || is(Trait.DATE) || NearNumber.is(text);
    }

    /** The text as a person would see it in the table. */
    public String shown() {
        if (is(Trait.DURATION)) {
            return Durations.format(Long.parseLong(text), is(Trait.THREE_PARTS));
        }
        return typed() && is(Trait.PERCENT) ? Decimals.format(new BigDecimal(text).movePointRight(2)) + "%" : text;
    }

    public Cell withText(String other) {
        return new Cell(line, other, traits);
    }
}
