package dev.haversack.formats.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One piece of a rule.
 *
 * @param text without its quotes, if it has any
 * @param start where it starts in the rule, from 0
 * @param end where it ends, exclusive
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        WORD,
        QUOTED,
        SIGN,
        OPEN,
        CLOSE,
        BAR,
        /** Only {@link #atOperators} makes these. */
        OPERATOR
    }

    private static final String SIGNS = "<>=≤≥≦≧⩽⩾≠";
    private static final String OPERATORS = "+-−*×/()";
    private static final Pattern PIECE = Pattern.compile("[\\d.]++[eE][-+]\\d++|[-+−*×/()]|[^-+−*×/()]++");
    private static final String OPENING_QUOTES = "\"'“‘„";
    private static final String CLOSING_QUOTES = "\"'”’“";

    /** In a file, a # that starts the line, or any word but one such as #3, starts a comment. */
    static List<Token> allOf(RuleText rule) {
        List<Token> tokens = new ArrayList<>();
        String text = rule.text();
        int at = 0;
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                at++;
            } else if (rule.line() > 0 && text.charAt(at) == '#' && (tokens.isEmpty() || !isDigit(text, at + 1))) {
                break;
            } else {
                tokens.add(next(rule, at));
                at = tokens.getLast().end;
            }
        }
        return tokens;
    }

    private static Token next(RuleText rule, int start) {
        String text = rule.text();
        int quote = OPENING_QUOTES.indexOf(text.charAt(start));
        if (quote >= 0) {
            String closing = CLOSING_QUOTES.substring(quote, quote + 1);
            int end = closingQuote(text, start, closing);
            if (end >= 0) {
                String inner = text.substring(start + 1, end).replace(closing + closing, closing);
                return new Token(Kind.QUOTED, inner, start, end + 1);
            }
            // A lone apostrophe may be part of a name.
            if (!closing.equals("'")) {
                throw rule.fault(start, "this quote is never closed");
            }
        }
        Kind kind = kindAt(text, start);
        int end = start + 1;
        while ((kind == Kind.WORD || kind == Kind.SIGN)
                && end < text.length()
                && !isSpace(text.charAt(end))
                && kindAt(text, end) == kind) {
            end++;
        }
        return new Token(kind, text.substring(start, end), start, end);
    }

    /** A doubled quote stands for one. */
    private static int closingQuote(String text, int start, String quote) {
        int end = text.indexOf(quote, start + 1);
        while (end >= 0 && text.startsWith(quote, end + 1)) {
            end = text.indexOf(quote, end + 2);
        }
        return end;
    }

    private static Kind kindAt(String text, int at) {
        return switch (text.charAt(at)) {
            case '[' -> Kind.OPEN;
            case ']' -> Kind.CLOSE;
            case '|' -> Kind.BAR;
            default -> SIGNS.indexOf(text.charAt(at)) >= 0 || text.startsWith("!=", at) ? Kind.SIGN : Kind.WORD;
        };
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && Character.isDigit(text.charAt(at));
    }

    boolean isWord(String word) {
        return kind == Kind.WORD && text.equalsIgnoreCase(word);
    }

    /** A word, cut into its operators and what stands between them. */
    List<Token> atOperators() {
        if (kind != Kind.WORD) {
            return List.of(this);
        }
        return PIECE.matcher(text)
                .results()
                .map(piece -> new Token(
                        isOperator(piece.group().charAt(0)) ? Kind.OPERATOR : Kind.WORD,
                        piece.group(),
                        start + piece.start(),
                        start + piece.end()))
                .toList();
    }

    static boolean isOperator(int character) {
        return OPERATORS.indexOf(character) >= 0;
    }
}
