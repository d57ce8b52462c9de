package dev.haversack;

import dev.haversack.lowering.Lowered;
import dev.haversack.search.SearchStatus;
import java.math.BigDecimal;
import java.time.Duration;

/** The state of a running solve, at a moment when its best solution or its bound improved. Immutable. */
public final class Progress {
    private final Lowered lowered;
    private final SearchStatus status;

    Progress(Lowered lowered, SearchStatus status) {
        this.lowered = lowered;
        this.status = status;
    }

    /** {@return the wall time since the solve began} */
    public Duration elapsed() {
        return Duration.ofNanos(status.nanos());
    }

    /** {@return the best profit so far} */
    public BigDecimal profit() {
        return lowered.valueOf(status.best().objective());
    }

    /** {@return the same as {@link #profit()}, under a name that also suits a cost} */
    public BigDecimal objectiveValue() {
        return profit();
    }

    /** {@return a value that no selection betters} */
    public BigDecimal bound() {
        return lowered.boundFrom(status.boundBeside(status.best()));
    }

    /** {@return the distance between profit and bound, as a share of the larger in size} */
    public double gap() {
        return Solution.gap(profit(), bound());
    }

    /** {@return what found the best solution, such as "join" or "tabu"; for display, since the names may change} */
    public String source() {
        return status.best().source();
    }

    /** {@return the items of the best solution so far, ascending} */
    public int[] selected() {
        return lowered.lift(status.best().chosen()).items();
    }

    /** {@return how often each of the {@link #selected()} items is taken, in the same order} */
    public long[] quantities() {
        return lowered.lift(status.best().chosen()).quantities();
    }

    @Override
    public String toString() {
        return "Progress[profit " + profit().toPlainString() + ", bound " + bound().toPlainString() + ", by " + source()
                + "]";
    }
}
