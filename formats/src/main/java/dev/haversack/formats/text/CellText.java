package dev.haversack.formats.text;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a user's text from running as a formula when a spreadsheet opens a CSV file. */
public final class CellText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private CellText() {}

    /** Puts an apostrophe before text that could start a formula. */
    public static String guard(String text) {
        return isRisky(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard} exactly. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && isRisky(cell) ? cell.substring(1) : cell;
    }

    /** Replaces the escapes that a workbook has for what XML cannot hold, such as _x000D_. */
    public static String decode(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))))
                : text;
    }

    private static boolean isRisky(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length() && "=+-@\t\r\n".indexOf(text.charAt(start)) >= 0;
    }
}
