package dev.haversack.formats.model;

import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.math.RoundingMode;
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

    /** Which bounds its file gives it. */
    boolean lowerGiven;

    boolean upperGiven;

    /** Where its latest coefficient went, so that a second one in the same row is noticed at once. */
    @Nullable
    ModelRow lastRow;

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

    /** Whether it must be counted in {@link Steps}. One that is locked at 0 or 1 is an ordinary item. */
    boolean isContinuous() {
        return !integer && fixedValue() == null;
    }

    /** Its least (direction -1) or greatest (1) value, or null for no bound, or one as far as 1e30. */
    @Nullable
    BigDecimal end(int direction) {
        BigDecimal bound = direction > 0 ? upper : lower;
        if (bound == null || (bound.signum() == direction && bound.abs().compareTo(SizeLimits.QUANTITY) > 0)) {
            return null;
        }
        return isContinuous() ? bound : bound.setScale(0, direction > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }
}
