package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Percentages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** The warnings about one of the table's own limits. */
    List<String> of(Limit limit, BigDecimal value, String name, boolean upper) {
        List<String> doubts = new ArrayList<>();
        if (limit.value().isPercentage()) {
            share(value, limit.value().line()).ifPresent(doubts::add);
        }
        limit.shortfall(name).ifPresent(doubts::add);
        if (limit.guessed()) {
            doubts.add(limit.described() + " was taken as the " + (upper ? "capacity" : "minimum") + " of "
                    + quote(name) + ". If it is something else, relabel it"
                    + (upper ? ", or give --capacity NAME=VALUE." : "."));
        }
        return doubts;
    }

    /** The warnings about the limits that the options give. */
    List<String> ofGiven() {
        List<String> doubts = new ArrayList<>();
        stated.given().percentages(column).forEach(limit -> share(limit, 0).ifPresent(doubts::add));
        stated.given().range(column).ends().stream()
                .findFirst()
                .flatMap(this::plainOnPercentages)
                .ifPresent(doubts::add);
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
