package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Durations;
import dev.haversack.formats.text.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rule, parsed as far as it can be without a problem: only its columns tell whether "Cost per unit" is one name.
 *
 * @param subject the total that is limited, or the name of the item
 * @param other a side that is no plain number. The range then limits the subject less this
 * @param limits the sides that are plain numbers
 */
record Rule(
        Kind kind, String name, Phrase subject, @Nullable Phrase other, Interval range, List<Phrase> limits) {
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
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+−]?\\p{Sc}?[-+−]?[\\d.].*");
    private static final Pattern ARITHMETIC = Pattern.compile("[*×/\\[]|\\S\\s++[-+−]\\s|\\+\\p{L}");

    /** One rule, or two for a total between two others. */
    static List<Rule> parse(RuleText text) {
        Phrase whole = Phrase.of(text);
        if (whole.isEmpty()) {
            throw whole.fault("the rule is empty; " + FORMS);
        }
        if (whole.indexOf(token -> token.kind() == Token.Kind.SIGN) == whole.size()) {
            return List.of(choice(whole));
        }
        List<Integer> signs = signsOutsideBrackets(whole);
        List<Phrase> parts = whole.splitAt(signs);
        List<Token> tokens = signs.stream().map(whole::token).toList();
        return switch (signs.size()) {
            case 0 -> throw text.fault(whole.end(), "a limit is missing, such as <= 3");
            case 1 -> List.of(oneSided(text.name(), parts.getFirst(), tokens.getFirst(), parts.getLast()));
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
        return new Rule(
                verb.isWord("take") ? Kind.TAKE : Kind.LEAVE, whole.rule().name(), name, null, Interval.ANY, List.of());
    }

    /** For an objective. */
    static void refuseSigns(Phrase whole) {
        List<Integer> signs = signsOutsideBrackets(whole);
        if (!signs.isEmpty()) {
            throw whole.from(signs.getFirst()).fault("an objective has no limit; give that as a --rule");
        }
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
    private static Rule oneSided(String name, Phrase left, Token token, Phrase right) {
        Sign sign = sign(token, left.rule());
        boolean turned = isNumberLike(left) && !isNumberLike(right);
        Phrase subject = checked(turned ? right : left);
        Phrase side = turned ? left : right;
        boolean plain = isMeantAsNumber(side);
        BigDecimal limit = plain ? number(side) : BigDecimal.ZERO;
        boolean upper = (sign == Sign.AT_MOST) != turned;
        Interval range = sign == Sign.EQUAL
                ? new Interval(limit, limit)
                : new Interval(upper ? null : limit, upper ? limit : null);
        return new Rule(Kind.TOTAL, name, subject, plain ? null : side, range, plain ? List.of(side) : List.of());
    }

    private static List<Rule> twoSided(List<Phrase> parts, Token first, Token second) {
        Phrase left = parts.getFirst();
        Phrase middle = parts.get(1);
        Phrase right = parts.getLast();
        RuleText text = left.rule();
        Sign sign = sign(first, text);
        if (opens(left) && middle.text().contains(")")) {
            throw text.fault(text.text().indexOf('('), "a filter has square brackets, as in count[Type = A] <= 3");
        }
        boolean runTogether = isNumberLike(left) != isNumberLike(right) && isMeantAsNumber(middle);
        if (sign != sign(second, text) || sign == Sign.EQUAL || runTogether) {
            throw text.fault(second.start(), "two limits are written like 2 <= count <= 3; give each rule by itself");
        }
        if (!isMeantAsNumber(left) || !isMeantAsNumber(right)) {
            return List.of(
                    oneSided(text.text().substring(left.start(), middle.end()), left, first, middle),
                    oneSided(text.text().substring(middle.start(), right.end()), middle, second, right));
        }
        Interval range = sign == Sign.AT_MOST
                ? new Interval(number(left), number(right))
                : new Interval(number(right), number(left));
        return List.of(new Rule(Kind.TOTAL, text.name(), checked(middle), null, range, List.of(left, right)));
    }

    private static boolean opens(Phrase phrase) {
        return phrase.text().lastIndexOf('(') > phrase.text().lastIndexOf(')');
    }

    private static Phrase checked(Phrase subject) {
        if (subject.isEmpty()) {
            throw subject.fault("a column or 'count' is missing");
        }
        return subject;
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

    static boolean isNumberLike(Phrase phrase) {
        return !phrase.isEmpty()
                && phrase.token(0).kind() == Token.Kind.WORD
                && (NUMBER_LIKE.matcher(phrase.text()).matches() || Durations.isOne(phrase.text()));
    }

    /** "50k" and "2 kg" are meant as numbers, and get the error of one. */
    private static boolean isMeantAsNumber(Phrase phrase) {
        return phrase.isEmpty()
                || (phrase.token(0).kind() == Token.Kind.WORD
                        && STARTS_AS_NUMBER.matcher(phrase.text()).matches()
                        && !ARITHMETIC.matcher(phrase.text()).find());
    }

    static BigDecimal number(Phrase phrase) {
        if (phrase.isEmpty()) {
            throw phrase.fault("a number is missing");
        }
        if (!isNumberLike(phrase)) {
            throw phrase.fault(quote(phrase.text()) + " is not a number; write the limit in full, without a unit");
        }
        if (Durations.isOne(phrase.text())) {
            return Durations.value(phrase.text());
        }
        String digits =
                phrase.text().replace('−', '-').replaceAll("\\p{Sc}|%", "").strip();
        try {
            return Decimals.parse(digits).movePointLeft(phrase.text().endsWith("%") ? 2 : 0);
        } catch (IllegalArgumentException e) {
            throw phrase.fault(String.valueOf(e.getMessage()));
        }
    }

    List<Phrase> percentages() {
        return limits.stream().filter(limit -> limit.text().endsWith("%")).toList();
    }

    List<Phrase> durations() {
        return limits.stream().filter(limit -> Durations.isOne(limit.text())).toList();
    }

    /** The rule as typed, without its subject. */
    String limitsText() {
        return text().text().substring(0, subject.start()) + " " + text().text().substring(subject.end());
    }

    RuleText text() {
        return subject.rule();
    }
}
