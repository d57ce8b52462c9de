package dev.haversack.formats.table.grid;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Vocabulary.Phrases;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, such as {@code ($1,200.50)}, taken apart. Its value depends on the decimal mark.
 *
 * @param digits the digits with their separators and exponent
 * @param currency the sign or code, or empty
 */
public record Numeral(boolean negative, String digits, String currency, boolean percent) {
    private static final Pattern MONEY = Pattern.compile(Phrases.CURRENCY);
    private static final Pattern FULL_WIDTH = Pattern.compile("[!-~]*+[！-～￥][!-~！-～]*+");
    private static final Pattern SPACES = Pattern.compile("[\\h'’]");
    private static final Pattern SIGNED =
            Pattern.compile("([-+(]?) *+([\\d.,][\\d., ]*+(?:[eE][-+]?\\d++)?) *+(%?) *+([-)]?)");
    private static final Pattern WITH_POINT = digitsPattern("\\.", ",");
    private static final Pattern WITH_COMMA = digitsPattern(",", "\\.");

    /** Separators must stand between thousands, or between the lakhs and crores of Indian usage. */
    private static Pattern digitsPattern(String mark, String separator) {
        String grouped = "[1-9]\\d{0,2}(?:(?:%1$s\\d{3})++|(?: \\d{3})++)|[1-9]\\d?(?:,\\d\\d)+%1$s\\d{3}";
        return Pattern.compile(
                "(?=.?\\d)(?:\\d*+|" + grouped.replace("%1$s", separator) + ")(?:" + mark + "\\d*+)?(?:[eE].+)?");
    }

    public static boolean isNumber(String text) {
        return of(text) != null;
    }

    /** Null if the text is no number with either decimal mark. */
    static @Nullable Numeral of(String text) {
        if (text.isEmpty() || text.length() > SizeLimits.TOKEN) {
            return null;
        }
        if (isWhole(text)) {
            return new Numeral(false, text, "", false);
        }
        if (FULL_WIDTH.matcher(text).matches()) {
            return of(Normalizer.normalize(text, Normalizer.Form.NFKC));
        }
        Matcher money = MONEY.matcher(text);
        String currency = money.find() ? money.group() : "";
        String rest = currency.isEmpty() ? text : text.substring(0, money.start()) + '|' + text.substring(money.end());
        // A currency is dropped beside a number, but never from inside one.
        rest = SPACES.matcher(rest).replaceAll(" ").replace('−', '-').replace('–', '-');
        if (!currency.isEmpty()
                && !(hasDigit(rest, 0, money.start()) && hasDigit(rest, money.start(), rest.length()))) {
            rest = rest.replaceFirst("\\|", "");
        }
        return signed(rest.strip(), currency);
    }

    private static @Nullable Numeral signed(String text, String currency) {
        if (text.equals("-")) {
            // The accounting format shows zero so.
            return new Numeral(false, "0", currency, false);
        }
        Matcher parts = SIGNED.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String sign = parts.group(1) + parts.group(4);
        boolean negative = sign.equals("-") || sign.equals("()");
        Numeral numeral = new Numeral(
                negative, parts.group(2).strip(), currency, !parts.group(3).isEmpty());
        boolean wellSigned = negative || sign.isEmpty() || sign.equals("+");
        return wellSigned && (numeral.allows('.') || numeral.allows(',')) ? numeral : null;
    }

    private static boolean hasDigit(String text, int from, int to) {
        return text.substring(from, to).chars().anyMatch(Character::isDigit);
    }

    private static boolean isWhole(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < '0' || text.charAt(k) > '9') {
                return false;
            }
        }
        return true;
    }

    boolean has(char mark) {
        return digits.indexOf(mark) >= 0;
    }

    boolean allows(char decimalMark) {
        return isWhole(digits)
                || (decimalMark == '.' ? WITH_POINT : WITH_COMMA)
                        .matcher(digits)
                        .matches();
    }

    /** @throws IllegalArgumentException if the number is out of range */
    BigDecimal value(char decimalMark) {
        String plain = digits.replace(" ", "").replace(decimalMark == '.' ? "," : ".", "");
        BigDecimal size = Decimals.parse(plain.replace(',', '.'));
        BigDecimal scaled = percent ? size.movePointLeft(2) : size;
        return negative ? scaled.negate() : scaled;
    }
}
