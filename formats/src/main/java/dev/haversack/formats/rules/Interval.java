package dev.haversack.formats.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The limits on a total. A null side has none. */
public record Interval(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
    public static final Interval ANY = new Interval(null, null);

    /** These limits, with the other's on each side that has none. */
    public Interval or(Interval other) {
        return new Interval(lower != null ? lower : other.lower, upper != null ? upper : other.upper);
    }

    /** The limits that there are, the upper first. */
    public List<BigDecimal> ends() {
        return Stream.of(upper, lower).filter(Objects::nonNull).toList();
    }

    /** Whether taking nothing keeps within the limits. */
    public boolean allowsZero() {
        return (lower == null || lower.signum() <= 0) && (upper == null || upper.signum() >= 0);
    }

    Interval minus(BigDecimal amount) {
        return new Interval(
                lower == null ? null : lower.subtract(amount), upper == null ? null : upper.subtract(amount));
    }
}
