package dev.haversack.cli.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;

/** Names and numbers as people read them, the same in every locale. */
public final class Text {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Text() {}

    /** Spells out the characters with which a name could move the cursor, fake a line or reverse its neighbours. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steersDisplay(c)) {
                String hex = Integer.toHexString(c);
                safe.append("\\u").repeat('0', 4 - hex.length()).append(hex);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    private static boolean steersDisplay(char c) {
        boolean separatorOrOverride = c >= 0x2028 && c <= 0x202E;
        boolean isolate = c >= 0x2066 && c <= 0x2069;
        return Character.isISOControl(c) || separatorOrOverride || isolate;
    }

    /** The exact value, with no exponent and no trailing zeros. */
    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** The same with commas between the thousands. */
    public static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(number(value));
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - 3; at > (value.signum() < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A gap to three digits, so that a small one never reads as zero. */
    public static String gap(double fraction) {
        return Double.isFinite(fraction) ? number(new BigDecimal(100 * fraction, THREE_DIGITS)) + "%" : "unknown";
    }

    /** A share to one decimal place, rounded down so that only a full capacity reads as 100%. */
    public static String share(BigDecimal part, BigDecimal whole) {
        return part.movePointRight(2).divide(whole, 1, RoundingMode.DOWN).toPlainString() + "%";
    }

    /** A time to three digits, in milliseconds below a second. */
    public static String time(Duration time) {
        BigDecimal millis = BigDecimal.valueOf(time.toNanos(), 6).round(THREE_DIGITS);
        return millis.longValue() < 1000 ? number(millis) + " ms" : number(millis.movePointLeft(3)) + " s";
    }

    /** "1 item", "2 items". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
