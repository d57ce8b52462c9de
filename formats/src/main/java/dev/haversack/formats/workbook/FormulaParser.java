package dev.haversack.formats.workbook;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** Evaluates one formula by recursive descent, with a spreadsheet's order of operators. */
final class FormulaParser {
    private static final FormulaTokens.Token END = new FormulaTokens.Token(FormulaTokens.Kind.SIGN, "", "the end");

    private final List<FormulaTokens.Token> tokens;
    private final Evaluator.Place place;
    private final Evaluator evaluator;
    private int next;

    FormulaParser(List<FormulaTokens.Token> tokens, Evaluator.Place place, Evaluator evaluator) {
        this.tokens = tokens;
        this.place = place;
        this.evaluator = evaluator;
    }

    Value whole() {
        Value value = comparison();
        expect(END.text());
        return value;
    }

    private Value comparison() {
        Value value = joined();
        while (isAt("=", "<>", "<", "<=", ">", ">=")) {
            String sign = take().text();
            value = Value.combine(
                    value, joined(), (one, other) -> Value.of(Functions.holds(sign, Value.compare(one, other))));
        }
        return value;
    }

    private Value joined() {
        Value value = sum();
        while (skips("&")) {
            value = Value.combine(value, sum(), (one, other) -> new Value.Text(textOf(one) + textOf(other)));
        }
        return value;
    }

    private static String textOf(Value value) {
        return value instanceof Value.Text(String text)
                ? text
                : value instanceof Value.Blank
                        ? ""
                        : Decimals.format(value.number().fixed());
    }

    private Value sum() {
        Value value = product();
        while (isAt("+", "-")) {
            boolean adds = take().text().equals("+");
            value = arithmetic(value, product(), (one, other) -> one.plus(adds ? other : other.negated()));
        }
        return value;
    }

    private Value product() {
        Value value = power();
        while (isAt("*", "/")) {
            boolean multiplies = take().text().equals("*");
            value = arithmetic(value, power(), multiplies ? Affine::times : Affine::over);
        }
        return value;
    }

    private Value power() {
        Value value = signed();
        while (skips("^")) {
            value = arithmetic(value, signed(), FormulaParser::raised);
        }
        return value;
    }

    private static Affine raised(Affine base, Affine exponent) {
        if (!base.isFixed() || !exponent.isFixed()) {
            throw new IllegalArgumentException("it has a variable in a power, which is not linear");
        }
        double power = Math.pow(base.fixed().doubleValue(), exponent.fixed().doubleValue());
        return Value.of(new BigDecimal(power, new MathContext(15)));
    }

    private Value signed() {
        if (skips("-")) {
            return arithmetic(signed(), Value.of(BigDecimal.ONE.negate()), Affine::times);
        }
        Value value = skips("+") ? signed() : operand();
        while (skips("%")) {
            value = arithmetic(value, Value.of(BigDecimal.valueOf(100)), Affine::over);
        }
        return value;
    }

    private static Value arithmetic(Value left, Value right, BinaryOperator<Affine> operation) {
        return Value.combine(left, right, (one, other) -> operation.apply(one.number(), other.number()));
    }

    private Value operand() {
        FormulaTokens.Token token = take();
        return switch (token.kind()) {
            case NUMBER -> Value.of(Decimals.parse(token.text()));
            case TEXT -> new Value.Text(token.text());
            case REFERENCE -> evaluator.valueOf(evaluator.areaOf(token, place));
            case FUNCTION -> Functions.apply(token.text(), arguments());
            case NAME -> named(token);
            case SIGN -> {
                if (!token.text().equals("(")) {
                    throw unexpected(token);
                }
                Value inner = comparison();
                expect(")");
                yield inner;
            }
        };
    }

    private Value named(FormulaTokens.Token name) {
        if (name.text().equals("TRUE") || name.text().equals("FALSE")) {
            return Value.of(name.text().equals("TRUE"));
        }
        String formula = evaluator
                .definition(name, place)
                .orElseThrow(() -> new IllegalArgumentException(quote(name.text())
                        + (isAt("[") ? " is a table; refer to its cells by their addresses" : " is no defined name")));
        return evaluator.evaluate(formula, new Evaluator.Place(place.sheet(), 0, 0));
    }

    private List<Value> arguments() {
        List<Value> arguments = new ArrayList<>();
        while (!skips(")")) {
            if (!arguments.isEmpty()) {
                expect(",");
            }
            arguments.add(isAt(",", ")") ? new Value.Blank() : comparison());
        }
        return arguments;
    }

    private FormulaTokens.Token peek() {
        return next < tokens.size() ? tokens.get(next) : END;
    }

    private FormulaTokens.Token take() {
        FormulaTokens.Token token = peek();
        next++;
        return token;
    }

    private boolean isAt(String... signs) {
        return peek().kind() == FormulaTokens.Kind.SIGN && List.of(signs).contains(peek().text());
    }

    private boolean skips(String sign) {
        boolean there = isAt(sign);
        next += there ? 1 : 0;
        return there;
    }

    private void expect(String sign) {
        if (!skips(sign)) {
            throw unexpected(peek());
        }
    }

    private static IllegalArgumentException unexpected(FormulaTokens.Token token) {
        return new IllegalArgumentException("its formula cannot be read at " + quote(token.text()));
    }
}
