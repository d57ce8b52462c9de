package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Outcome;
import java.time.Duration;
import java.util.Optional;

/**
 * What one solver had reached on one instance within one limit.
 *
 * @param failure why there is no valid answer, or empty
 */
public record Run(Duration limit, Outcome outcome, String failure) {
    /** A peer's invalid selection counts as its failure, and a proof of less than the best known as no proof. */
    static Run checked(Instance instance, Duration limit, Answer answer) {
        Optional<String> fault = instance.numbers().faultIn(answer.selected());
        if (fault.isPresent()) {
            return failed(instance, limit, "invalid selection");
        }
        if (answer.selected().length == 0 && !answer.proven()) {
            return failed(instance, limit, "no answer");
        }
        long profit = instance.numbers().profitOf(answer.selected());
        boolean proven = answer.proven() && profit >= instance.bestKnown();
        return new Run(limit, new Outcome(instance, profit, proven, answer.seconds()), "");
    }

    static Run failed(Instance instance, Duration limit, String failure) {
        return new Run(limit, new Outcome(instance, 0, false, limit.toNanos() / 1e9), failure);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** Credits a failed run with what the peer had found under a shorter limit. */
    Run orAtLeast(Run shorter) {
        return hasFailed() ? new Run(limit, shorter.outcome, failure) : this;
    }
}
