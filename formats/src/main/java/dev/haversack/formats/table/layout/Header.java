package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.InputException;
import dev.haversack.formats.rules.Columns;
import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.rules.Nearest;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Numeral;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row that names a table's columns, for its layout and for rules. It changes only in what it has looked up. */
public final class Header implements Columns {

    private static final List<UnaryOperator<String>> EVER_LOOSER = List.of(text -> text, Words::key, Words::stem);
    private static final Pattern MINIMISED = Pattern.compile("(?i)[^'].{0,200}\\((?:to )?minimi[sz]ed?\\)");

    private final Grid grid;
    private final int index;
    private final Row row;
    private final Set<Integer> reserved;
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Map<UnaryOperator<String>, Map<String, List<Integer>>> byName = new HashMap<>();

    Header(Grid grid, int index) {
        this(grid, index, Set.of());
    }

    private Header(Grid grid, int index, Set<Integer> reserved) {
        this.grid = grid;
        this.index = index;
        this.row = grid.rows().get(index);
        this.reserved = reserved;
    }

    /** Keeps columns that the options speak for from being taken for anything else. They can still be named. */
    Header reserving(Set<Integer> columns) {
        return new Header(grid, index, Set.copyOf(columns));
    }

    Header withRowsBelow(UnaryOperator<Row> change, List<String> notes, List<String> warnings) {
        List<Row> rows = new ArrayList<>(grid.rows());
        rows.subList(index + 1, rows.size()).replaceAll(change);
        return new Header(grid.withRows(rows).withRemarks(notes, warnings), index, reserved);
    }

    Header withColumn(int column, String name) {
        List<Row> rows = new ArrayList<>(grid.rows());
        rows.set(index, row.with(Map.of(column, name)));
        return new Header(grid.withRows(rows), index, reserved);
    }

    InputException lacksProfits(Optional<String> profit) {
        if (profit.filter(Goal::looksLikeSum).isPresent()) {
            // It throws an error that points at the place.
            var _ = new Goal("the objective", profit.get(), this);
        }
        return error(profit.map(name -> "there is no column " + quote(name) + nearest(name))
                        .orElse("no column has a usual header for profits")
                + "; name one with --profit COLUMN or --minimise COLUMN. The columns are "
                + listed(columns()));
    }

    List<Integer> profitColumns(Optional<String> given) {
        if (given.isPresent()) {
            List<Integer> named = named(given.get());
            return named.isEmpty() ? LeadColumn.of(this, given.get()).stream().toList() : named;
        }
        List<Integer> minimised = columns().stream()
                .filter(column -> saysMinimise(row.text(column)))
                .toList();
        List<Integer> profits = minimised.isEmpty() ? columns(Vocabulary.PROFIT) : minimised;
        return profits.isEmpty() ? columns(Vocabulary.SCORE) : profits;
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

    boolean isReserved(int column) {
        return reserved.contains(column);
    }

    List<Integer> columns(Vocabulary term) {
        return columns().stream()
                .filter(column -> !Numeral.isNumber(row.text(column)) && is(column, term))
                .toList();
    }

    /** The columns with this name: the very same, or else the same but for case and spaces, or else for units. */
    @Override
    public List<Integer> named(String name) {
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

    /** The same for a name that a flag gives. */
    int only(String flag, String name) {
        try {
            return only(name);
        } catch (IllegalArgumentException e) {
            throw error(flag + ": " + e.getMessage());
        }
    }

    private String nearest(String name) {
        return Nearest.hint(name, row.filled().mapToObj(this::name).toList());
    }

    /** The columns that have a name, and are not reserved. */
    List<Integer> columns() {
        return row.filled().filter(column -> !isReserved(column)).boxed().toList();
    }

    boolean is(int column, Vocabulary term) {
        return term.matches(row.text(column));
    }

    Label label(int column) {
        return labels.computeIfAbsent(column, _ -> Label.of(row.text(column)));
    }

    public String name(int column) {
        return row.text(column).isEmpty() ? "column " + (column + 1) : Names.unescape(row.text(column));
    }

    /** The unit of a column, as its name, any rows of units and the first item's currency state it. */
    public Unit unit(int column, List<Row> units, List<Row> items) {
        String below = units.stream()
                .map(row -> " (" + row.text(column).replaceAll("[()\\[\\]]", "") + ")")
                .collect(Collectors.joining());
        return Unit.of(name(column) + below)
                .orCurrencyOf(items.isEmpty() ? "" : items.getFirst().text(column));
    }

    String listed(List<Integer> columns) {
        return quoteAll(columns.stream().map(this::name).toList());
    }

    public Row row() {
        return row;
    }

    public Grid grid() {
        return grid;
    }

    List<Row> rowsAbove() {
        return grid.rows().subList(0, index);
    }

    List<Row> rowsBelow() {
        return grid.rows().subList(index + 1, grid.rows().size());
    }

    public InputException error(String reason) {
        return grid.error(row.line(), reason);
    }

    @Override
    public String problem() {
        return grid.file();
    }

    @Override
    public String noun() {
        return "column";
    }

    @Override
    public List<String> names() {
        return IntStream.range(0, row.width())
                .mapToObj(column -> Names.unescape(row.text(column)))
                .toList();
    }
}
