package dev.haversack.formats.rules;

import dev.haversack.formats.InputException;

/**
 * A rule as it was typed, and where.
 *
 * @param origin the file of rules, or the flag
 * @param line from 1, or 0 for a flag
 */
record RuleText(String text, String origin, long line) {
    private static final int LONGEST_SHOWN = 100;

    /** The offset counts the characters of the text from 0. */
    InputException fault(int offset, String reason) {
        return new InputException(origin, line, "at character " + (offset + 1) + " of " + shown() + ": " + reason);
    }

    String shown() {
        String name = name();
        return "'" + (name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name) + "'";
    }

    /** What its constraint is called. */
    String name() {
        return text.strip();
    }
}
