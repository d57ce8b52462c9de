package dev.haversack.formats.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Totals times numbers, added up: a side of a rule, or an objective.
 *
 * @param doubt a warning, if what looks like arithmetic was read as the name of a column
 */
record Sum(List<Term> terms, BigDecimal constant, Optional<String> doubt) {
    record Term(BigDecimal factor, Total total) {}

    static Sum of(BigDecimal constant) {
        return new Sum(List.of(), constant, Optional.empty());
    }

    static Sum of(Total total) {
        return new Sum(List.of(new Term(BigDecimal.ONE, total)), BigDecimal.ZERO, Optional.empty());
    }

    Sum plus(Sum other) {
        return new Sum(
                Stream.concat(terms.stream(), other.terms.stream()).toList(),
                constant.add(other.constant),
                doubt.or(other::doubt));
    }

    Sum times(BigDecimal factor) {
        return map(number -> number.multiply(factor));
    }

    /** @throws ArithmeticException if some quotient is no finite decimal */
    Sum over(BigDecimal divisor) {
        return map(number -> number.divide(divisor));
    }

    private Sum map(UnaryOperator<BigDecimal> change) {
        return new Sum(
                terms.stream()
                        .map(term -> new Term(change.apply(term.factor), term.total))
                        .toList(),
                change.apply(constant),
                doubt);
    }

    Sum negated() {
        return map(BigDecimal::negate);
    }

    Sum withDoubt(String warning) {
        return new Sum(terms, constant, Optional.of(warning));
    }

    boolean isNumber() {
        return terms.isEmpty();
    }

    /** The total, if there is nothing else. */
    Optional<Total> bare() {
        return terms.size() == 1
                        && constant.signum() == 0
                        && terms.getFirst().factor.compareTo(BigDecimal.ONE) == 0
                ? Optional.of(terms.getFirst().total)
                : Optional.empty();
    }

    Stream<Total> totals() {
        return terms.stream().map(Term::total);
    }
}
