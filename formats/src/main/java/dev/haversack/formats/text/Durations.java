package dev.haversack.formats.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times such as 3:45 and 1:02:30, as numbers of their last unit. */
public final class Durations {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

    private Durations() {}

    public static boolean isOne(String text) {
        return text.indexOf(':') > 0 && DURATION.matcher(text).matches();
    }

    public static boolean hasThreeParts(String duration) {
        return duration.indexOf(':') != duration.lastIndexOf(':');
    }

    public static BigDecimal value(String duration) {
        return BigDecimal.valueOf(Arrays.stream(duration.split(":", -1))
                .mapToLong(Long::parseLong)
                .reduce(0, (larger, part) -> 60 * larger + part));
    }

    public static String format(long value, boolean threeParts) {
        return threeParts
                ? String.format(Locale.ROOT, "%d:%02d:%02d", value / 3600, value / 60 % 60, value % 60)
                : String.format(Locale.ROOT, "%d:%02d", value / 60, value % 60);
    }
}
