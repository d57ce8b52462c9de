package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary.Phrases;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which way a limit holds, and how a cell says so: "<= 100", "max 100", "100 max", or a sign alone. */
enum Sense {
    AT_MOST(Phrases.AT_MOST),
    BELOW(Phrases.BELOW),
    AT_LEAST(Phrases.AT_LEAST),
    ABOVE(Phrases.ABOVE),
    EXACTLY(Phrases.EXACTLY);

    private static final Pattern MOST_AFTER = after(Phrases.OR_LESS);

    private static final Pattern LEAST_AFTER = after(Phrases.OR_MORE);
    private static final int LONGEST = 60;

    private final Pattern before;

    Sense(String signs) {
        before = Pattern.compile("(?i)'?(?:" + signs + "):?\\h*+(.*)");
    }

    private static Pattern after(String words) {
        return Pattern.compile("(?i)(.+?)\\h*+\\(?(?:" + words + ")\\)?");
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

    /** The column of the number in a row such as "Total weight, 3, <=, 15" or "Cost, <=, 15", or -1. */
    static int valueAfterSign(Row row) {
        int label = row.labelColumn();
        return IntStream.of(label + 2, label + 3)
                .filter(column ->
                        label >= 0 && column == row.last() && row.cell(column).isAmount())
                .filter(column -> ofSign(row.cell(column - 1)).isPresent())
                .findFirst()
                .orElse(-1);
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
