package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A rule, parsed as far as it can be without a problem: only its columns tell whether "Cost per unit" is one name.
 *
 * @param subject the total that is limited, or the name of the item
 * @param percentages the limits that are written with a percent sign
 */
record Rule(Kind kind, Phrase subject, Interval range, List<Phrase> percentages) {
    enum Kind {
        TOTAL,
        TAKE,
        LEAVE
    }

    private enum Sign {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    private static final String FORMS = "a rule is like 'Cost <= 100', '2 <= count[Type = A] <= 3', 'count per Team"
            + " <= 3', 'take NAME' or 'leave NAME'";
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+−]?\\p{Sc}?[-+−]?[\\d.][\\d.,_ eE+-]*+[%\\p{Sc}]?");

    static Rule parse(RuleText text) {
        Phrase whole = Phrase.of(text);
        if (whole.isEmpty()) {
            throw whole.fault("the rule is empty; " + FORMS);
        }
        if (whole.indexOf(token -> token.kind() == Token.Kind.SIGN) == whole.size()) {
            return choice(whole);
        }
        List<Integer> signs = signsOutsideBrackets(whole);
        List<Phrase> parts = whole.splitAt(signs);
        List<Token> tokens = signs.stream().map(whole::token).toList();
        return switch (signs.size()) {
            case 0 -> throw text.fault(whole.end(), "a limit is missing, such as <= 3");
            case 1 -> oneSided(parts.getFirst(), tokens.getFirst(), parts.getLast());
            case 2 -> twoSided(parts, tokens.getFirst(), tokens.getLast());
            default -> throw text.fault(tokens.get(2).start(), "there are too many signs; give each rule by itself");
        };
    }

    private static Rule choice(Phrase whole) {
        Token verb = whole.token(0);
        if (!verb.isWord("take") && !verb.isWord("leave")) {
            String nearest = Nearest.to(verb.text(), List.of("take", "leave"));
            throw Nearest.isSlip(verb.text(), nearest)
                    ? whole.fault(quote(verb.text()) + " is not known; the nearest is " + quote(nearest))
                    : whole.rule().fault(whole.end(), "<=, >= or = is missing; " + FORMS);
        }
        Phrase name = whole.from(1);
        if (name.isEmpty()) {
            throw name.fault("the name of an item is missing");
        }
        return new Rule(verb.isWord("take") ? Kind.TAKE : Kind.LEAVE, name, Interval.ANY, List.of());
    }

    private static List<Integer> signsOutsideBrackets(Phrase whole) {
        List<Integer> signs = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        for (int index = 0; index < whole.size(); index++) {
            Token.Kind kind = whole.token(index).kind();
            if (kind == Token.Kind.OPEN) {
                open.add(index);
            } else if (kind == Token.Kind.CLOSE && open.isEmpty()) {
                throw whole.from(index).fault("this ] closes no [");
            } else if (kind == Token.Kind.CLOSE) {
                open.removeLast();
            } else if (kind == Token.Kind.SIGN && open.isEmpty()) {
                signs.add(index);
            }
        }
        if (!open.isEmpty()) {
            throw whole.from(open.getFirst()).fault("this [ is never closed");
        }
        return signs;
    }

    /** A column may be named by a year, so the limit is on the right wherever it can be. */
    private static Rule oneSided(Phrase left, Token token, Phrase right) {
        Sign sign = sign(token, left.rule());
        boolean turned = isNumberLike(left) && !isNumberLike(right);
        BigDecimal limit = number(turned ? left : right);
        boolean upper = (sign == Sign.AT_MOST) != turned;
        Interval range = sign == Sign.EQUAL
                ? new Interval(limit, limit)
                : new Interval(upper ? null : limit, upper ? limit : null);
        return total(turned ? right : left, range, turned ? left : right);
    }

    private static Rule twoSided(List<Phrase> parts, Token first, Token second) {
        RuleText text = parts.getFirst().rule();
        Sign sign = sign(first, text);
        if (parts.getFirst().text().contains("(") && parts.get(1).text().contains(")")) {
            throw text.fault(text.text().indexOf('('), "a filter has square brackets, as in count[Type = A] <= 3");
        }
        if (sign != sign(second, text)
                || sign == Sign.EQUAL
                || isNumberLike(parts.getLast()) != isNumberLike(parts.getFirst())) {
            throw text.fault(second.start(), "two limits are written like 2 <= count <= 3; give each rule by itself");
        }
        BigDecimal left = number(parts.getFirst());
        BigDecimal right = number(parts.getLast());
        Interval range = sign == Sign.AT_MOST ? new Interval(left, right) : new Interval(right, left);
        return total(parts.get(1), range, parts.getFirst(), parts.getLast());
    }

    private static Rule total(Phrase subject, Interval range, Phrase... limits) {
        if (subject.isEmpty()) {
            throw subject.fault("a column or 'count' is missing");
        }
        return new Rule(
                Kind.TOTAL,
                subject,
                range,
                Stream.of(limits).filter(limit -> limit.text().endsWith("%")).toList());
    }

    private static Sign sign(Token token, RuleText text) {
        String sign = token.text();
        if (Vocabulary.AT_MOST.has(sign)) {
            return Sign.AT_MOST;
        }
        if (Vocabulary.AT_LEAST.has(sign)) {
            return Sign.AT_LEAST;
        }
        if (Vocabulary.EQUAL.has(sign)) {
            return Sign.EQUAL;
        }
        throw text.fault(
                token.start(),
                sign.equals("<") || sign.equals(">")
                        ? "write " + sign + "= and the last value that is allowed"
                        : quote(sign) + " is no sign; write <=, >= or =");
    }

    private static boolean isNumberLike(Phrase phrase) {
        return !phrase.isEmpty()
                && phrase.token(0).kind() == Token.Kind.WORD
                && NUMBER_LIKE.matcher(phrase.text()).matches();
    }

    static BigDecimal number(Phrase phrase) {
        if (phrase.isEmpty()) {
            throw phrase.fault("a number is missing");
        }
        if (!isNumberLike(phrase)) {
            throw phrase.fault(quote(phrase.text()) + " is not a number; write the limit in full, without a unit");
        }
        String digits =
                phrase.text().replace('−', '-').replaceAll("\\p{Sc}|%", "").strip();
        try {
            return Decimals.parse(digits).movePointLeft(phrase.text().endsWith("%") ? 2 : 0);
        } catch (IllegalArgumentException e) {
            throw phrase.fault(String.valueOf(e.getMessage()));
        }
    }

    /** The rule as typed, without its subject. */
    String limitsText() {
        return text().text().substring(0, subject.start()) + " " + text().text().substring(subject.end());
    }

    RuleText text() {
        return subject.rule();
    }
}
