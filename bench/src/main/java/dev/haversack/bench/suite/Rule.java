package dev.haversack.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sum with a lower limit, an upper one or both. */
public record Rule(
        Sum sum, @Nullable BigDecimal lower, @Nullable BigDecimal upper) implements Serializable {
    public double lowerAsDouble() {
        return lower == null ? Double.NEGATIVE_INFINITY : lower.doubleValue();
    }

    public double upperAsDouble() {
        return upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
    }

    /** The least total allowed, in the sum's units. */
    public long leastUnits() {
        return lower == null ? Long.MIN_VALUE : units(lower, RoundingMode.CEILING);
    }

    /** The greatest total allowed, in the sum's units. */
    public long mostUnits() {
        return upper == null ? Long.MAX_VALUE : units(upper, RoundingMode.FLOOR);
    }

    Optional<String> faultIn(long[] quantities) {
        BigDecimal total = sum.total(quantities);
        if (upper != null && total.compareTo(upper) > 0) {
            return Optional.of("over capacity");
        }
        return lower != null && total.compareTo(lower) < 0 ? Optional.of("under its minimum") : Optional.empty();
    }

    private long units(BigDecimal limit, RoundingMode inwards) {
        return limit.movePointRight(sum.places()).setScale(0, inwards).longValueExact();
    }
}
