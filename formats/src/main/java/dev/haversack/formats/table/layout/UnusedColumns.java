package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Vocabulary.Phrases;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks whether a column that is not used would change the problem if it were understood. */
final class UnusedColumns {
    private static final Pattern LIMIT_IN_HEADER =
            Pattern.compile("(?i)(?:[<>]=|[≤≥]|\\b(?:max|min|limit)\\b[.:]?)\\h*+\\p{Sc}?(?!20[0-5]\\d\\b)\\d");

    private final Items items;
    private final Header header;
    private final List<Integer> unused;
    private final List<BigDecimal> limits;

    /** The limits are all that are obeyed, from the table and from the options. */
    UnusedColumns(Items items, List<Integer> unused, List<BigDecimal> limits) {
        this.items = items;
        this.header = items.header();
        this.unused = unused;
        this.limits = limits;
    }

    /** The columns that look like rules share one warning. */
    Map<Integer, Certainty> judge() {
        List<Integer> rules = unused.stream().filter(this::isRule).toList();
        Certainty ofRules = Certainty.doubt("The answer does not obey " + header.listed(rules)
                + ". Say what a column means with --quantity, --must, --requires or --excludes, or give --ignore.");
        Map<Integer, Certainty> all = new HashMap<>();
        for (int column : unused) {
            if (rules.contains(column)) {
                all.put(column, ofRules);
            } else if (isLimit(column)) {
                all.put(
                        column,
                        Certainty.doubt(
                                "The column " + quote(header.name(column)) + " looks like a limit, but is not obeyed."
                                        + " Give --quantity if it is the most of each item, --must if it is"
                                        + " the least, --rule if it"
                                        + " limits a total, or else --ignore."));
            } else {
                all.put(column, UnusedText.inColumn(items.rows(), column));
            }
        }
        return all;
    }

    /** A quantity of 1 throughout, or a "mandatory" that is always "no", changes nothing. */
    private boolean isRule(int column) {
        List<String> words = Words.of(header.name(column));
        if (!header.is(column, Vocabulary.RULE) && !Vocabulary.RULE_WORD.isIn(words)) {
            return false;
        }
        List<String> values = items.values(column);
        if (Vocabulary.QUANTITY.isIn(words)) {
            return !values.stream().allMatch(Vocabulary.YES::isCell);
        }
        // Among references to other items, 0 may be the first, and F a name.
        boolean refers = words.stream().anyMatch(word -> word.matches(Phrases.REFERS))
                && items.rows().stream().anyMatch(row -> row.text(column).isEmpty());
        return values.stream()
                .anyMatch(value -> !(Vocabulary.NO.isCell(value) || value.equals("optional"))
                        || (refers && (value.equals("0") || items.references().isName(value))));
    }

    private boolean isLimit(int column) {
        if (LIMIT_IN_HEADER.matcher(header.name(column)).find()) {
            return true;
        }
        Label label = header.label(column);
        List<String> values = items.values(column);
        if (values.size() == 1 && (label.isLimit() || label.kind() == Label.Kind.AIM)) {
            double value = items.notation().estimate(new Cell(0, values.getFirst(), Set.of()));
            boolean obeyed = label.isLimit() && limits.stream().anyMatch(limit -> limit.doubleValue() == value);
            return !obeyed
                    && !(label.subject().isEmpty() && Vocabulary.YES.isCell(values.getFirst()))
                    && values.getFirst().chars().anyMatch(Character::isDigit);
        }
        // With a value for each item, "Budget" is a cost, but "Available" or "Min" bounds the item.
        boolean boundsItem = label.isLimit()
                && (label.subject().isEmpty()
                        || header.named(String.join(" ", label.subject())).stream()
                                .anyMatch(other -> other != column));
        return (boundsItem && !values.stream().allMatch(Vocabulary.YES::isCell))
                || (isNamedAsBound(label) && !items.numbers(column).isEmpty());
    }

    /**
     * Such as "Max exposure", "Exposure cap" or "Share (max)". In "Time (min)" and "Duration min" the word is minutes.
     */
    private static boolean isNamedAsBound(Label label) {
        List<String> all = Words.of(label.text());
        boolean floor =
                (label.kind() == Label.Kind.MINIMUM && !(Vocabulary.MINUTES.isIn(all) && all.indexOf("min") > 0));
        boolean ceiling = Label.hasCeiling(all) || all.contains("allowed") || all.contains("quota");
        return (floor || ceiling) && !label.isBareLimit() && !label.says(Vocabulary.FACT);
    }
}
