package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a {@link Sum} by recursive descent. A column's name wins over arithmetic, so "Sub-total" may be one name.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = total | number | ("+" | "-") factor | "(" sum ")"
 * </pre>
 */
final class SumParser {
    private static final int MOST_OPERATORS_IN_A_NAME = 8;

    private final Columns columns;
    private Phrase rest;
    private int depth;

    private SumParser(Phrase phrase, Columns columns) {
        this.rest = phrase.withOperators();
        this.columns = columns;
    }

    static Sum parse(Phrase phrase, Columns columns) {
        Optional<Total> whole = Total.tryRead(phrase, columns);
        if (whole.isEmpty()) {
            return new SumParser(phrase, columns).whole();
        }
        Sum sum = Sum.of(whole.get());
        return whole.get().spellsItsOperators() || !isSumToo(phrase, columns)
                ? sum
                : sum.withDoubt(quote(phrase.text()) + " was read as the name of a " + columns.noun()
                        + ". For arithmetic, write 1 * before each name.");
    }

    private static boolean isSumToo(Phrase phrase, Columns columns) {
        try {
            return new SumParser(phrase, columns).whole().bare().isEmpty();
        } catch (InputException no) {
            return false;
        }
    }

    private Sum whole() {
        Sum sum = sum();
        if (rest.isEmpty()) {
            return sum;
        }
        throw rest.fault(
                startsWith("(")
                        ? "this ( is not expected here; a filter has square brackets, as in count[Type = A], and a"
                                + " product a *"
                        : startsWith(")")
                                ? "this ) closes no ("
                                : quote(rest.text()) + " is not expected here; write +, -, * or / before it");
    }

    private Sum sum() {
        Sum sum = product();
        while (startsWith("+-−")) {
            sum = sum.plus(take().equals("+") ? product() : product().negated());
        }
        return sum;
    }

    private Sum product() {
        Sum product = factor(false);
        while (startsWith("*×/")) {
            Phrase place = rest;
            boolean divides = take().equals("/");
            Sum factor = factor(true);
            if (!factor.isNumber() && (divides || !product.isNumber())) {
                throw place.fault("a total can only be multiplied or divided by a number"
                        + (divides ? "; write A / B >= 2 as A >= 2 * B" : ""));
            }
            product = divides
                    ? quotient(product, factor.constant(), place)
                    : factor.isNumber() ? product.times(factor.constant()) : factor.times(product.constant());
        }
        return product;
    }

    private static Sum quotient(Sum dividend, BigDecimal divisor, Phrase place) {
        try {
            return dividend.over(divisor);
        } catch (ArithmeticException e) {
            throw place.fault(
                    divisor.signum() == 0
                            ? "this divides by 0"
                            : "this quotient is no finite decimal; multiply the other terms by "
                                    + Decimals.format(divisor) + " instead");
        }
    }

    private Sum factor(boolean afterOperator) {
        if (++depth > SizeLimits.NESTING) {
            throw rest.fault("there are more than " + SizeLimits.NESTING + " brackets or signs within each other");
        }
        Sum factor = longestTotal(afterOperator).orElseGet(this::otherFactor);
        depth--;
        return factor;
    }

    /** A column may be named by a year, but a number in a product is a number. */
    private Optional<Sum> longestTotal(boolean afterOperator) {
        for (int end : ends().reversed()) {
            Phrase name = rest.part(0, end);
            Phrase after = rest.from(end);
            boolean isFactor = Rule.isNumberLike(name) && (afterOperator || startsWith(after, "*×"));
            Optional<Total> total = isFactor ? Optional.empty() : Total.tryRead(name, columns);
            if (total.isPresent() && total.get().spellsItsOperators()) {
                rest = after;
                return total.map(Sum::of);
            }
        }
        return Optional.empty();
    }

    /** Where the next name could end, ascending. */
    private List<Integer> ends() {
        return IntStream.rangeClosed(0, rest.size())
                .filter(index -> index == rest.size() || rest.token(index).kind() == Token.Kind.OPERATOR)
                .limit(MOST_OPERATORS_IN_A_NAME + 1)
                .boxed()
                .toList();
    }

    private Sum otherFactor() {
        Phrase place = rest;
        if (startsWith("+-−")) {
            return take().equals("+") ? factor(false) : factor(false).negated();
        }
        if (startsWith("(")) {
            take();
            Sum inner = sum();
            if (!startsWith(")")) {
                throw place.fault("this ( is never closed");
            }
            take();
            return inner;
        }
        Phrase word = rest.part(0, ends().getFirst());
        rest = rest.from(word.size());
        if (word.isEmpty()) {
            throw word.fault("a " + columns.noun() + " or a number is missing");
        }
        return Rule.isNumberLike(word) ? Sum.of(Rule.number(word)) : Sum.of(new Total(word, columns));
    }

    private boolean startsWith(String operators) {
        return startsWith(rest, operators);
    }

    private static boolean startsWith(Phrase phrase, String operators) {
        return !phrase.isEmpty()
                && phrase.token(0).kind() == Token.Kind.OPERATOR
                && operators.contains(phrase.token(0).text());
    }

    private String take() {
        String operator = rest.token(0).text();
        rest = rest.from(1);
        return operator;
    }
}
