package dev.haversack.cli.options;

import dev.haversack.formats.Format;
import dev.haversack.formats.text.Durations;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parsers for the values of flags that carry a unit or a name. */
final class Values {
    /** Keeps "1e999999999" from being expanded. */
    private static final int MAX_EXPONENT = 100;

    private Values() {}

    /** An exact decimal. */
    static final class Decimal implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            return decimal(text, text, "a number such as 1200 or 99.5");
        }
    }

    /** A time such as 250ms, or {@link #NONE}. A bare number counts seconds. */
    static final class TimeLimit implements ITypeConverter<Duration> {
        static final Duration NONE = Duration.ofSeconds(Long.MAX_VALUE);
        private static final long SECOND = 1_000_000_000;
        private static final Map<String, Long> NANOS = Map.of(
                "ms", SECOND / 1000, "", SECOND, "s", SECOND, "m", 60 * SECOND, "min", 60 * SECOND, "h", 3600 * SECOND);

        @Override
        public Duration convert(String text) {
            return text.equalsIgnoreCase("none")
                    ? NONE
                    : Duration.ofNanos(quantity(text, NANOS, "a time such as 250ms, 10s, 2m or 1h, or none"));
        }
    }

    /** A number of bytes such as 512m. The unit is required: a bare 512 is unlikely to mean bytes. */
    static final class Bytes implements ITypeConverter<Long> {
        private static final Map<String, Long> BYTES = Map.of(
                "k", 1L << 10, "kb", 1L << 10, "kib", 1L << 10, "m", 1L << 20, "mb", 1L << 20, "mib", 1L << 20, "g",
                1L << 30, "gb", 1L << 30, "gib", 1L << 30);

        @Override
        public Long convert(String text) {
            return quantity(text, BYTES, "a size such as 512m or 2g");
        }
    }

    /** A fraction, written as 0.001 or as 0.1%. */
    static final class Fraction implements ITypeConverter<Double> {
        private static final String EXPECTED = "a fraction below 1, such as 0.001, or a percentage such as 0.1%";

        @Override
        public Double convert(String text) {
            BigDecimal fraction = text.endsWith("%")
                    ? decimal(text.substring(0, text.length() - 1), text, EXPECTED)
                            .movePointLeft(2)
                    : decimal(text, text, EXPECTED);
            if (fraction.signum() < 0 || fraction.compareTo(BigDecimal.ONE) >= 0) {
                throw refusal(text, EXPECTED);
            }
            return fraction.doubleValue();
        }
    }

    /** A constraint's name or number, and its capacity. The name may itself contain an equals sign. */
    static final class Capacity implements ITypeConverter<Map.Entry<String, String>> {
        private static final String EXPECTED =
                "a name or a constraint's number, then a plain number, such as Budget=25000.50 or 0=100";

        @Override
        public Map.Entry<String, String> convert(String text) {
            int sign = text.lastIndexOf('=');
            if (sign <= 0) {
                throw refusal(text, EXPECTED);
            }
            String value = text.substring(sign + 1).strip();
            return Map.entry(
                    text.substring(0, sign),
                    value.contains(":") && Durations.isOne(value)
                            ? value
                            : decimal(value, text, EXPECTED).toString());
        }
    }

    /** The name of a file format. */
    static final class FormatName implements ITypeConverter<Format> {
        @Override
        public Format convert(String text) {
            try {
                return Format.named(text);
            } catch (IllegalArgumentException e) {
                throw refusal(String.valueOf(e.getMessage()));
            }
        }
    }

    /** The name of a character encoding. */
    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw refusal(text, "an encoding such as utf-8, utf-16 or windows-1252");
            }
        }
    }

    private static long quantity(String text, Map<String, Long> units, String expected) {
        int unitStart = text.length();
        while (unitStart > 0 && Character.isLetter(text.charAt(unitStart - 1))) {
            unitStart--;
        }
        Long unit = units.get(text.substring(unitStart).toLowerCase(Locale.ROOT));
        BigDecimal amount = decimal(text.substring(0, unitStart), text, expected);
        if (unit == null || amount.signum() < 0) {
            throw refusal(text, expected);
        }
        BigDecimal total = amount.multiply(BigDecimal.valueOf(unit)).setScale(0, RoundingMode.CEILING);
        if (total.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw refusal("'" + text + "' is too large");
        }
        return total.longValueExact();
    }

    private static BigDecimal decimal(String digits, String text, String expected) {
        try {
            BigDecimal value = new BigDecimal(digits.strip());
            if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
                throw refusal(text, expected);
            }
            return value;
        } catch (NumberFormatException e) {
            throw refusal(text, expected);
        }
    }

    static RuntimeException refusal(String text, String expected) {
        return refusal("'" + text + "' is not " + expected);
    }

    /** A plain upcast would have the verifier open picocli's jar at every start. */
    private static RuntimeException refusal(String message) {
        return RuntimeException.class.cast(new TypeConversionException(message));
    }
}
