package dev.haversack.formats.rules;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A limit such as 30% is the number 0.3. Beside plain numbers, its author more likely meant a share of some total. */
public final class Percentages {
    private Percentages() {}

    /**
     * Judges a percentage as a limit on weights that are not written as percentages, and gives a warning if they may
     * be fractions of one. It is of no matter if they are all 0.
     *
     * @param column what is limited, as a message calls it
     * @throws IllegalArgumentException with a reason fit for users, if the weights are amounts or counts
     */
    public static Optional<String> check(BigDecimal limit, String column, List<BigDecimal> weights) {
        List<BigDecimal> sizes = weights.stream()
                .map(BigDecimal::abs)
                .filter(size -> size.signum() > 0)
                .toList();
        if (limit.signum() == 0 || sizes.isEmpty()) {
            return Optional.empty();
        }
        String percent = Decimals.format(limit.movePointRight(2)) + "%";
        if (sizes.stream().anyMatch(size -> size.compareTo(BigDecimal.ONE) > 0)
                || sizes.stream().allMatch(size -> size.compareTo(BigDecimal.ONE) == 0)) {
            throw new IllegalArgumentException(percent + " is a percentage, but " + column + " is in plain numbers, so"
                    + " it would mean " + Decimals.format(limit) + ". A limit is never a share of a total; write it as"
                    + " a plain number in the same unit, or as a rule like 'Cost[Type = A] <= 30% * Cost'");
        }
        return Optional.of("The limit " + percent + " on " + column + " was read as " + Decimals.format(limit)
                + ", not as a share of a total. To be sure, write it as a plain number.");
    }
}
