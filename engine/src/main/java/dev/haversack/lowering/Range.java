package dev.haversack.lowering;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The limits of one row. A null side has none. */
public record Range(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    public static Range open() {
        return new Range(null, null);
    }

    public boolean isOpen() {
        return lower == null && upper == null;
    }

    boolean isEquality() {
        return lower != null && upper != null && lower.compareTo(upper) == 0;
    }

    public boolean holds(BigDecimal load) {
        return (lower == null || load.compareTo(lower) >= 0) && (upper == null || load.compareTo(upper) <= 0);
    }

    /** The upper limit, or the lower one if that is the only one. */
    public BigDecimal capacity() {
        return upper != null ? upper : Objects.requireNonNull(lower);
    }

    /** An equality stays one. */
    public Range withCapacity(BigDecimal capacity) {
        boolean movesLower = upper == null || isEquality();
        return new Range(movesLower ? capacity : lower, upper == null ? null : capacity);
    }

    public Range movePointLeft(int places) {
        return new Range(
                lower == null ? null : lower.movePointLeft(places), upper == null ? null : upper.movePointLeft(places));
    }

    /** Whether it is only an upper limit that taking nothing meets. */
    boolean isCapacity() {
        return lower == null && upper != null && upper.signum() >= 0;
    }
}
