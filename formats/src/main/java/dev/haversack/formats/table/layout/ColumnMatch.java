package dev.haversack.formats.table.layout;

import dev.haversack.formats.text.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks whether a limit's label bears out the column that it was put on, by its position or by part of a name. */
final class ColumnMatch {
    private final Header header;
    private final Label label;
    private final int column;
    /** The other columns that could hold weights. */
    private final List<Integer> others;
    /** Those of them that have no limit, and so may be waiting for this one. */
    private final List<Integer> free;

    private ColumnMatch(Header header, Limit limit, List<Integer> others, List<Integer> free) {
        this.header = header;
        this.label = limit.label();
        this.column = limit.column();
        this.others = others;
        this.free = free;
    }

    /** Why the limit may be meant for another column, as the end of a sentence. */
    static Optional<String> doubt(Limit limit, Items items) {
        List<String> subject = limit.label().subject();
        boolean named = subject.equals(items.header().label(limit.column()).subject());
        if (limit.tie() == Limit.Tie.ROW || (subject.isEmpty() ? limit.tie() == Limit.Tie.LABEL : named)) {
            return Optional.empty();
        }
        Body body = items.body();
        LimitTargets targets = LimitTargets.of(body, items.main().holders());
        List<Integer> others = targets.candidates().stream()
                .filter(other -> other != limit.column()
                        && other != items.main().names()
                        && targets.mayBeWeights(other)
                        && !body.holdsChoices(other))
                .toList();
        Set<Integer> taken = Set.copyOf(items.main().numbers());
        ColumnMatch match = new ColumnMatch(
                body.header(),
                limit,
                others,
                others.stream().filter(other -> !taken.contains(other)).toList());
        if (limit.tie().isLone() && !match.sharesWord(limit.column())) {
            return Optional.of(" only because it stands in that column")
                    .filter(_ -> match.isAstray(limit.tie()) || match.isOfAnotherYear());
        }
        return Optional.of(", though the names match only in part")
                .filter(_ -> match.isPartial() || match.isOfAnotherYear());
    }

    /** For a lone number under a header that has none of its label's words. */
    private boolean isAstray(Limit.Tie tie) {
        boolean byChance = tie == Limit.Tie.AFTER_LABEL;
        if (words(label).isEmpty()) {
            // "Capacity" is that of the weights or costs, if there are any.
            return byChance
                    && !header.is(column, Vocabulary.WEIGHT)
                    && free.stream().anyMatch(other -> header.is(other, Vocabulary.WEIGHT));
        }
        boolean fitsAnother = free.stream().anyMatch(this::fits);
        if (fits(column)) {
            return byChance && fitsAnother;
        }
        if (byChance) {
            return !others.isEmpty() || isOfAnotherKind();
        }
        // Such as "Crew available", put under the costs.
        boolean onMoney = Resource.of(header.label(column)).contains(Resource.MONEY);
        return fitsAnother || (onMoney && (isOfAnotherKind() || (label.says(Vocabulary.SUPPLY) && !free.isEmpty())));
    }

    /** Such as "Staff available" for "Staff cost", or "Max cost" for "Running cost" beside "Investment". */
    private boolean isPartial() {
        boolean sameWords = words(label).equals(words(header.label(column)));
        return sharesWord(column)
                && !sameWords
                && (isOfAnotherKind() || free.stream().anyMatch(other -> fits(other) && !sharesWord(other)));
    }

    /** A budget may be of anything, where there is nothing else. */
    private boolean isOfAnotherKind() {
        Set<Resource> said = Resource.of(label);
        Set<Resource> held = Resource.of(header.label(column));
        return !said.isEmpty()
                && !held.isEmpty()
                && Collections.disjoint(said, held)
                && !(label.says(Vocabulary.BUDGET) && others.isEmpty());
    }

    /** Such as "Budget 2028" for "Cost 2027". "FY27" may be that year, and "Year 1" any. */
    private boolean isOfAnotherYear() {
        List<String> said = numbers(label);
        List<String> held = numbers(header.label(column));
        return said.stream().anyMatch(one -> held.stream().anyMatch(other -> one.length() == other.length()))
                && Collections.disjoint(said, held);
    }

    private boolean fits(int some) {
        return sharesWord(some) || !Collections.disjoint(Resource.of(label), Resource.of(header.label(some)));
    }

    private boolean sharesWord(int some) {
        return !Collections.disjoint(words(label), words(header.label(some)));
    }

    /** The words that say what is meant, without the endings of plurals. */
    private static Set<String> words(Label label) {
        return label.subject().stream()
                .filter(word -> !Character.isDigit(word.charAt(0)))
                .map(word -> word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                .collect(Collectors.toSet());
    }

    private static List<String> numbers(Label label) {
        return label.words().stream()
                .filter(word -> Character.isDigit(word.charAt(0)))
                .toList();
    }
}
