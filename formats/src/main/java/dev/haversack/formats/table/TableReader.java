package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.Knapsack;
import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.json.Records;
import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.RuleColumn.Meaning;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a problem from a CSV, TSV or .xlsx table, or from JSON records. */
public final class TableReader {
    /** A problem keeps no more of its items' cells than this, which take about 10 MB. */
    private static final long KEPT_CELLS = 1_000_000;

    private final GivenRules rules;
    private final Header header;
    private final Grid table;
    private final GivenColumns given;
    private final Body body;
    private final TableColumns columns;
    private final StatedLimits capacities;
    private final List<Integer> limited;
    private final List<Integer> unused;
    private final int nameColumn;
    private final Notation notation;
    private final Items items;
    private final ItemReferences references;
    private final RuleColumns itemRules;
    /** By column, in the order of the constraints. */
    private final Map<Integer, Interval> ranges = new LinkedHashMap<>();

    private TableReader(Header header, ReadOptions options, GivenRules rules) {
        this.rules = rules;
        this.header = header;
        table = header.table();
        given = new GivenColumns(header, options);
        body = new Body(header, options);
        columns = new TableColumns(header);
        List<Integer> summed = rules.summedIn(columns);
        capacities = new StatedLimits(body, given, options, summed);
        if (rules.limits().isEmpty()) {
            capacities.requireSome();
        }
        limited = capacities.limited();
        List<Integer> used = new ArrayList<>(limited);
        used.addFirst(body.profitColumn());
        unused = new ArrayList<>(body.columns());
        unused.removeAll(new HashSet<>(used));
        unused.removeAll(capacities.holders());
        unused.removeIf(column -> header.isReserved(column) || summed.contains(column));
        nameColumn = given.of(Role.NAME).stream().findFirst().orElseGet(() -> NameColumn.find(body, unused));
        unused.remove(Integer.valueOf(nameColumn));

        List<Row> candidates =
                body.rows().stream().filter(row -> !capacities.hasRead(row)).toList();
        notation = notation(options, candidates, Stream.concat(used.stream(), summed.stream()));
        items = new Items(body, candidates, notation, nameColumn, used, summed);
        references = new ItemReferences(body, items, nameColumn);
        itemRules = new RuleColumns(body, items, notation, references);
        itemRules.read(given, unused);
        unused.removeAll(itemRules.columns());
        unused.removeAll(rules.namedIn(columns));
    }

    public static NamedProblem read(Source source, Format format, ReadOptions options, GivenRules rules) {
        boolean tabs = options.format().equals(Optional.of(Format.TSV));
        Grid table = format == Format.XLSX ? SheetChoice.choose(source, options) : DelimitedText.read(source, tabs);
        return new TableReader(Orientation.header(table, options.profitColumn()), options, rules).problem(options);
    }

    public static NamedProblem read(Records records, ReadOptions options, GivenRules rules) {
        return new TableReader(RecordGrid.header(records, options), options, rules).problem(options);
    }

    private Notation notation(ReadOptions options, List<Row> candidates, Stream<Integer> weights) {
        Stream<Integer> quantities =
                Stream.concat(given.of(Role.QUANTITY).stream(), unused.stream().filter(this::isHeadedAsQuantities));
        List<Integer> read = Stream.concat(weights, quantities).toList();
        Stream<Cell> cells = candidates.stream()
                .filter(body::hasProfit)
                .flatMap(row -> read.stream().map(row::cell));
        return new Notation(table, options.decimalMark(), Stream.concat(cells, capacities.cells()));
    }

    private boolean isHeadedAsQuantities(int column) {
        return RuleColumn.byHeader(header, column).stream()
                .anyMatch(
                        rule -> !rule.guessed() && (rule.meaning() == Meaning.MOST || rule.meaning() == Meaning.LEAST));
    }

    private NamedProblem problem(ReadOptions options) {
        limited.forEach(column -> ranges.put(column, capacities.range(column, notation, items.rows())));
        Interval count = capacities.range(Limit.COUNT, notation, items.rows());
        capacities.checkUnplaced(notation, rules.limits());
        boolean plain = !body.minimises()
                && rules.isEmpty()
                && itemRules.isEmpty()
                && count.equals(Interval.ANY)
                && ranges.values().stream().allMatch(range -> range.lower() == null && range.allowsZero());
        NamedProblem problem = plain ? plainProblem() : ruledProblem(count);
        problem.warnings().forEach(table::warn);
        List<Row> skipped = Stream.of(table.titles(), header.rowsAbove(), items.skipped())
                .flatMap(List::stream)
                .filter(row -> !capacities.hasRead(row))
                .toList();
        checkDoubts(problem.knapsack(), skipped, options);
        return withCells(problem).withNotes(notes(skipped)).withWarnings(table.warnings());
    }

    private NamedProblem plainProblem() {
        return NamedProblem.of(table.problemName(), items.toKnapsack(limits()))
                .withItemNames(items.names())
                .withConstraintNames(limited.stream().map(header::name).toList());
    }

    private NamedProblem ruledProblem(Interval count) {
        Draft draft = items.toDraft();
        int[] everyItem = draft.everyItem();
        for (int i = 0; i < limited.size(); i++) {
            draft.limit(
                    header.name(limited.get(i)),
                    everyItem,
                    items.weights(i),
                    ranges.getOrDefault(limited.get(i), Interval.ANY));
        }
        if (!count.equals(Interval.ANY)) {
            draft.limitCount("count", everyItem, count);
        }
        itemRules.addTo(draft);
        rules.addTo(draft, columns, columns.values(items, notation, references));
        return draft.build();
    }

    private List<BigDecimal> limits() {
        return ranges.values().stream().flatMap(range -> range.ends().stream()).toList();
    }

    private void checkDoubts(Knapsack knapsack, List<Row> skipped, ReadOptions options) {
        Doubts doubts = new Doubts(header, items.rows());
        doubts.checkUnused(
                unused.stream()
                        .filter(column -> !itemRules.queried().contains(column))
                        .toList(),
                Stream.concat(limits().stream(), rules.limits().stream()).toList(),
                notation);
        doubts.checkMergedHeaders(unused, nameColumn);
        doubts.checkText(skipped);
        doubts.checkTotals(knapsack, limited);
        doubts.checkAbove(header.rowsAbove().stream().filter(skipped::contains).toList(), body);
        if (options.profitColumn().isEmpty()) {
            doubts.checkRivals(body.profitColumn(), unused);
        }
        for (int i = 0; i < limited.size(); i++) {
            if (capacities.isGiven(limited.get(i)) && notation.hasPercentages(header.name(limited.get(i)))) {
                doubts.checkFraction(knapsack, i, limited.get(i));
            }
        }
        checkQuantities(doubts, knapsack);
    }

    private void checkQuantities(Doubts doubts, Knapsack knapsack) {
        List<Integer> weights = Stream.concat(limited.stream(), rules.summedIn(columns).stream())
                .distinct()
                .toList();
        if (knapsack.hasQuantities()) {
            if (given.of(Role.QUANTITY).isEmpty()) {
                doubts.checkWholeLots(Stream.concat(Stream.of(body.profitColumn()), weights.stream())
                        .toList());
            }
            return;
        }
        weights.stream()
                .filter(column -> isHeadedAsQuantities(column) && !header.isReserved(column))
                .forEach(doubts::checkLimitedQuantities);
        if (itemRules.columns(Meaning.MOST).isEmpty()) {
            doubts.checkUnitProfit(body.profitColumn());
        }
    }

    private NamedProblem withCells(NamedProblem problem) {
        List<Integer> kept = header.row()
                .filled()
                .filter(column -> !given.of(Role.IGNORE).contains(column)
                        && !capacities.holders().contains(column))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (nameColumn >= 0 && !kept.contains(nameColumn)) {
            kept.addFirst(nameColumn);
        }
        if ((long) kept.size() * items.rows().size() > KEPT_CELLS) {
            return problem;
        }
        return problem.withCells(
                kept.stream()
                        .map(column -> Names.unescape(header.row().text(column)))
                        .toList(),
                items.rows().stream()
                        .map(row -> kept.stream()
                                .map(column -> row.visible(column).shown())
                                .toList())
                        .toList());
    }

    private List<String> notes(List<Row> skipped) {
        List<String> notes = new ArrayList<>();
        StringJoiner used = new StringJoiner("; ", "Columns used: ", ".");
        list(used, "names", nameColumn < 0 ? List.of() : List.of(nameColumn));
        list(used, body.minimises() ? "minimised" : "profit", List.of(body.profitColumn()));
        list(used, "constraints", limited);
        for (Meaning meaning : Meaning.values()) {
            list(used, meaning.noun, itemRules.columns(meaning));
        }
        list(used, "in rules", rules.namedIn(columns));
        notes.add(used.toString());
        if (!unused.isEmpty()) {
            notes.add("Columns not used (no capacity): " + header.listed(unused) + ".");
        }
        if (!given.of(Role.IGNORE).isEmpty()) {
            notes.add("Columns ignored: " + header.listed(given.of(Role.IGNORE)) + ".");
        }
        if (!skipped.isEmpty()) {
            notes.add("Rows not used: "
                    + quoteAll(skipped.stream().map(Row::described).toList()) + ".");
        }
        notes.addAll(table.notes());
        return notes;
    }

    private void list(StringJoiner used, String noun, List<Integer> those) {
        if (!those.isEmpty()) {
            used.add(noun + " " + header.listed(those));
        }
    }
}
