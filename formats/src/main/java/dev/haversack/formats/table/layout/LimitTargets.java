package dev.haversack.formats.table.layout;

import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the column that a limit speaks of when it does not stand in that column. */
final class LimitTargets {

    private final Body body;
    private final Header header;
    private final List<Integer> candidates;

    /** @param guessed whether another column could have been meant */
    record Match(int column, boolean guessed) {}

    private LimitTargets(Body body, List<Integer> candidates) {
        this.body = body;
        this.header = body.header();
        this.candidates = candidates;
    }

    /** The columns that hold limits themselves are left out. */
    static LimitTargets of(Body body, Collection<Integer> excluded) {
        Header header = body.header();
        List<Integer> numeric = header.columns().stream()
                .filter(column -> column != body.profitColumn() && !excluded.contains(column))
                .filter(column -> !header.is(column, Vocabulary.NAME) && !header.is(column, Vocabulary.IDENTIFIER))
                .filter(body::isNumeric)
                .toList();
        return new LimitTargets(
                body,
                numeric.stream()
                        .filter(column -> numeric.size() == 1 || !NameColumn.isNumbering(body, column))
                        .toList());
    }

    /** The columns of numbers that a limit could be on. */
    List<Integer> candidates() {
        return candidates;
    }

    /** The column that the label names: "Staff hours" for "Hours available". */
    Optional<Integer> named(Label label) {
        List<String> subject = label.subject();
        List<String> specific =
                subject.stream().filter(word -> !Vocabulary.MONEY.has(word)).toList();
        return only(header.named(label.text())::contains)
                .or(() -> only(header.named(String.join(" ", subject))::contains))
                .or(() -> only(column -> hasWords(column, subject)))
                .or(() -> only(column -> hasWords(column, specific)));
    }

    /** The column that the label names or, if it is as vague as "Budget", the likeliest one. */
    Optional<Match> find(Label label) {
        return stated(label).map(column -> new Match(column, false)).or(() -> likeliest(label));
    }

    /** What the label leaves no doubt of: a column, the cost that is minimised, or {@link Limit#COUNT}. */
    Optional<Integer> stated(Label label) {
        return named(label)
                .or(() -> Optional.of(body.profitColumn()).filter(_ -> isOnCost(label)))
                .or(() -> Optional.of(Limit.COUNT).filter(_ -> counts(label)));
    }

    private boolean isOnCost(Label label) {
        List<String> subject = label.subject();
        boolean budget = label.plain()
                && !subject.isEmpty()
                && subject.stream().allMatch(Vocabulary.MONEY::has)
                && candidates.stream().noneMatch(this::isMoney);
        return body.objective().mayHaveLimit()
                && (hasWords(body.profitColumn(), subject) || (budget && isMoney(body.profitColumn())));
    }

    /** Such as "Max projects", or "Max sites" where the first column is "Site", but not "Max projects per year". */
    boolean counts(Label label) {
        String things = Words.key(header.name(header.row().first())) + "s";
        List<String> subject = label.subject().stream()
                .filter(word -> !Vocabulary.TAKEN.has(word))
                .toList();
        return !subject.isEmpty()
                && subject.stream().allMatch(word -> Vocabulary.COUNT.has(word) || word.equals(things))
                && !Vocabulary.RECURRING.isIn(Words.of(label.text()));
    }

    private Optional<Match> likeliest(Label label) {
        List<String> subject = label.subject();
        if (!label.isLimit()
                || !(label.plain() || label.endsAsLimit())
                || Vocabulary.RESOURCE.isIn(subject)
                || Vocabulary.COUNT.isIn(subject)
                || Vocabulary.PROFIT.isIn(subject)) {
            return Optional.empty();
        }
        boolean money = Vocabulary.MONEY.isIn(subject);
        Optional<Integer> sure = money ? only(this::isMoney) : only(_ -> true).or(() -> only(this::mayBeWeights));
        return sure.map(column -> new Match(column, !label.plain()))
                .or(() -> only(column -> candidates.size() == 1 || header.is(column, Vocabulary.WEIGHT))
                        .map(column -> new Match(column, true)));
    }

    boolean mayBeWeights(int column) {
        return RuleColumn.byHeader(header, column).stream().allMatch(RuleColumn::guessed);
    }

    private boolean isMoney(int column) {
        return Vocabulary.MONEY.isIn(Words.of(header.name(column)));
    }

    private boolean hasWords(int column, List<String> words) {
        return !words.isEmpty() && Words.of(header.name(column)).containsAll(words);
    }

    private Optional<Integer> only(Predicate<Integer> test) {
        List<Integer> found = candidates.stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }
}
