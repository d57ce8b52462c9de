package dev.haversack.formats.workbook;

import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A linear function of the variables. Its numbers share a denominator, so that a third stays exact.
 *
 * @param weights by the variables' numbers; none is 0
 * @param denominator above 0
 */
record Affine(Map<Integer, BigDecimal> weights, BigDecimal constant, BigDecimal denominator) implements Value {
    static Affine variable(int number) {
        return new Affine(Map.of(number, BigDecimal.ONE), BigDecimal.ZERO, BigDecimal.ONE);
    }

    static Affine sum(List<Affine> terms) {
        BigDecimal common = terms.stream()
                .map(term -> term.denominator.stripTrailingZeros())
                .distinct()
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        Map<Integer, BigDecimal> weights = new TreeMap<>();
        BigDecimal constant = BigDecimal.ZERO;
        for (Affine term : terms) {
            BigDecimal factor = common.divide(term.denominator);
            term.weights.forEach(
                    (variable, weight) -> weights.merge(variable, weight.multiply(factor), BigDecimal::add));
            constant = constant.add(term.constant.multiply(factor));
        }
        weights.values().removeIf(weight -> weight.signum() == 0);
        return new Affine(weights, constant, common);
    }

    boolean isFixed() {
        return weights.isEmpty();
    }

    /** The number, for a function that cannot take a variable. */
    BigDecimal fixed() {
        if (!isFixed()) {
            throw new IllegalArgumentException(
                    "it tests or ranks a number that depends on the variables, which is not linear");
        }
        return share(constant);
    }

    /** One of its numbers over the denominator, rounded if it must be. */
    BigDecimal share(BigDecimal numerator) {
        return denominator.compareTo(BigDecimal.ONE) == 0
                ? numerator
                : numerator.divide(denominator, MathContext.DECIMAL64);
    }

    boolean hasExactShares() {
        return Stream.concat(weights.values().stream(), Stream.of(constant))
                .allMatch(number -> share(number).multiply(denominator).compareTo(number) == 0);
    }

    Affine plus(Affine other) {
        return sum(List.of(this, other));
    }

    Affine negated() {
        return scaled(BigDecimal.ONE.negate(), BigDecimal.ONE);
    }

    Affine times(Affine other) {
        if (!isFixed() && !other.isFixed()) {
            throw new IllegalArgumentException("it multiplies variables by each other, which is not linear");
        }
        return isFixed() ? other.scaled(constant, denominator) : scaled(other.constant, other.denominator);
    }

    Affine over(Affine other) {
        if (!other.isFixed() || other.constant.signum() == 0) {
            throw new IllegalArgumentException(
                    other.isFixed() ? "it divides by 0" : "it divides by a variable, which is not linear");
        }
        try {
            return scaled(other.denominator.divide(other.constant), BigDecimal.ONE);
        } catch (ArithmeticException recurring) {
            return scaled(
                    other.denominator.multiply(BigDecimal.valueOf(other.constant.signum())), other.constant.abs());
        }
    }

    private Affine scaled(BigDecimal factor, BigDecimal divisor) {
        if (constant.precision() + factor.precision() + denominator.precision() > SizeLimits.TOKEN) {
            throw new IllegalArgumentException("its numbers grow to more than " + SizeLimits.TOKEN + " digits");
        }
        Map<Integer, BigDecimal> products = new TreeMap<>();
        if (factor.signum() != 0) {
            weights.forEach((variable, weight) -> products.put(variable, weight.multiply(factor)));
        }
        return new Affine(products, constant.multiply(factor), denominator.multiply(divisor));
    }
}
