package dev.haversack.formats.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the column that a limit speaks of when it does not stand in that column. */
final class LimitTargets {
    private static final Set<String> TAKEN = Term.words("selected chosen taken picked funded");

    private final Body body;
    private final Header header;
    private final List<Integer> candidates;

    /** @param guessed whether another column could have been meant */
    record Match(int column, boolean guessed) {}

    /** The columns that hold limits themselves are left out. */
    LimitTargets(Body body, Collection<Integer> excluded) {
        this.body = body;
        header = body.header();
        List<Integer> numeric = header.columns().stream()
                .filter(column -> column != body.profitColumn() && !excluded.contains(column))
                .filter(column -> Stream.of(Term.NAME, Term.IDENTIFIER).noneMatch(term -> header.is(column, term)))
                .filter(body::isNumeric)
                .toList();
        candidates = numeric.stream()
                .filter(column -> numeric.size() == 1 || !NameColumn.isNumbering(body, column))
                .toList();
    }

    /** The columns of numbers that a limit could be on. */
    List<Integer> candidates() {
        return candidates;
    }

    /** The column that the label names: "Staff hours" for "Hours available". */
    Optional<Integer> named(Label label) {
        List<String> subject = label.subject();
        List<String> specific =
                subject.stream().filter(word -> !Label.isMoney(word)).toList();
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
                && subject.stream().allMatch(Label::isMoney)
                && candidates.stream().noneMatch(this::isMoney);
        return body.minimises() && (hasWords(body.profitColumn(), subject) || (budget && isMoney(body.profitColumn())));
    }

    /** Such as "Max projects", or "Max sites" where the first column is "Site", but not "Max projects per year". */
    boolean counts(Label label) {
        String things = Term.key(header.name(header.row().first())) + "s";
        List<String> subject =
                label.subject().stream().filter(word -> !TAKEN.contains(word)).toList();
        return !subject.isEmpty()
                && subject.stream().allMatch(word -> Label.COUNTS.contains(word) || word.equals(things))
                && !Label.has(Term.wordsOf(label.text()), Set.of("per", "each", "annual", "yearly", "monthly"));
    }

    private Optional<Match> likeliest(Label label) {
        List<String> subject = label.subject();
        if (!label.isLimit()
                || !(label.plain() || label.endsAsLimit())
                || Label.has(subject, Label.RESOURCES)
                || Label.has(subject, Label.COUNTS)
                || subject.stream().anyMatch(Term.PROFIT::has)) {
            return Optional.empty();
        }
        boolean money = subject.stream().anyMatch(Label::isMoney);
        Optional<Integer> sure = money ? only(this::isMoney) : only(_ -> true).or(() -> only(this::mayBeWeights));
        return sure.map(column -> new Match(column, !label.plain()))
                .or(() -> only(column -> candidates.size() == 1 || header.is(column, Term.WEIGHT))
                        .map(column -> new Match(column, true)));
    }

    private boolean mayBeWeights(int column) {
        return RuleColumn.byHeader(header, column).stream().allMatch(RuleColumn::guessed);
    }

    private boolean isMoney(int column) {
        return Term.wordsOf(header.name(column)).stream().anyMatch(Label::isMoney);
    }

    private boolean hasWords(int column, List<String> words) {
        return !words.isEmpty() && Term.wordsOf(header.name(column)).containsAll(words);
    }

    private Optional<Integer> only(Predicate<Integer> test) {
        List<Integer> found = candidates.stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }
}
