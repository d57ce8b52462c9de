package dev.haversack.cli.whatif;

import static dev.haversack.formats.text.Decimals.quote;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number, or a percentage of a limit. */
public record Amount(BigDecimal number, boolean isPercentage) {
    private static final Pattern FORM =
            Pattern.compile("([-+]?\\d{1,40}(?:\\.\\d{1,40})?(?:[eE][-+]?\\d{1,2})?)\\s*+(%?)");

    public static Amount parse(String flag, String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    flag + ": " + quote(text) + " is not a number such as 1500, or a percentage such as 10%");
        }
        return new Amount(new BigDecimal(form.group(1)), !form.group(2).isEmpty());
    }

    BigDecimal of(BigDecimal limit) {
        return isPercentage ? number.multiply(limit).movePointLeft(2) : number;
    }
}
