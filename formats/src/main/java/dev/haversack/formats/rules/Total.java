package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.InputException;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a rule limits, such as {@code Salary[Position = RB|WR] per Team}, with its columns found. */
final class Total {
    private static final String COUNT = "count";

    private final Phrase phrase;
    private final Columns columns;
    private final List<Filter> filters = new ArrayList<>();
    private final String typedName;
    private final boolean average;
    private final OptionalInt summed;
    private final OptionalInt distinct;
    private Optional<Per> per = Optional.empty();
    private boolean spellsItsOperators = true;
    private Phrase rest;

    /** The column for each of whose values the rule holds. With {@code each}, its cells are lists of values. */
    record Per(int column, boolean each) {}

    Total(Phrase subject, Columns columns) {
        this.columns = columns;
        phrase = subject;
        rest = subject;
        average = skips("average");
        boolean countsValues = !average && skips("distinct");
        Phrase name = nextName();
        typedName = name.text();
        distinct = countsValues ? OptionalInt.of(column(name, List.of())) : OptionalInt.empty();
        summed = countsValues || (name.isWord(COUNT) && !average)
                ? OptionalInt.empty()
                : OptionalInt.of(column(name, List.of(COUNT)));
        while (!rest.isEmpty()) {
            if (rest.token(0).kind() == Token.Kind.OPEN) {
                readFilter();
            } else if (rest.token(0).isWord("per") && per.isEmpty()) {
                rest = rest.from(1);
                boolean each = skips("each");
                per = Optional.of(new Per(column(nextName(), List.of()), each));
            } else {
                throw rest.fault(quote(rest.text()) + " is not expected here; a total may be followed by filters such"
                        + " as [Type = A], and by one 'per COLUMN'");
            }
        }
    }

    static Optional<Total> tryRead(Phrase subject, Columns columns) {
        try {
            return Optional.of(new Total(subject, columns));
        } catch (InputException none) {
            return Optional.empty();
        }
    }

    /** Passes over a keyword, unless it starts a column's name, as in "Average cost". */
    private boolean skips(String keyword) {
        Phrase before = rest;
        boolean isKeyword = rest.size() > 1
                && rest.token(0).isWord(keyword)
                && columns.named(nextName().text()).isEmpty();
        rest = isKeyword ? before.from(1) : before;
        return isKeyword;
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
        if (close == rest.size()) {
            throw rest.fault("this [ is never closed");
        }
        rest = rest.from(close + 1);
        int sign = inside.indexOf(token -> token.kind() == Token.Kind.SIGN);
        sign = sign < inside.size() ? sign : lastHasAfterAColumn(inside);
        Optional<Filter.Test> test = sign < inside.size() ? Filter.Test.of(inside.token(sign)) : Optional.empty();
        if (test.isEmpty()) {
            throw inside.from(sign == inside.size() ? 0 : sign)
                    .fault("a filter is written [COLUMN = VALUE], or [COLUMN = A|B] for several values; in place of ="
                            + " it may have !=, <, <=, >=, > or 'has'");
        }
        Phrase values = inside.from(sign + 1);
        List<Integer> bars = IntStream.range(0, values.size())
                .filter(index -> values.token(index).kind() == Token.Kind.BAR)
                .boxed()
                .toList();
        if (test.get().comparesNumbers() && !bars.isEmpty()) {
            throw values.from(bars.getFirst()).fault("only =, != and 'has' take several values");
        }
        filters.add(new Filter(lookUp(inside.part(0, sign), List.of()), test.get(), values.splitAt(bars)));
    }

    /** The word may be in the column's name and in the value too. */
    private int lastHasAfterAColumn(Phrase inside) {
        return IntStream.range(0, inside.size())
                .filter(index -> inside.token(index).isWord("has")
                        && isColumn(inside.part(0, index).text()))
                .max()
                .orElse(inside.indexOf(token -> token.isWord("has")));
    }

    private int column(Phrase name, List<String> keywords) {
        int column = lookUp(name, keywords);
        boolean hasQuotes = name.indexOf(token -> token.kind() == Token.Kind.QUOTED) < name.size();
        spellsItsOperators &= operatorsIn(name.text()).isEmpty()
                || (hasQuotes
                        ? name.size() == 1
                        : isWrittenOut(name.text(), columns.names().get(column)));
        return column;
    }

    /** Only the units in brackets may be left out. */
    private static boolean isWrittenOut(String typed, String name) {
        return operatorsIn(typed).equals(operatorsIn(name))
                || operatorsIn(typed).equals(operatorsIn(Words.withoutBrackets(name)));
    }

    private static List<Integer> operatorsIn(String text) {
        return text.chars().filter(Token::isOperator).boxed().toList();
    }

    private int lookUp(Phrase name, List<String> keywords) {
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

    /** For those who write an item's name or a function in place of a total. */
    private String forms() {
        return ". A rule limits " + columns.noun() + "s or 'count', and chooses items as in count[name = A|B] <= 1";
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

    Optional<Per> per() {
        return per;
    }

    /** The column whose different values are counted. */
    OptionalInt distinct() {
        return distinct;
    }

    boolean isAverage() {
        return average;
    }

    Phrase phrase() {
        return phrase;
    }

    /** Names match whatever their punctuation. This is false if that has let an operator pass unseen. */
    boolean spellsItsOperators() {
        return spellsItsOperators;
    }

    /** Whether the two are the same but for "per". */
    boolean isLike(Total other) {
        return summed.equals(other.summed)
                && distinct.equals(other.distinct)
                && filters.size() == other.filters.size()
                && filters.stream().allMatch(filter -> other.filters.stream().anyMatch(filter::isLike));
    }

    /** The columns whose numbers a filter compares. */
    IntStream compared() {
        return filters.stream()
                .filter(filter -> filter.test().comparesNumbers())
                .mapToInt(Filter::column);
    }

    /** Every column that the total speaks of. */
    IntStream columns() {
        return Stream.of(
                        summed.stream(),
                        distinct.stream(),
                        filters.stream().mapToInt(Filter::column),
                        per.stream().mapToInt(Per::column))
                .flatMapToInt(some -> some);
    }
}
