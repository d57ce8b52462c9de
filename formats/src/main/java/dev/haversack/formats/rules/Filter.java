package dev.haversack.formats.rules;

import dev.haversack.formats.text.Vocabulary;
import java.util.List;
import java.util.Optional;

/** Lets through only the items whose cell in a column passes a test against one of the values. */
record Filter(int column, Test test, List<Phrase> values) {
    enum Test {
        IS,
        IS_NOT,
        HAS,
        BELOW,
        AT_MOST,
        AT_LEAST,
        ABOVE;

        static Optional<Test> of(Token token) {
            String sign = token.text();
            return Optional.ofNullable(
                    switch (sign) {
                        case "!=", "≠", "<>" -> IS_NOT;
                        case "<" -> BELOW;
                        case ">" -> ABOVE;
                        case String _ when token.isWord("has") -> HAS;
                        case String _ when Vocabulary.EQUAL.has(sign) -> IS;
                        case String _ when Vocabulary.AT_MOST.has(sign) -> AT_MOST;
                        case String _ when Vocabulary.AT_LEAST.has(sign) -> AT_LEAST;
                        default -> null;
                    });
        }

        boolean comparesNumbers() {
            return this != IS && this != IS_NOT && this != HAS;
        }

        /** Whether a cell passes that compares so with the value. */
        boolean holds(int order) {
            return order < 0
                    ? this == BELOW || this == AT_MOST
                    : order > 0 ? this == ABOVE || this == AT_LEAST : this == AT_MOST || this == AT_LEAST;
        }
    }

    boolean isLike(Filter other) {
        return column == other.column && test == other.test && texts().equals(other.texts());
    }

    private List<String> texts() {
        return values.stream().map(value -> Lookup.folded(value.text())).toList();
    }
}
