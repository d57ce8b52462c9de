package dev.haversack.formats.workbook;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a formula into its pieces, and finds the cells that they refer to. */
final class FormulaTokens {
    enum Kind {
        TEXT,
        FUNCTION,
        REFERENCE,
        NUMBER,
        NAME,
        SIGN
    }

    /** @param sheet that of a reference or a name, or empty */
    record Token(Kind kind, String sheet, String text) {}

    private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?\\d{1,7}";
    private static final String NAME = "[\\p{L}_\\\\][\\p{L}\\p{N}_.]*+";
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+(?:\"(?<TEXT>(?:[^\"]++|\"\")*+)\"|(?<FUNCTION>" + NAME + ")\\("
                    + "|(?:'(?<quoted>(?:[^']++|'')++)'!|(?<plain>[\\p{L}\\p{N}_.]++)!)?"
                    + "(?:(?<REFERENCE>" + CELL + "(?::" + CELL
                    + ")?|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7})(?![\\p{L}\\p{N}_.])"
                    + "|(?<NAME>" + NAME + "))"
                    + "|(?<NUMBER>[\\d.]++(?:[eE][-+]?\\d++)?)|(?<SIGN><=|>=|<>|\\S))");
    private static final Pattern CORNER = Pattern.compile("(?:(\\$?)([A-Za-z]++))?(?:(\\$?)(\\d++))?");

    private FormulaTokens() {}

    static List<Token> of(String formula) {
        return TOKEN.matcher(formula).results().map(FormulaTokens::token).toList();
    }

    private static Token token(MatchResult match) {
        Kind kind = Stream.of(Kind.values())
                .filter(each -> match.group(each.name()) != null)
                .findFirst()
                .orElseThrow();
        String sheet = match.group("quoted") != null
                ? match.group("quoted").replace("''", "'")
                : Objects.requireNonNullElse(match.group("plain"), "");
        String text = match.group(kind.name());
        return new Token(
                kind,
                sheet,
                kind == Kind.TEXT
                        ? text.replace("\"\"", "\"")
                        : kind == Kind.FUNCTION ? text.toUpperCase(Locale.ROOT) : text);
    }

    /**
     * The cells of a reference, in a formula that was copied by so many rows and columns.
     *
     * @param corner where its sheet ends, and with it a whole row or column
     */
    static Area area(String reference, Address corner, int rows, int columns) {
        String[] ends = reference.split(":", -1);
        Address one = end(ends[0], new Address(corner.sheet(), 0, 0), rows, columns);
        Address other = end(ends[ends.length - 1], corner, rows, columns);
        return new Area(
                new Address(corner.sheet(), Math.min(one.row(), other.row()), Math.min(one.column(), other.column())),
                new Address(corner.sheet(), Math.max(one.row(), other.row()), Math.max(one.column(), other.column())));
    }

    private static Address end(String text, Address open, int rows, int columns) {
        MatchResult parts = CORNER.matcher(text).results().findFirst().orElseThrow();
        return new Address(
                open.sheet(),
                parts.group(4) == null
                        ? open.row()
                        : Integer.parseInt(parts.group(4)) - 1 + (parts.group(3).isEmpty() ? rows : 0),
                parts.group(2) == null
                        ? open.column()
                        : Address.columnOf(parts.group(2)) + (parts.group(1).isEmpty() ? columns : 0));
    }
}
