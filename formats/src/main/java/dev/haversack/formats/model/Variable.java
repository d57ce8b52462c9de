package dev.haversack.formats.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A variable as its file declares it. A null bound is infinite. */
final class Variable {
    final String name;
    final int index;
    final long line;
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
        BigDecimal exact = BigDecimal.valueOf(value);
        return (lower == null || lower.compareTo(exact) <= 0) && (upper == null || upper.compareTo(exact) >= 0);
    }

    /** Whether its bounds leave no whole number but 0 and 1. */
    boolean isWithinZeroAndOne() {
        return lower != null
                && upper != null
                && lower.compareTo(BigDecimal.ONE.negate()) > 0
                && upper.compareTo(BigDecimal.TWO) < 0;
    }
}
