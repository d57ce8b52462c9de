package dev.haversack.cli.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a selection meets one rule, which has a lower limit, an upper limit or both. */
public record Usage(
        String name,
        BigDecimal used,
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper) {
    /** The distance to the nearer limit, negative when the rule is broken. */
    public BigDecimal spare() {
        if (lower == null) {
            return Objects.requireNonNull(upper).subtract(used);
        }
        return upper == null ? used.subtract(lower) : used.subtract(lower).min(upper.subtract(used));
    }

    public boolean isUnder() {
        return lower != null && used.compareTo(lower) < 0;
    }

    /** Such a rule has nothing to spare in any selection, and so says nothing about this one. */
    public boolean isEqualityThatHolds() {
        return isEquality() && spare().signum() == 0;
    }

    private boolean isEquality() {
        return lower != null && upper != null && lower.compareTo(upper) == 0;
    }

    /** The percentage of the upper limit in use, or nothing where that has no meaning. */
    public String share() {
        return upper == null || isEquality() || upper.signum() <= 0 || used.signum() < 0 ? "" : Text.share(used, upper);
    }

    /** Such as "950 of 1000", for a rule that has a {@link #share}. */
    public String outOf(Function<BigDecimal, String> style) {
        return style.apply(used) + " of " + style.apply(Objects.requireNonNull(upper));
    }

    /** Name, use, limits, spare and share, for a table. */
    public List<String> cells(Function<BigDecimal, String> style) {
        return List.of(name, style.apply(used), limits(style), style.apply(spare()), share());
    }

    private String limits(Function<BigDecimal, String> style) {
        if (lower == null) {
            return style.apply(Objects.requireNonNull(upper));
        }
        if (upper == null || isEquality()) {
            return (upper == null ? ">= " : "= ") + style.apply(lower);
        }
        return style.apply(lower) + " to " + style.apply(upper);
    }
}
