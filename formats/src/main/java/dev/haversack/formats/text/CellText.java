package dev.haversack.formats.text;

/** Keeps a user's text from running as a formula when a spreadsheet opens a CSV file. */
public final class CellText {
    private CellText() {}

    /** Puts an apostrophe before text that could start a formula. */
    public static String guard(String text) {
        return isRisky(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard} exactly. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && isRisky(cell) ? cell.substring(1) : cell;
    }

    private static boolean isRisky(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length() && "=+-@\t\r\n".indexOf(text.charAt(start)) >= 0;
    }
}
