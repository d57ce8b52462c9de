package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a rule limits, such as {@code Salary[Position = RB|WR] per Team}, with its columns found. */
final class Total {
    private static final String COUNT = "count";

    private final Columns columns;
    private final List<Filter> filters = new ArrayList<>();
    private final String typedName;
    private final OptionalInt summed;
    private OptionalInt per = OptionalInt.empty();
    private Phrase rest;

    /** Only the items that have one of the values in the column. */
    record Filter(int column, List<Phrase> values) {}

    Total(Phrase subject, Columns columns) {
        this.columns = columns;
        rest = subject;
        Phrase name = nextName();
        typedName = name.text();
        summed = name.isWord(COUNT) ? OptionalInt.empty() : OptionalInt.of(column(name, List.of(COUNT)));
        while (!rest.isEmpty()) {
            if (rest.token(0).kind() == Token.Kind.OPEN) {
                readFilter();
            } else if (rest.token(0).isWord("per") && per.isEmpty()) {
                rest = rest.from(1);
                per = OptionalInt.of(column(nextName(), List.of()));
            } else {
                throw rest.fault(quote(rest.text()) + " is not expected here; a total may be followed by filters such"
                        + " as [Type = A], and by one 'per COLUMN'");
            }
        }
    }

    /** A name ends at a bracket or at "per", unless those are part of a column's name, as in "Cost per unit". */
    private Phrase nextName() {
        int shortest = rest.indexOf(Total::endsName);
        int end = IntStream.rangeClosed(shortest + 1, rest.size())
                .filter(index -> index == rest.size() || endsName(rest.token(index)))
                .filter(index -> isColumn(rest.part(0, index).text()))
                .max()
                .orElse(shortest);
        Phrase name = rest.part(0, end);
        rest = rest.from(end);
        return name;
    }

    private static boolean endsName(Token token) {
        return token.kind() == Token.Kind.OPEN || token.isWord("per");
    }

    /** A header's units may be left out, but a filter must not pass for units. */
    private boolean isColumn(String text) {
        return columns.named(text).stream()
                .map(column -> Lookup.folded(columns.names().get(column)))
                .anyMatch(name -> name.startsWith(Lookup.folded(text)));
    }

    private void readFilter() {
        int close = rest.indexOf(token -> token.kind() == Token.Kind.CLOSE);
        Phrase inside = rest.part(1, close);
        rest = rest.from(close + 1);
        int sign = inside.indexOf(token -> token.kind() == Token.Kind.SIGN);
        if (sign == inside.size() || !Vocabulary.EQUAL.has(inside.token(sign).text())) {
            throw inside.from(sign == inside.size() ? 0 : sign)
                    .fault("a filter is written [COLUMN = VALUE], or [COLUMN = A|B] for several values");
        }
        Phrase values = inside.from(sign + 1);
        List<Integer> bars = IntStream.range(0, values.size())
                .filter(index -> values.token(index).kind() == Token.Kind.BAR)
                .boxed()
                .toList();
        filters.add(new Filter(column(inside.part(0, sign), List.of()), values.splitAt(bars)));
    }

    private int column(Phrase name, List<String> keywords) {
        if (name.isEmpty()) {
            throw name.fault("the name of a " + columns.noun() + " is missing");
        }
        List<Integer> found = columns.named(name.text());
        if (found.isEmpty()) {
            List<String> known =
                    Stream.concat(columns.names().stream(), keywords.stream()).toList();
            throw name.fault(columns.problem() + " has no " + columns.noun() + " " + quote(name.text())
                    + Nearest.hint(name.text(), known)
                    + (keywords.isEmpty() || Nearest.hasSlip(name.text(), known) ? "" : forms()));
        }
        if (found.size() > 1) {
            throw name.fault(quote(name.text()) + " could be any of "
                    + quoteAll(found.stream().map(columns.names()::get).toList()) + " in " + columns.problem());
        }
        return found.getFirst();
    }

    /** For those who write an item's name, a sum or a function in place of a total. */
    private String forms() {
        return ". A rule limits one " + columns.noun() + " or 'count', and chooses items as in count[name = A|B] <= 1";
    }

    /** The column whose numbers are added up; none for a count. */
    OptionalInt summed() {
        return summed;
    }

    /** That column's name as the rule has it, perhaps with another unit. */
    String typedName() {
        return typedName;
    }

    List<Filter> filters() {
        return filters;
    }

    /** The column for each of whose values the rule holds. */
    OptionalInt per() {
        return per;
    }

    /** Every column that the total speaks of. */
    IntStream columns() {
        return IntStream.concat(
                IntStream.concat(summed.stream(), filters.stream().mapToInt(Filter::column)), per.stream());
    }
}
