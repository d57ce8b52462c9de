package dev.haversack.formats.rules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An objective that is written as a sum of totals, such as {@code NPV - 0.1 * Risk} or {@code count}. */
public final class Goal {
    private static final Pattern ARITHMETIC = Pattern.compile("[*×+\\[]|\\s[-−/]\\s|(?i)^(?:distinct|average)\\s");

    private final Phrase phrase;
    private final Sum sum;
    private final Columns columns;

    /** @throws InputException at the place of a mistake */
    public Goal(String flag, String text, Columns columns) {
        this.columns = columns;
        phrase = Phrase.of(new RuleText(text, flag, 0));
        Rule.refuseSigns(phrase);
        sum = SumParser.parse(phrase, columns);
        if (sum.isNumber()) {
            throw phrase.fault("an objective needs a " + columns.noun() + " or 'count'");
        }
        sum.totals()
                .filter(total -> total.isAverage() || total.per().isPresent())
                .forEach(total -> {
                    throw total.phrase().fault("'average' and 'per' are only for rules");
                });
    }

    /** Whether a text that names no column is more likely a sum than a mistyped name. */
    public static boolean looksLikeSum(String text) {
        return ARITHMETIC.matcher(text).find();
    }

    /** A warning, if a text that names a column could be arithmetic too. */
    public Optional<String> doubt() {
        return sum.doubt();
    }

    public String name() {
        return phrase.rule().name();
    }

    /** The columns whose numbers are added up. */
    public List<Integer> summed() {
        return sum.totals()
                .flatMapToInt(total -> total.summed().stream())
                .distinct()
                .boxed()
                .toList();
    }

    /** The columns whose numbers a filter compares. */
    public List<Integer> compared() {
        return sum.totals().flatMapToInt(Total::compared).distinct().boxed().toList();
    }

    /** Every column that it speaks of. */
    public List<Integer> named() {
        return sum.totals().flatMapToInt(Total::columns).distinct().boxed().toList();
    }

    Linear weigh(Draft draft, ColumnValues values) {
        Filters filters = new Filters(draft, columns, values);
        Weigher weigher = new Weigher(draft, columns, values, filters);
        Linear linear = new Linear();
        sum.terms().forEach(term -> weigher.add(linear, term, filters.passing(term.total())));
        linear.add(sum.constant());
        sum.doubt().ifPresent(draft::warn);
        return linear;
    }
}
