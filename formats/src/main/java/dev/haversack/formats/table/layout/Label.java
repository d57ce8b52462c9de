package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the words at the start of a row say about it.
 *
 * @param words the words outside brackets
 * @param plain whether every word is one of those that people use for limits and totals: "Available capital" and
 *     "Total cost" are plain, while "Budget tool" and "Total Recall" could be items
 */
record Label(String text, Kind kind, List<String> words, boolean plain) {
    enum Kind {
        NAME,
        MAXIMUM,
        MINIMUM,
        EXACT,
        /** Such as "Required": a lower limit, unless it is what a selection requires. */
        NEED,
        /** Such as "Target", which does not say which way it holds. */
        AIM,
        TOTAL,
        /** What a selection uses or leaves. */
        USAGE
    }

    static final Label NONE = of("");

    /** A row's first words, which may be spread over two cells, as in "Resources, available". */
    static Label of(Row row) {
        int column = row.labelColumn();
        Label first = of(row.text(column));
        if (first.kind != Kind.NAME || !first.plain || row.cell(column + 1).isAmount()) {
            return first;
        }
        return of((first.text + " " + row.text(column + 1)).strip());
    }

    static Label of(String text) {
        List<String> words = text.startsWith("'") ? List.of() : Words.of(Words.withoutBrackets(text));
        boolean plain = !words.isEmpty() && words.stream().allMatch(Label::isUsual);
        return new Label(text, words.isEmpty() ? Kind.NAME : kindOf(text, words, plain), words, plain);
    }

    private static Kind kindOf(String text, List<String> words, boolean plain) {
        List<String> all = Words.of(text);
        boolean ceiling = hasCeiling(words);
        if (Vocabulary.USAGE.isIn(all) || (text.startsWith("%") && !ceiling)) {
            return ceiling && Vocabulary.MAX.isIn(words) ? Kind.MAXIMUM : Kind.USAGE;
        }
        // In brackets, "min" may be minutes.
        if (hasFloor(words) || all.contains("minimum")) {
            return ceiling && !words.contains("lower") && !words.contains("limit") && !words.contains("limits")
                    ? Kind.MAXIMUM
                    : Kind.MINIMUM;
        }
        if (Vocabulary.EXACT.isIn(words)) {
            return Kind.EXACT;
        }
        if ((Vocabulary.AIM.isIn(words) || Vocabulary.NEED.isIn(words)) && !ceiling) {
            return isNeed(words, plain) ? Kind.NEED : Kind.AIM;
        }
        if (ceiling
                || isNoMoreOrLess(words, "more")
                || Vocabulary.BUDGET.isIn(words)
                || words.stream().anyMatch(word -> isSupply(word, words))) {
            return Kind.MAXIMUM;
        }
        return Vocabulary.TOTAL.isIn(words) || (plain && Vocabulary.WHOLE.isIn(words)) ? Kind.TOTAL : Kind.NAME;
    }

    static boolean hasCeiling(List<String> words) {
        return words.stream().anyMatch(word -> isCeiling(word, words));
    }

    /** "Floor space" is no floor. */
    private static boolean hasFloor(List<String> words) {
        return words.stream()
                        .anyMatch(word -> Vocabulary.FLOOR.has(word)
                                && (!word.equals("floor") || words.getLast().equals(word)))
                || isNoMoreOrLess(words, "less")
                || isNoMoreOrLess(words, "fewer");
    }

    private static boolean isNoMoreOrLess(List<String> words, String which) {
        return words.containsAll(List.of(which, "than")) && (words.contains("no") || words.contains("not"));
    }

    /** "Total required" and "Capital required" are what the items need, and "Demand forecasting" is one of them. */
    private static boolean isNeed(List<String> words, boolean plain) {
        return (plain
                        || Vocabulary.NEED.has(words.getLast())
                        || words.getFirst().equals("required"))
                && words.stream()
                        .noneMatch(word ->
                                isAmong(word, Vocabulary.MONEY, Vocabulary.AIM, Vocabulary.TOTAL, Vocabulary.SUPPLY));
    }

    private static boolean isCeiling(String word, List<String> words) {
        return switch (word) {
            case "most" -> words.contains("at");
            case "up" -> words.contains("to");
            case "exceed" -> words.contains("not");
            default -> Vocabulary.CEILING.has(word);
        };
    }

    private static boolean isSupply(String word, List<String> words) {
        return Vocabulary.SUPPLY.has(word) && (!word.equals("hand") || words.contains("on"));
    }

    private static boolean isUsual(String word) {
        return isSilent(word)
                || Character.isDigit(word.charAt(0))
                || isAmong(
                        word,
                        Vocabulary.PROFIT,
                        Vocabulary.USAGE,
                        Vocabulary.WHOLE,
                        Vocabulary.MONEY,
                        Vocabulary.RESOURCE,
                        Vocabulary.COUNT);
    }

    /** Whether the word says nothing of which column is meant. */
    private static boolean isSilent(String word) {
        return isAmong(
                word,
                Vocabulary.LABEL_FILLER,
                Vocabulary.CEILING,
                Vocabulary.SUPPLY,
                Vocabulary.FLOOR,
                Vocabulary.EXACT,
                Vocabulary.NEED,
                Vocabulary.AIM,
                Vocabulary.TOTAL);
    }

    private static boolean isAmong(String word, Vocabulary... lists) {
        return Stream.of(lists).anyMatch(list -> list.has(word));
    }

    boolean says(Vocabulary list) {
        return list.isIn(words);
    }

    /** The sense of the limit that the label announces, if it announces one. */
    Optional<Sense> sense() {
        return switch (kind) {
            case MAXIMUM -> Optional.of(Sense.AT_MOST);
            case MINIMUM, NEED -> Optional.of(Sense.AT_LEAST);
            case EXACT -> Optional.of(Sense.EXACTLY);
            case NAME, AIM, TOTAL, USAGE -> Optional.empty();
        };
    }

    boolean isLimit() {
        return sense().isPresent();
    }

    /** Whether the label speaks of a row that is worked out from others. */
    boolean isDerived() {
        return kind == Kind.TOTAL || kind == Kind.USAGE;
    }

    /** Whether the label has a word for a total, and not just one such as "all" or "portfolio". */
    boolean saysTotal() {
        return kind == Kind.TOTAL && Vocabulary.TOTAL.isIn(words);
    }

    /** Whether the label, if it is a limit's, says no more than "Limits" does. */
    boolean isBareLimit() {
        return isLimit() && subject().isEmpty();
    }

    /** The words that say what is limited: "staff" in "Staff available". */
    List<String> subject() {
        return words.stream().filter(word -> !isSilent(word)).toList();
    }

    /** The last word says what a thing is: a "Marketing budget" is a budget, and a "Budget tool" a tool. */
    boolean endsAsLimit() {
        List<String> lettered = words.stream()
                .filter(word -> !Character.isDigit(word.charAt(0)) && !Vocabulary.LABEL_FILLER.has(word))
                .toList();
        return !lettered.isEmpty()
                && isAmong(
                        lettered.getLast(),
                        Vocabulary.CEILING,
                        Vocabulary.SUPPLY,
                        Vocabulary.BUDGET,
                        Vocabulary.FLOOR,
                        Vocabulary.NEED);
    }

    /** The label without its word for a total: "north" from "North Total". */
    String group() {
        return String.join(
                "", words.stream().filter(word -> !Vocabulary.TOTAL.has(word)).toList());
    }
}
