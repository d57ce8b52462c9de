package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out what each item adds to a total. */
final class Weigher {
    private final Draft draft;
    private final Columns columns;
    private final ColumnValues values;
    private final Filters filters;

    Weigher(Draft draft, Columns columns, ColumnValues values, Filters filters) {
        this.draft = draft;
        this.columns = columns;
        this.values = values;
        this.filters = filters;
    }

    /** Adds a term, over these items alone. */
    void add(Linear linear, Sum.Term term, int[] members) {
        Total total = term.total();
        if (total.distinct().isPresent()) {
            addDistinct(linear, term, members);
        } else {
            for (int item : members) {
                linear.add(item, weight(total, item).multiply(term.factor()));
            }
        }
    }

    /** Continuous variables are not counted. */
    BigDecimal weight(Total total, int item) {
        if (total.summed().isEmpty()) {
            return draft.isContinuous(item) ? BigDecimal.ZERO : BigDecimal.ONE;
        }
        try {
            return values.number(total.summed().getAsInt(), item);
        } catch (IllegalArgumentException e) {
            throw total.phrase().fault(String.valueOf(e.getMessage()));
        }
    }

    /** Each value counts through an indicator, which is 1 if any item with that value is taken. */
    private void addDistinct(Linear linear, Sum.Term term, int[] members) {
        Phrase phrase = term.total().phrase();
        int column = term.total().distinct().orElseThrow();
        Lookup lookup = filters.lookup(column);
        lookup.firstList()
                .ifPresent(list -> draft.warn(quote(phrase.text()) + " takes " + quote(list) + " in "
                        + quote(columns.names().get(column))
                        + " as one value, not as a list. To count each, give it a row of its own."));
        Map<Integer, List<Integer>> byValue = IntStream.of(members)
                .filter(item -> !lookup.text(item).isBlank())
                .boxed()
                .collect(Collectors.groupingBy(lookup::firstAlike, TreeMap::new, Collectors.toList()));
        try {
            byValue.forEach((first, items) -> linear.add(
                    draft.indicator("any " + columns.names().get(column) + " = " + lookup.text(first), items),
                    term.factor()));
        } catch (IllegalArgumentException e) {
            throw phrase.fault(String.valueOf(e.getMessage()));
        }
    }
}
