package dev.haversack.formats.model;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Lines;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of an LP file, one at a time. A keyword counts as one only at the start of a line. */
final class LpLexer {
    enum Kind {
        SECTION,
        LABEL,
        NAME,
        NUMBER,
        SIGN,
        RELATION,
        OTHER,
        END_OF_FILE
    }

    static final Pattern KEYWORD = Pattern.compile(
            "(?i)((max|min)(imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.t\\.|st\\.?|bounds?|bin(ary|aries)?"
                    + "|general\\s+constraints|gen(erals?)?|int(egers?)?|semi(s|-continuous)?|sos"
                    + "|lazy\\s+constraints(\\s+-?\\d\\s*$)?|user\\s+cuts|end)(?=\\s|$)");
    private static final Pattern RELATION = Pattern.compile("<=?|>=?|=[<>=]?");
    private static final String KEYWORD_INITIALS = "mMsSbBgGiIlLuUeE";
    private static final String BLANKS = " \t\f\013";
    private static final String NOT_IN_NAMES = "+-<>=:*^";
    private static final String NO_COLONS =
            "; a colon ends the name of a row, which cannot hold a blank, and has no place in a variable's name";
    private static final String GLPK_CONSTANT = "\\* constant term =";

    private final Lines lines;
    private final Predicate<String> isVariable;
    private String line = "";
    private int position;

    Kind kind = Kind.OTHER;
    String text = "";
    boolean startsLine;

    /** GLPK has no other place for the objective's constant. Empty if no such comment was met. */
    String constantInComment = "";

    LpLexer(Lines lines, Predicate<String> isVariable) {
        this.lines = lines;
        this.isVariable = isVariable;
    }

    /** Gives the current token's text and moves on. */
    String take() {
        String taken = text;
        startsLine = false;
        while (skipBlanks() == line.length()) {
            String next = lines.next();
            if (next == null) {
                kind = Kind.END_OF_FILE;
                text = "";
                startsLine = true;
                return taken;
            }
            int comment = next.indexOf('\\');
            line = comment < 0 ? next : next.substring(0, comment);
            if (comment == 0 && next.startsWith(GLPK_CONSTANT)) {
                constantInComment = next.substring(GLPK_CONSTANT.length())
                        .replace("*\\", "")
                        .strip();
            }
            position = 0;
            startsLine = true;
        }
        scan();
        return taken;
    }

    private int skipBlanks() {
        while (position < line.length() && line.charAt(position) <= ' ') {
            position++;
        }
        return position;
    }

    private void scan() {
        char first = line.charAt(position);
        int nameEnd = nameEnd(position);
        if (nameEnd > position && colonEnd(nameEnd) > 0) {
            acceptLabel(nameEnd);
        } else if (startsLine && KEYWORD_INITIALS.indexOf(first) >= 0 && isKeyword(nameEnd)) {
            accept(Kind.SECTION, endOf(KEYWORD, position));
            text = text.toLowerCase(Locale.ROOT);
        } else if (first == '+' || first == '-') {
            accept(Kind.SIGN, position + 1);
        } else if (first == '<' || first == '>' || first == '=') {
            accept(Kind.RELATION, endOf(RELATION, position));
        } else if (first == '.' || (first >= '0' && first <= '9')) {
            accept(Kind.NUMBER, numberEnd());
        } else if (nameEnd == position || first == '[' || first == ',' || first == ';') {
            accept(Kind.OTHER, position + 1);
        } else {
            accept(Kind.NAME, nameEnd);
        }
    }

    /** A label goes on to its last colon, because PuLP writes a name such as {@code Goal:_value} as it stands. */
    private void acceptLabel(int nameEnd) {
        int end = nameEnd;
        while (isAt(end, ":") && isAt(nameEnd(end + 1), ":")) {
            end = nameEnd(end + 1);
        }
        accept(Kind.LABEL, end);
        position = colonEnd(end);
    }

    /** GLPK and SCIP take {@code int} for a section and CPLEX for a name, so it is a name where it is used as one. */
    private boolean isKeyword(int nameEnd) {
        String word = line.substring(position, nameEnd);
        if (word.equalsIgnoreCase("int")) {
            boolean inSum = kind == Kind.SIGN || kind == Kind.LABEL || isAt(skip(nameEnd, BLANKS), "+-<>=");
            return !inSum && !isVariable.test(word);
        }
        return endOf(KEYWORD, position) > 0;
    }

    /** Inside square brackets, as in {@code pick[a-b]}, a name may hold anything but a blank. */
    private int nameEnd(int from) {
        int end = from;
        for (int depth = 0; end < line.length() && line.charAt(end) > ' '; end++) {
            char character = line.charAt(end);
            depth += character == '[' ? 1 : character == ']' ? -1 : 0;
            if (depth <= 0 && NOT_IN_NAMES.indexOf(character) >= 0) {
                break;
            }
        }
        return end;
    }

    private int colonEnd(int from) {
        int at = skip(from, BLANKS);
        return line.startsWith(":", at) ? at + 1 : -1;
    }

    /** An e that no digit follows starts the name of a variable. */
    private int numberEnd() {
        int end = skip(position, "0123456789.");
        if (!isAt(end, "eE")) {
            return end;
        }
        int digits = isAt(end + 1, "+-") ? end + 2 : end + 1;
        return isAt(digits, "0123456789") ? skip(digits, "0123456789") : end;
    }

    private int skip(int from, String characters) {
        int at = from;
        while (isAt(at, characters)) {
            at++;
        }
        return at;
    }

    private boolean isAt(int at, String characters) {
        return at < line.length() && characters.indexOf(line.charAt(at)) >= 0;
    }

    private int endOf(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(line).region(from, line.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    private void accept(Kind found, int end) {
        kind = found;
        text = line.substring(position, end);
        position = end;
    }

    InputException unexpected(String wanted) {
        if (kind == Kind.END_OF_FILE) {
            return lines.error("expected " + wanted + ", but the file ends; it is cut short or is not an LP file");
        }
        if (line.contains("\033[")) {
            return lines.error("the line holds a terminal's colour codes; save the model without them");
        }
        String hint = switch (text) {
            case "[", "^", "*" -> "; a knapsack has no quadratic terms";
            case "," -> "; write numbers with a decimal point and no separators";
            case ":" -> NO_COLONS;
            case "max", "min", ";" -> "; lp_solve's dialect is not read, so export the model as MPS";
            default -> kind == Kind.LABEL || line.indexOf(':', position) >= 0 ? NO_COLONS : "";
        };
        return lines.error("expected " + wanted + ", but found " + Decimals.quote(text) + hint);
    }
}
