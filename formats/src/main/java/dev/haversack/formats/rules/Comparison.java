package dev.haversack.formats.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rule on totals, with its columns found and its right side moved to the left.
 *
 * @param grouped the terms that are taken over each group of a "per"; all of them, if there is none
 * @param whole the others
 */
record Comparison(List<Sum.Term> grouped, List<Sum.Term> whole, Sum sum, Optional<Total.Per> per) {
    /** A "per" holds for all that stands before it, but the very same total without one is that of all groups. */
    static Comparison of(Rule rule, Columns columns) {
        Sum sum = SumParser.parse(rule.subject(), columns);
        Phrase other = rule.other();
        sum = other == null ? sum : sum.plus(SumParser.parse(other, columns).negated());
        if (sum.isNumber()) {
            // It says which column is nearest.
            sum = Sum.of(new Total(rule.subject(), columns));
        }
        check(sum);
        List<Sum.Term> terms = sum.terms();
        int last = IntStream.range(0, terms.size())
                .filter(k -> terms.get(k).total().per().isPresent())
                .max()
                .orElse(terms.size() - 1);
        Total marked = terms.get(last).total();
        Map<Boolean, List<Sum.Term>> isGrouped = IntStream.range(0, terms.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        k -> k <= last && !isWholeOf(marked, terms.get(k).total()),
                        Collectors.mapping(terms::get, Collectors.toList())));
        return new Comparison(
                isGrouped.getOrDefault(true, List.of()), isGrouped.getOrDefault(false, List.of()), sum, marked.per());
    }

    private static boolean isWholeOf(Total marked, Total total) {
        return marked.per().isPresent() && total.per().isEmpty() && total.isLike(marked);
    }

    private static void check(Sum sum) {
        List<Total> divided =
                sum.totals().filter(total -> total.per().isPresent()).toList();
        for (Total total : divided) {
            if (!total.per().equals(divided.getFirst().per())) {
                throw total.phrase().fault("a rule can have only one 'per' column");
            }
        }
        sum.totals().filter(total -> total.isAverage() && sum.bare().isEmpty()).forEach(total -> {
            throw total.phrase().fault("an average can only be compared with a number, as in 'average rating >= 80'");
        });
    }
}
