package dev.haversack;

import dev.haversack.model.Standing;
import dev.haversack.model.Worth;
import java.math.BigDecimal;
import java.time.Duration;

/** The state of a running solve, at a moment when its best solution or its bound improved. Immutable. */
public final class Progress {
    private final Knapsack knapsack;
    private final Standing standing;

    Progress(Knapsack knapsack, Standing standing) {
        this.knapsack = knapsack;
        this.standing = standing;
    }

    /** {@return the wall time since the solve began} */
    public Duration elapsed() {
        return Duration.ofNanos(standing.nanos());
    }

    /** {@return the best profit so far} */
    public BigDecimal profit() {
        return standing.best().worth().in(knapsack.profitUnit());
    }

    /** {@return a profit that no solution exceeds} */
    public BigDecimal bound() {
        return standing.proven() ? profit() : Worth.of(standing.bound()).in(knapsack.profitUnit());
    }

    /** {@return (bound − profit) / bound, or 0 when they are equal} */
    public double gap() {
        return standing.gap();
    }

    /** {@return what found the best solution, such as "join" or "tabu"; for display, since the names may change} */
    public String source() {
        return standing.best().source();
    }

    /** {@return the items of the best solution so far, ascending} */
    public int[] selected() {
        return standing.best().items();
    }

    @Override
    public String toString() {
        return "Progress[profit " + profit().toPlainString() + ", bound " + bound().toPlainString() + ", by " + source()
                + "]";
    }
}
