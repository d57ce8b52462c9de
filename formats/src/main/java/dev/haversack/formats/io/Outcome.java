package dev.haversack.formats.io;

import dev.haversack.Solution;
import dev.haversack.formats.ModelTerms;
import dev.haversack.formats.NamedProblem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** A solution in its file's own terms, with the words and numbers that every stored form shares. */
record Outcome(NamedProblem problem, Solution solution) {
    private static final int MICROSECOND_PLACES = 6;

    String status() {
        return solution.status().name().toLowerCase(Locale.ROOT);
    }

    String stopReason() {
        return solution.stopReason().name().toLowerCase(Locale.ROOT);
    }

    BigDecimal profit() {
        return problem.terms().objective(solution.profit());
    }

    BigDecimal bound() {
        return problem.terms().objective(solution.bound());
    }

    BigDecimal gap() {
        ModelTerms terms = problem.terms();
        return BigDecimal.valueOf(terms.isPlain() ? solution.gap() : terms.gap(solution.profit(), solution.bound()));
    }

    int[] selected() {
        return problem.terms().translate(solution.selected());
    }

    BigDecimal seconds() {
        return inSeconds(solution.elapsed());
    }

    BigDecimal secondsToBest() {
        return inSeconds(solution.timeToBest());
    }

    private static BigDecimal inSeconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos() / 1000, MICROSECOND_PLACES);
    }
}
