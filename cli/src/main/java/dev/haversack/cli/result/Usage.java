package dev.haversack.cli.result;

import java.math.BigDecimal;
import java.util.List;

/** How a selection meets one constraint. With {@code atLeast}, the limit is a minimum, as in a model's >= row. */
public record Usage(String name, BigDecimal used, BigDecimal limit, boolean atLeast) {
    /** The distance to the limit, negative when the constraint is broken. */
    public BigDecimal spare() {
        return atLeast ? used.subtract(limit) : limit.subtract(used);
    }

    /** The percentage of the capacity in use, or nothing where that has no meaning. */
    public String share() {
        return atLeast || limit.signum() <= 0 || used.signum() < 0 ? "" : Text.share(used, limit);
    }

    /** Name, use, limit, spare and share, for a table. */
    public List<String> cells() {
        return List.of(
                name, Text.number(used), (atLeast ? ">= " : "") + Text.number(limit), Text.number(spare()), share());
    }
}
