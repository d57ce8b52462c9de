package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.InputException;
import dev.haversack.formats.rules.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The row that names a table's columns. */
final class Header {
    static final int SEARCHED_ROWS = 100;
    /** How far a header is looked for, to say that it comes too late. */
    private static final int SURVEYED_ROWS = 10_000;

    private static final List<UnaryOperator<String>> EVER_LOOSER = List.of(text -> text, Term::key, Term::stem);
    private static final Pattern MINIMISED = Pattern.compile("(?i)[^'].{0,200}\\((?:to )?minimi[sz]ed?\\)");

    private final Grid table;
    private final int index;
    private final Row row;
    private final Set<Integer> reserved = new HashSet<>();
    private final Map<UnaryOperator<String>, Map<String, List<Integer>>> byName = new HashMap<>();

    Header(Grid table, int index) {
        this.table = table;
        this.index = index;
        this.row = table.rows().get(index);
    }

    /** Of the first rows that name a profit column, the one with most words: a title or an item has fewer. */
    static Optional<Header> find(Grid table, Optional<String> profit) {
        return candidates(table).stream()
                .filter(header -> !header.profitColumns(profit).isEmpty())
                .max(Comparator.comparingLong(Header::words)
                        .thenComparing(header -> header.row.first() < header.row.last()));
    }

    /** The first row, if it names a profit column. */
    static Optional<Header> first(Grid table, Optional<String> profit) {
        return Optional.of(new Header(table, 0))
                .filter(header -> !header.profitColumns(profit).isEmpty());
    }

    static InputException notFound(Grid table, Optional<String> profit) {
        for (int index = SEARCHED_ROWS;
                index < Math.min(SURVEYED_ROWS, table.rows().size());
                index++) {
            Header late = new Header(table, index);
            if (late.words() > 1 && !late.profitColumns(profit).isEmpty()) {
                return late.error("this row looks like the header, but that must be among the first " + SEARCHED_ROWS
                        + " rows that are not blank; delete some of those above it");
            }
        }
        Optional<Header> likeliest = candidates(table).stream().max(Comparator.comparingLong(Header::words));
        if (likeliest.isEmpty() || likeliest.get().words() < 2) {
            return table.error(
                    table.rows().isEmpty() ? 1 : table.rows().getFirst().line(),
                    "a table needs a header row, such as name,profit,weight"
                            + (table.rows().size() > SEARCHED_ROWS
                                    ? ", among its first " + SEARCHED_ROWS + " rows"
                                    : "")
                            + "; if this is no table, give --format");
        }
        return likeliest.get().lacksProfits(profit);
    }

    InputException lacksProfits(Optional<String> profit) {
        return error(profit.map(name -> "there is no column " + quote(name) + nearest(name))
                        .orElse("no column has a usual header for profits")
                + "; name one with --profit COLUMN or --minimise COLUMN. The columns are "
                + listed(columns()));
    }

    private static List<Header> candidates(Grid table) {
        List<Header> headers = new ArrayList<>();
        for (int index = 0; index < Math.min(SEARCHED_ROWS, table.rows().size()); index++) {
            headers.add(new Header(table, index));
        }
        return headers;
    }

    private long words() {
        return row.filled().filter(column -> !row.cell(column).isAmount()).count();
    }

    List<Integer> profitColumns(Optional<String> given) {
        if (given.isPresent()) {
            return named(given.get());
        }
        List<Integer> minimised = columns().stream()
                .filter(column -> saysMinimise(row.text(column)))
                .toList();
        List<Integer> profits = minimised.isEmpty() ? columns(Term.PROFIT) : minimised;
        return profits.isEmpty() ? columns(Term.SCORE) : profits;
    }

    /** Such as "Cost (minimise)". */
    static boolean saysMinimise(String header) {
        return header.endsWith(")") && MINIMISED.matcher(header).matches();
    }

    /**
     * Names the columns that each have a path of names, such as "Resources" and then "Staff". The last is enough, unless
     * it is shared, or says as little as "2027" or "max".
     */
    static Function<List<String>, String> naming(Collection<List<String>> paths) {
        Map<String, Long> uses = paths.stream().collect(Collectors.groupingBy(List::getLast, Collectors.counting()));
        return path -> {
            String last = path.getLast();
            boolean enough = uses.getOrDefault(last, 0L) == 1
                    && !Numeral.isNumber(last)
                    && !Label.of(last).isBareLimit();
            return enough ? last : String.join(" ", path);
        };
    }

    /** Keeps columns that the options speak for from being taken for anything else. They can still be named. */
    void reserve(Collection<Integer> columns) {
        reserved.addAll(columns);
    }

    boolean isReserved(int column) {
        return reserved.contains(column);
    }

    List<Integer> columns(Term term) {
        return columns().stream()
                .filter(column -> !Numeral.isNumber(row.text(column)) && is(column, term))
                .toList();
    }

    /** The columns with this name: the very same, or else the same but for case and spaces, or else for units. */
    List<Integer> named(String name) {
        for (UnaryOperator<String> form : EVER_LOOSER) {
            String wanted = form.apply(name.strip());
            List<Integer> found = byName.computeIfAbsent(form, this::indexBy).get(wanted);
            if (found != null && !wanted.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private Map<String, List<Integer>> indexBy(UnaryOperator<String> form) {
        return row.filled().boxed().collect(Collectors.groupingBy(column -> form.apply(name(column))));
    }

    /** @throws IllegalArgumentException with a reason fit for users, unless just one column has the name */
    int only(String name) {
        List<Integer> found = named(name);
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    found.isEmpty()
                            ? "there is no column " + quote(name) + nearest(name) + "; the columns are "
                                    + listed(columns())
                            : quote(name) + " could be any of the columns " + listed(found) + "; rename one");
        }
        return found.getFirst();
    }

    private String nearest(String name) {
        return Nearest.hint(name, row.filled().mapToObj(this::name).toList());
    }

    /** The columns that have a name, and are not reserved. */
    List<Integer> columns() {
        return row.filled().filter(column -> !isReserved(column)).boxed().toList();
    }

    boolean is(int column, Term term) {
        return term.matches(row.text(column));
    }

    String name(int column) {
        return row.text(column).isEmpty() ? "column " + (column + 1) : Names.unescape(row.text(column));
    }

    String listed(List<Integer> columns) {
        return quoteAll(columns.stream().map(this::name).toList());
    }

    Row row() {
        return row;
    }

    Grid table() {
        return table;
    }

    List<Row> rowsAbove() {
        return table.rows().subList(0, index);
    }

    List<Row> rowsBelow() {
        return table.rows().subList(index + 1, table.rows().size());
    }

    InputException error(String reason) {
        return table.error(row.line(), reason);
    }
}
