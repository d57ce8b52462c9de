package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Durations;
import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses, or warns of, a number that may not mean what it seems to as the limit of one total. */
final class LimitChecks {
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}\\.\\d{3}(?![\\d%eE])");

    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;

    LimitChecks(Draft draft, Columns columns, ColumnValues values) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
    }

    void check(Rule rule, Total total, int[] members) {
        rule.percentages().forEach(limit -> checkShare(limit, total, members));
        if (total.summed().isPresent()) {
            checkPercentages(rule, total.summed().getAsInt());
            checkThousands(rule, total.summed().getAsInt(), members);
            checkMeaning(rule, total, members);
        }
    }

    /** A plain 12 beside 3:45 could be minutes or seconds. */
    void checkDurations(Rule rule, Total total) {
        int parts = total.summed().isEmpty()
                ? 0
                : values.durationParts(total.summed().getAsInt());
        for (Phrase limit : rule.limits()) {
            boolean isDuration = Durations.isOne(limit.text());
            if (isDuration != (parts > 0) && Rule.number(limit).signum() != 0) {
                throw limit.fault(quote(total.typedName()) + (isDuration ? " holds no durations" : " holds durations")
                        + "; write the limit as its cells are written");
            }
            if (isDuration && Durations.hasThreeParts(limit.text()) != (parts == 3)) {
                draft.warn("In the rule " + rule.text().shown() + " and in " + quote(total.typedName())
                        + ", durations of two parts were read as minutes and seconds. For hours, write all three.");
            }
        }
    }

    void checkShare(Phrase limit, Total total, int[] members) {
        int column = total.summed().orElse(-1);
        if (column >= 0 && values.hasPercentages(column)) {
            return;
        }
        try {
            List<BigDecimal> weights = column < 0
                    ? List.of(BigDecimal.ONE)
                    : IntStream.of(members)
                            .mapToObj(item -> values.number(column, item))
                            .toList();
            Percentages.check(Rule.number(limit), column < 0 ? "the count" : nameOf(column), weights)
                    .ifPresent(draft::warn);
        } catch (IllegalArgumentException e) {
            throw limit.fault(String.valueOf(e.getMessage()));
        }
    }

    private void checkPercentages(Rule rule, int column) {
        boolean plain = rule.percentages().isEmpty();
        rule.range().ends().stream()
                .filter(limit -> plain && values.hasPercentages(column) && limit.compareTo(BigDecimal.TWO) > 0)
                .findFirst()
                .ifPresent(limit -> draft.warn(nameOf(column) + " holds percentages, so the rule "
                        + rule.text().shown() + " means " + Decimals.format(limit.movePointRight(2))
                        + "%. If it does not, write " + Decimals.format(limit) + "%."));
    }

    /** In much of the world 20.000 is twenty thousand, which is likelier where no weight has three decimals. */
    private void checkThousands(Rule rule, int column, int[] members) {
        Matcher number = THOUSANDS.matcher(rule.limitsText());
        if (number.find()
                && IntStream.of(members)
                        .allMatch(item ->
                                values.number(column, item).stripTrailingZeros().scale() < 3)) {
            draft.warn("The rule " + rule.text().shown() + " was read with a decimal point in " + number.group()
                    + ". For thousands, write " + number.group().replace(".", "") + ".");
        }
    }

    /** The rule may be in another unit than its column, or be meant for each item. */
    private void checkMeaning(Rule rule, Total total, int[] members) {
        int column = total.summed().orElseThrow();
        LimitedColumn limited = new LimitedColumn(
                columns.names().get(column),
                values.unit(column),
                () -> IntStream.of(members)
                        .mapToObj(item -> values.number(column, item))
                        .toList());
        String subject = "The rule " + rule.text().shown();
        Unit stated = Unit.of(total.typedName()).orCurrencyOf(rule.limitsText());
        for (BigDecimal limit : rule.range().ends()) {
            limited.unitDoubt(subject, stated, limit, "Write the --rule in the column's unit")
                    .ifPresent(draft::warn);
        }
        if (!total.isAverage() && limited.isThresholdOnGrades(rule.range())) {
            draft.warn(limited.notForEach(subject));
        }
    }

    private String nameOf(int column) {
        return quote(columns.names().get(column));
    }
}
