package dev.haversack.cli.whatif;

import dev.haversack.Solution;
import dev.haversack.Status;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a question.
 *
 * @param best the best selection that is known to fit, or the proof that none does; its own bound may be another question's
 * @param bound no selection betters it; null if none fits, or if nothing is known
 */
public record Answer(
        Status status, @Nullable Solution best, @Nullable BigDecimal bound) {
    static final Answer OPEN = new Answer(Status.UNKNOWN, null, null);

    static Answer of(Solution solution) {
        return new Answer(
                solution.status(), solution, solution.status() == Status.INFEASIBLE ? null : solution.bound());
    }

    public boolean isProven() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    public Optional<Solution> selection() {
        return Optional.ofNullable(best).filter(Solution::hasSelection);
    }

    public Optional<BigDecimal> profit() {
        return selection().map(Solution::profit);
    }

    public String statusName() {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
