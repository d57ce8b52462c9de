package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.rules.LimitedColumn;
import dev.haversack.formats.rules.Percentages;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks whether a limit that counts may mean something other than what is obeyed. */
final class LimitDoubts {
    private final int column;
    private final StatedLimits stated;
    private final Items items;
    private final Header header;

    LimitDoubts(int column, StatedLimits stated, Items items) {
        this.column = column;
        this.stated = stated;
        this.items = items;
        this.header = items.header();
    }

    /** The warnings about one of the table's own limits, as the upper or the lower one. */
    List<String> of(Limit limit, BigDecimal value, String name, boolean upper) {
        List<String> doubts = new ArrayList<>();
        if (limit.value().isPercentage()) {
            share(value, limit.value().line()).ifPresent(doubts::add);
        }
        limit.shortfall(name).ifPresent(doubts::add);
        onWrongColumn(limit, name, upper).ifPresent(doubts::add);
        if (column != Limit.COUNT) {
            inAnotherUnit(limit, value, upper).ifPresent(doubts::add);
            forEachItem(limit, upper ? new Interval(null, value) : new Interval(value, null))
                    .ifPresent(doubts::add);
        }
        return doubts;
    }

    private Optional<String> onWrongColumn(Limit limit, String name, boolean upper) {
        String taken =
                limit.described() + " was taken as the " + (upper ? "capacity" : "minimum") + " of " + quote(name);
        if (limit.guessed()) {
            return Optional.of(taken + ". If it is something else, relabel it"
                    + (upper ? ", or give --capacity NAME=VALUE." : "."));
        }
        String remedy = ". To be sure, put the name of its column in its label, or delete it and give "
                + (upper ? "--capacity NAME=VALUE." : "--rule TEXT.");
        return column == Limit.COUNT
                ? Optional.empty()
                : ColumnMatch.doubt(limit, items).map(why -> taken + why + remedy);
    }

    private Optional<String> inAnotherUnit(Limit limit, BigDecimal value, boolean upper) {
        LimitedColumn limited = limited();
        Unit unit = limit.statedUnit();
        // The "k$" in the label of a whole row is not meant for a column of staff.
        boolean forOtherColumns = limit.tie() == Limit.Tie.ROW
                && unit.power().isPresent()
                && limited.unit().power().isEmpty()
                && !Resource.of(header.label(column)).contains(Resource.MONEY);
        String remedy = "Write it in the column's unit" + (upper ? ", or give --capacity NAME=VALUE" : "");
        return forOtherColumns ? Optional.empty() : limited.unitDoubt(limit.described(), unit, value, remedy);
    }

    private Optional<String> forEachItem(Limit limit, Interval range) {
        Label label = limit.label();
        Label name = header.label(column);
        boolean ofRates = name.says(Vocabulary.RATE)
                || (label.says(Vocabulary.AVERAGE) && !name.says(Vocabulary.AVERAGE))
                || limited().isThresholdOnGrades(range);
        if (!saysEach(label) && (label.says(Vocabulary.TOTAL) || !(ofRates || speaksOfOneItem(label)))) {
            return Optional.empty();
        }
        return Optional.of(
                limited().notForEach(limit.described()) + " If the total is meant, label it as in 'Max total cost'.");
    }

    /**
     * Such as "Max cost per project" or "Limit (each)". "Hours per week" is a total, unless a column gives the week.
     */
    private boolean saysEach(Label label) {
        List<String> words = Words.of(label.text());
        return Vocabulary.SINGLY.isIn(words)
                || IntStream.range(0, words.size())
                        .filter(k -> Vocabulary.EACH.has(words.get(k)))
                        .mapToObj(k -> k + 1 < words.size() ? words.get(k + 1) : "")
                        .anyMatch(noun -> !Vocabulary.PERIOD.has(noun)
                                || !header.named(noun).isEmpty());
    }

    /** Such as "Max item weight" for "Weight", or "Max site cost" where the items are sites. */
    private boolean speaksOfOneItem(Label label) {
        String thing = Words.key(header.row().text(items.main().names()));
        return (label.says(Vocabulary.MAX) || label.says(Vocabulary.FLOOR))
                && !label.says(Vocabulary.BUDGET)
                && label.words().stream()
                        .filter(word -> Vocabulary.ONE_ITEM.has(word) || word.equals(thing))
                        .anyMatch(word -> !header.label(column).words().contains(word));
    }

    private LimitedColumn limited() {
        return new LimitedColumn(
                header.name(column), header.unit(column, items.units(), items.rows()), () -> items.numbers(column));
    }

    /** The warnings about the limits that the options give. */
    List<String> ofGiven() {
        List<String> doubts = new ArrayList<>();
        GivenLimits given = stated.given();
        given.percentages(column).forEach(limit -> share(limit, 0).ifPresent(doubts::add));
        List<BigDecimal> ends = given.range(column).ends();
        ends.stream().findFirst().flatMap(this::plainOnPercentages).ifPresent(doubts::add);
        for (BigDecimal limit : ends) {
            LimitedColumn limited = limited();
            String subject = "The limit " + Decimals.format(limit) + " that was given";
            limited.unitDoubt(
                            subject,
                            given.unit(column),
                            limit,
                            "Give --capacity in the column's unit, and under its whole name")
                    .ifPresent(doubts::add);
            if (limited.isThresholdOnGrades(given.range(column))) {
                doubts.add(limited.notForEach(subject));
            }
        }
        return doubts;
    }

    private boolean holdsPercentages() {
        return items.rows().stream().anyMatch(item -> item.cell(column).isPercentage());
    }

    /** Judges a limit that is written as a percentage. Its line is 0 if it comes from the file of capacities. */
    private Optional<String> share(BigDecimal limit, long line) {
        if (holdsPercentages()) {
            return Optional.empty();
        }
        try {
            return column == Limit.COUNT
                    ? Percentages.check(limit, "the count", List.of(BigDecimal.ONE))
                    : Percentages.check(limit, quote(header.name(column)), items.numbers(column));
        } catch (IllegalArgumentException e) {
            throw header.grid().error(line, (line == 0 ? "--capacities: " : "") + e.getMessage());
        }
    }

    /** On a column of percentages, a capacity of 100 is 10,000%. */
    private Optional<String> plainOnPercentages(BigDecimal capacity) {
        if (capacity.compareTo(BigDecimal.TWO) <= 0 || !holdsPercentages()) {
            return Optional.empty();
        }
        BigDecimal total = items.numbers(column).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (capacity.compareTo(total.min(BigDecimal.TEN)) < 0) {
            return Optional.empty();
        }
        return Optional.of(quote(header.name(column)) + " holds percentages, so its capacity of "
                + capacity.toPlainString()
                + " means " + capacity.movePointRight(2).toPlainString() + "%. For " + capacity.toPlainString()
                + "%, give " + capacity.movePointLeft(2).stripTrailingZeros().toPlainString() + ".");
    }
}
