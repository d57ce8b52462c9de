package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * What one solver had reached on one instance within one limit.
 *
 * @param failure why there is no valid answer, or empty
 */
public record Run(Duration limit, Outcome outcome, String failure) {
    /** A peer's invalid selection counts as its failure, and a proof of worse than the best known as no proof. */
    static Run checked(Instance instance, Duration limit, Answer answer) {
        if (answer.choice().items().length == 0 && !answer.proven()) {
            return failed(instance, limit, "no answer");
        }
        if (instance.model().faultIn(answer.choice()).isPresent()) {
            return failed(instance, limit, "invalid selection");
        }
        BigDecimal value = instance.model().valueOf(answer.choice());
        boolean reached = new Outcome(instance, value, false, answer.seconds()).hit();
        return new Run(limit, new Outcome(instance, value, answer.proven() && reached, answer.seconds()), "");
    }

    static Run failed(Instance instance, Duration limit, String failure) {
        return new Run(limit, Outcome.unanswered(instance, limit.toNanos() / 1e9), failure);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** Credits a failed run with what the peer had found under a shorter limit. */
    Run orAtLeast(Run shorter) {
        return hasFailed() ? new Run(limit, shorter.outcome, failure) : this;
    }
}
