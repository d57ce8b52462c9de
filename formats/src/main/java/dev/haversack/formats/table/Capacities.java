package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gathers a table's capacities. The options override a second file, which overrides the table's own. */
final class Capacities {
    private final Body body;
    private final Header header;
    private final Map<Integer, BigDecimal> given = new HashMap<>();
    private final Map<Integer, Cell> written = new HashMap<>();
    private final Set<Integer> capacityColumns = new HashSet<>();

    Capacities(Body body, ReadOptions options) {
        this.body = body;
        this.header = body.header();
        options.capacitiesFile().ifPresent(file -> given.putAll(CapacitiesFile.read(file, header, options)));
        options.capacities().forEach(this::give);
        body.capacityRow().ifPresent(this::readRow);
        readColumns();
        boolean onlyProfits = body.capacityRow().isPresent() && header.columns().size() <= 2;
        if (given.isEmpty()
                && written.isEmpty()
                && !(onlyProfits && weightCandidates().isEmpty())) {
            throw missing();
        }
        List<Integer> overridden = limited().stream()
                .filter(column -> given.containsKey(column) && written.containsKey(column))
                .toList();
        if (!overridden.isEmpty()) {
            header.table().note("The capacities given replace the table's own for " + header.listed(overridden) + ".");
        }
    }

    /** Whether a cell among capacities says that there is none. Among weights, a dash is zero. */
    static boolean isNoLimit(Cell cell) {
        return Term.key(cell.text()).isEmpty() || Term.NO_LIMIT.matches(cell.text());
    }

    private void give(String name, BigDecimal capacity) {
        if (capacity.signum() < 0) {
            throw header.table().error(0, "--capacity for " + quote(name) + " is negative; it must be at least 0");
        }
        try {
            given.put(header.only(name), capacity);
        } catch (IllegalArgumentException e) {
            throw header.error("--capacity: " + e.getMessage());
        }
    }

    private void readRow(Row row) {
        int label = Body.labelColumn(row);
        row.filled()
                .filter(column -> column > label || !header.is(column, Term.IDENTIFIER))
                .filter(column -> column != label && column != body.profitColumn() && !isNoLimit(row.cell(column)))
                .filter(column -> row.cell(column).isNumber() || body.isNumeric(column))
                .forEach(column -> written.put(column, row.cell(column)));
    }

    private void readColumns() {
        List<Integer> free = header.columns().stream()
                .filter(column -> column != body.profitColumn())
                .filter(column -> !given.containsKey(column) && !written.containsKey(column))
                .toList();
        for (int column : free) {
            Stream.of(Term.CAPACITY, Term.ALLOWANCE)
                    .flatMap(term -> term.subjects(header.name(column)))
                    .flatMap(subject -> header.named(subject).stream())
                    .filter(other -> other != body.profitColumn() && holdsOneValue(column))
                    .forEach(other -> take(column, other));
        }
        for (int column : free) {
            boolean alone = body.rows().size() > 1
                    && header.is(column, Term.ALLOWANCE)
                    && body.filledCells(column).size() == 1;
            if (alone || header.is(column, Term.CAPACITY)) {
                readPlainColumn(column);
            }
        }
    }

    /** A column headed just "Capacity" does not say what it limits, so there must be only one choice. */
    private void readPlainColumn(int column) {
        List<Integer> candidates = new ArrayList<>(weightCandidates());
        candidates.removeIf(other -> other == column);
        List<Integer> usual = candidates.stream()
                .filter(other -> header.is(other, Term.WEIGHT))
                .toList();
        List<Integer> choices = usual.isEmpty() ? candidates : usual;
        if (holdsOneValue(column) && choices.size() == 1) {
            take(column, choices.getFirst());
        } else if (given.isEmpty()
                && written.isEmpty()
                && !body.filledCells(column).isEmpty()
                && !choices.isEmpty()) {
            throw header.error("the column " + quote(header.name(column))
                    + (holdsOneValue(column) ? " could limit any of " + header.listed(choices) : " has several values")
                    + "; give each capacity with --capacity NAME=VALUE");
        }
    }

    private boolean holdsOneValue(int column) {
        return body.filledCells(column).stream().map(Cell::text).distinct().count() == 1;
    }

    private void take(int capacityColumn, int limitedColumn) {
        Cell cell = body.filledCells(capacityColumn).getFirst();
        Cell earlier = written.putIfAbsent(limitedColumn, cell);
        if (earlier != null && !earlier.text().equals(cell.text()) && !given.containsKey(limitedColumn)) {
            throw header.error(quote(header.name(limitedColumn)) + " has two capacities, " + quote(earlier.text())
                    + " and " + quote(cell.text()) + "; remove one, or give --capacity NAME=VALUE");
        }
        capacityColumns.add(capacityColumn);
    }

    private List<Integer> weightCandidates() {
        return header.columns().stream()
                .filter(column -> column != body.profitColumn() && !capacityColumns.contains(column))
                .filter(column -> Stream.of(Term.NAME, Term.IDENTIFIER).noneMatch(term -> header.is(column, term)))
                .filter(body::isNumeric)
                .toList();
    }

    private InputException missing() {
        List<Integer> candidates = weightCandidates();
        return header.error("no capacities were found. Give them with --capacity NAME=VALUE or --capacities FILE,"
                + " or add a row labelled capacity"
                + (candidates.isEmpty() ? "" : ". The columns of numbers are " + header.listed(candidates)));
    }

    /** The columns that have a capacity, from left to right. */
    List<Integer> limited() {
        Set<Integer> columns = new TreeSet<>(given.keySet());
        columns.addAll(written.keySet());
        return List.copyOf(columns);
    }

    /** The columns that held a capacity. */
    Set<Integer> capacityColumns() {
        return capacityColumns;
    }

    Stream<Cell> cells() {
        return written.values().stream();
    }

    List<BigDecimal> values(Notation notation) {
        Map<Integer, BigDecimal> all = new HashMap<>(given);
        written.forEach(
                (column, cell) -> all.computeIfAbsent(column, _ -> notation.readCapacity(cell, header.name(column))));
        return limited().stream().map(all::get).toList();
    }
}
