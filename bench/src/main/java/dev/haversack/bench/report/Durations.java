package dev.haversack.bench.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Durations as options give them and as tables show them. */
public final class Durations {
    private static final Pattern AMOUNT_AND_UNIT = Pattern.compile("(\\d+(?:\\.\\d+)?)(ms|s|m)");

    private Durations() {}

    public static Duration parse(String text) {
        Matcher parts = AMOUNT_AND_UNIT.matcher(text);
        if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
            throw new TypeConversionException("'" + text + "' is not a time above zero, such as 250ms, 1.5s or 2m");
        }
        double unit = switch (parts.group(2)) {
            case "ms" -> 1e6;
            case "s" -> 1e9;
            default -> 60e9;
        };
        return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * unit));
    }

    public static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    /** The seconds in as few digits as are exact, such as 0.01 or 10. */
    public static String text(Duration duration) {
        return BigDecimal.valueOf(duration.toNanos(), 9).stripTrailingZeros().toPlainString();
    }

    /** The time since an earlier reading of {@link System#nanoTime()}. */
    public static Duration since(long startNanos) {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }
}
