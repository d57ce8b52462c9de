package dev.haversack.formats.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A variable as its file declares it. A null bound is infinite. */
final class Variable {
    final String name;
    final long line;
    int index;
    boolean integer;

    @Nullable
    BigDecimal lower = BigDecimal.ZERO;

    @Nullable
    BigDecimal upper;

    /** Whether the file gives it any bound. */
    boolean bounded;

    /** Where its latest coefficient went, so that a second one in the same row is noticed at once. */
    @Nullable
    Row lastRow;

    int lastPlace;

    Variable(String name, int index, long line) {
        this.name = name;
        this.index = index;
        this.line = line;
    }

    boolean allows(int value) {
        return allows(BigDecimal.valueOf(value));
    }

    boolean allows(BigDecimal value) {
        return (lower == null || lower.compareTo(value) <= 0) && (upper == null || upper.compareTo(value) >= 0);
    }

    /** The only value that its bounds leave, if they leave just one. */
    @Nullable
    BigDecimal fixedValue() {
        return lower != null && upper != null && lower.compareTo(upper) == 0 ? lower : null;
    }

    /** Whether its bounds leave no whole number but 0 and 1. */
    boolean isWithinZeroAndOne() {
        return lower != null
                && upper != null
                && lower.compareTo(BigDecimal.ONE.negate()) > 0
                && upper.compareTo(BigDecimal.TWO) < 0;
    }
}
