package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Vocabulary.Phrases;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a cell is no number. The advice never is just to delete a suffix, which could change the number. */
final class NearNumber {
    private static final int LONGEST = 40;
    private static final Pattern WITH_SUFFIX = Pattern.compile(
            "[-+(]?(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}\\h)?\\h?[-+]?\\d[\\d.,'\\h]*+([\\p{L}\\p{Sc}°][\\p{L}\\p{Sc}²³/.\\h]*+)\\)?");
    private static final Pattern SCALE = Pattern.compile(Phrases.SCALE);
    private static final Pattern DATE = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d(?:[T ].*)?|\\d\\d?([./-])\\d\\d?\\1\\d{2,4}|\\d\\d?-[A-Z][a-z]{2}|\\d++:\\d\\d.*");
    private static final Pattern RANGE = Pattern.compile("\\p{Sc}?\\d[\\d.,]*+\\h?(?:-|–|to)\\h?\\p{Sc}?\\d[\\d.,]*+");

    private NearNumber() {}

    /** Whether the text is a number with a unit or a suffix, or one that is too long. */
    static boolean is(String text) {
        return text.length() <= LONGEST ? WITH_SUFFIX.matcher(text).matches() : isTooLong(text);
    }

    private static boolean isTooLong(String text) {
        return text.length() > SizeLimits.TOKEN
                && 2 * text.chars().filter(Character::isDigit).count() > text.length()
                && text.chars().filter(Character::isLetter).count() <= "EUR".length();
    }

    static String fault(String text) {
        if (text.isEmpty()) {
            return "the cell is empty; write its number, or 0 if nothing is meant";
        }
        if (isTooLong(text)) {
            return quote(text) + " is longer than " + SizeLimits.TOKEN + " characters, the limit for a number";
        }
        return quote(text) + " is not a number" + (text.length() <= LONGEST ? cause(text) : "");
    }

    private static String cause(String text) {
        Matcher suffixed = WITH_SUFFIX.matcher(text);
        if (suffixed.matches()) {
            String suffix = suffixed.group(1).strip();
            boolean money = text.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
            return SCALE.matcher(suffix).matches() || (money && suffix.equalsIgnoreCase("m"))
                    ? ": " + quote(suffix) + " stands for thousands or more. Write the column's numbers and its"
                            + " capacity in full, as 1200000 for 1.2M"
                    : ": it has the unit " + quote(suffix) + ". Convert the column's numbers and its capacity to"
                            + " one unit, and name that in the header only";
        }
        if (DATE.matcher(text).matches()) {
            return " but a date or a time";
        }
        if (RANGE.matcher(text).matches()) {
            return " but a range; choose one value";
        }
        if (text.startsWith("=")) {
            return " but a formula; open the file in a spreadsheet and save it again";
        }
        return text.matches("#[A-Z/0]++[!?]?") ? " but the error of a formula; mend the formula" : "";
    }
}
