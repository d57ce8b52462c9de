package dev.haversack.formats.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the column that a limit speaks of when it does not stand in that column. */
final class Subjects {
    private final Header header;
    private final List<Integer> candidates;

    /** @param guessed whether another column could have been meant */
    record Match(int column, boolean guessed) {}

    /** The columns that hold limits themselves are left out. */
    Subjects(Body body, Collection<Integer> excluded) {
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
        return named(label).map(column -> new Match(column, false)).or(() -> likeliest(label));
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
        Optional<Integer> sure = money ? only(this::isMoney) : only(_ -> true);
        return sure.map(column -> new Match(column, !label.plain()))
                .or(() -> only(column -> candidates.size() == 1 || header.is(column, Term.WEIGHT))
                        .map(column -> new Match(column, true)));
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
