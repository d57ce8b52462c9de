package dev.haversack.cli.result;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the best value and the bound moved during one solve. Thread-safe. */
public final class History {
    /** The state at one time. {@code improved} is false when only the bound moved. */
    public record Step(
            Duration elapsed, BigDecimal value, BigDecimal bound, double gap, String source, boolean improved) {}

    private final List<Step> steps = new ArrayList<>();

    /** Adds the state at a later time. */
    public synchronized void add(Duration elapsed, BigDecimal value, BigDecimal bound, double gap, String source) {
        boolean improved = steps.isEmpty() || steps.getLast().value().compareTo(value) != 0;
        if (!improved && lastIsRedundant(elapsed)) {
            steps.removeLast();
        }
        steps.add(new Step(elapsed, value, bound, gap, source, improved));
    }

    /** A long proof moves the bound without end; one step for each 1% of elapsed time is all that a chart can show. */
    private boolean lastIsRedundant(Duration elapsed) {
        return !steps.getLast().improved()
                && elapsed.minus(steps.get(steps.size() - 2).elapsed()).compareTo(elapsed.dividedBy(100)) < 0;
    }

    /** The present state, if anything has been reported. */
    public synchronized @Nullable Step latest() {
        return steps.isEmpty() ? null : steps.getLast();
    }

    /** The steps so far. */
    public synchronized List<Step> steps() {
        return List.copyOf(steps);
    }
}
