package dev.haversack.formats.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which way a limit holds, and how a cell says so: "<= 100", "max 100", "100 max", or a sign alone. */
enum Sense {
    AT_MOST("<=|=<|≤|≦|⩽|max(?:imum)?\\.?|at most|up to|no more than|not more than|limit|cap"),
    BELOW("<|under|below|less than"),
    AT_LEAST(">=|=>|≥|≧|⩾|min(?:imum)?\\.?|at least|not? (?:less|fewer) than"),
    ABOVE(">|more than"),
    EXACTLY("==?|exactly");

    /** After a number, "min" is minutes. */
    private static final Pattern MOST_AFTER = Pattern.compile("(?i)(.+?)\\h*+\\(?(?:max(?:imum)?\\.?|or less)\\)?");

    private static final Pattern LEAST_AFTER = Pattern.compile("(?i)(.+?)\\h*+\\(?(?:minimum|or more)\\)?");
    private static final int LONGEST = 60;

    private final Pattern before;

    Sense(String signs) {
        before = Pattern.compile("(?i)'?(?:" + signs + "):?\\h*+(.*)");
    }

    boolean limitsAbove() {
        return this != AT_LEAST && this != ABOVE;
    }

    boolean limitsBelow() {
        return this != AT_MOST && this != BELOW;
    }

    /** A cell without its sign. */
    record Signed(Sense sense, Cell value) {}

    /** The sense of a cell that holds nothing but a sign. */
    static Optional<Sense> ofSign(Cell cell) {
        // A word alone, such as "max", is a label.
        return cell.text().length() > 3 || cell.text().chars().anyMatch(Character::isLetterOrDigit)
                ? Optional.empty()
                : ofSignOrWord(cell);
    }

    /** The same, where the sign may be a word such as "max" or "at least". */
    static Optional<Sense> ofSignOrWord(Cell cell) {
        return split(cell).filter(signed -> signed.value().isEmpty()).map(Signed::sense);
    }

    /** The parts of a cell that holds a sign and a number. */
    static Optional<Signed> ofLimit(Cell cell) {
        return split(cell).filter(signed -> signed.value().isAmount());
    }

    private static Optional<Signed> split(Cell cell) {
        if (cell.isEmpty() || cell.text().length() > LONGEST) {
            return Optional.empty();
        }
        for (Sense sense : values()) {
            Optional<Signed> signed = sense.match(sense.before, cell);
            if (signed.isPresent()) {
                return signed;
            }
        }
        return AT_MOST.match(MOST_AFTER, cell).or(() -> AT_LEAST.match(LEAST_AFTER, cell));
    }

    private Optional<Signed> match(Pattern pattern, Cell cell) {
        Matcher parts = pattern.matcher(cell.text());
        return parts.matches() ? Optional.of(new Signed(this, cell.withText(parts.group(1)))) : Optional.empty();
    }
}
