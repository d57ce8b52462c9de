package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.Knapsack;
import dev.haversack.formats.rules.Lookup;
import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Merge;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.NumberReader;
import dev.haversack.formats.table.grid.Numeral;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The cells of one column, read under one meaning: the rules that they give, and the cells that do not fit. */
final class RuleCells {

    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(18);

    private final RuleColumn source;
    private final String name;
    private final List<Row> items;
    private final Notation notation;
    private final NumberReader numbers;
    private final ItemReferences references;
    private final List<ItemRule> rules = new ArrayList<>();
    private final List<Cell> blanks = new ArrayList<>();
    /** The cells that list prerequisites with a bar, which in a rule means either. */
    private final List<Cell> barred = new ArrayList<>();

    private Optional<Fault> firstFault = Optional.empty();
    private Optional<String> doubtOfGroups = Optional.empty();
    private int faults;
    private int filled;

    record Fault(long line, String reason) {}

    private RuleCells(RuleColumn source, List<Row> rows, Items all) {
        this.source = source;
        this.name = all.header().name(source.column());
        this.items = rows;
        this.notation = all.notation();
        this.numbers = new NumberReader(all.header().grid(), notation);
        this.references = all.references();
    }

    /** The rows are those of the items, or of those that were left out. */
    static RuleCells read(RuleColumn source, List<Row> rows, Items all) {
        RuleCells cells = new RuleCells(source, rows, all);
        if (source.role() == ColumnRole.GROUP) {
            cells.readGroups();
        } else {
            cells.readEach();
        }
        return cells;
    }

    private void readEach() {
        for (int item = 0; item < items.size(); item++) {
            Cell cell = cell(item);
            filled += cell.isEmpty() ? 0 : 1;
            try {
                read(item, cell);
            } catch (IllegalArgumentException e) {
                fault(items.get(item).cell(source.column()), String.valueOf(e.getMessage()));
            }
        }
    }

    private Cell cell(int item) {
        return items.get(item).visible(source.column());
    }

    private void fault(Cell cell, String reason) {
        faults++;
        firstFault = firstFault.or(() -> Optional.of(new Fault(cell.line(), reason)));
    }

    private void read(int item, Cell cell) {
        if (cell.is(Cell.Trait.NO_RESULT)) {
            throw new IllegalArgumentException(Cell.NO_RESULT);
        }
        Optional<Merge> merge = items.get(item).mergedAmount(source.column());
        if (merge.isPresent()
                && (source.role() == ColumnRole.MOST || source.role() == ColumnRole.LEAST)
                && notation.estimate(cell) != 0) {
            throw new IllegalArgumentException(merge.get().doubt());
        }
        switch (source.role()) {
            case MOST -> rules.add(new ItemRule.AtMost(item, most(cell)));
            case LEAST -> {
                if (!isBlank(cell)) {
                    rules.add(new ItemRule.AtLeast(item, isUnlimited(cell) ? -Knapsack.UNLIMITED : quantity(cell)));
                }
            }
            case MUST -> addIf(isYes(cell), new ItemRule.Take(item));
            case BANNED -> addIf(isYes(cell), new ItemRule.Leave(item));
            case AVAILABLE -> addIf(!cell.isEmpty() && !isYes(cell), new ItemRule.Leave(item));
            case REQUIRES -> require(item, cell);
            case EXCLUDES -> references.in(cell.text()).forEach(other -> exclude(item, other));
            default -> throw new IllegalStateException(source.role() + " is not read cell by cell");
        }
    }

    private void addIf(boolean wanted, ItemRule rule) {
        if (wanted) {
            rules.add(rule);
        }
    }

    private void require(int item, Cell cell) {
        List<Integer> needed = references.in(cell.text());
        needed.forEach(other -> addIf(other != item, new ItemRule.Requires(item, other)));
        if (needed.size() > 1 && cell.text().contains("|")) {
            barred.add(cell);
        }
    }

    private void exclude(int item, int other) {
        if (item == other) {
            throw new IllegalArgumentException("the item excludes itself");
        }
        rules.add(new ItemRule.Excludes(Math.min(item, other), Math.max(item, other)));
    }

    private long most(Cell cell) {
        if (isUnlimited(cell)) {
            return Knapsack.UNLIMITED;
        }
        if (!isBlank(cell)) {
            long most = quantity(cell);
            if (most < 0 && !isCeiling()) {
                throw new IllegalArgumentException(quote(cell.text()) + " is a negative quantity");
            }
            return most;
        }
        if (!isCeiling() && !cell.isEmpty() && !Words.key(cell.text()).equals("na")) {
            return 0;
        }
        blanks.add(cell);
        return isCeiling() ? Knapsack.UNLIMITED : 1;
    }

    /** Under "Max quantity" an empty cell is no limit, but under "Stock" it is hardly an endless supply. */
    private boolean isCeiling() {
        return Label.hasCeiling(Words.of(name));
    }

    private static boolean isUnlimited(Cell cell) {
        return cell.text().endsWith("∞") || Vocabulary.UNLIMITED.isCell(cell.text());
    }

    private static boolean isBlank(Cell cell) {
        return cell.isEmpty() || Vocabulary.BLANK.isCell(cell.text());
    }

    private long quantity(Cell cell) {
        boolean number = notation.peek(cell) != null
                && !cell.is(Cell.Trait.DATE)
                && !cell.text().contains("%");
        BigDecimal value = number ? numbers.read(cell, name) : null;
        if (value == null
                || value.stripTrailingZeros().scale() > 0
                || value.abs().compareTo(LARGEST) > 0) {
            throw new IllegalArgumentException(
                    quote(cell.text()) + " is no quantity; write a whole number of at most 10^18, or 'unlimited'");
        }
        return value.longValueExact();
    }

    private boolean isYes(Cell cell) {
        BigDecimal number = notation.peek(cell);
        String text = number == null ? cell.text() : number.stripTrailingZeros().toString();
        boolean must = source.role() == ColumnRole.MUST;
        if (Vocabulary.YES.isCell(text) || (must && Vocabulary.FORCED.isCell(text))) {
            return true;
        }
        if (text.isEmpty()
                || Vocabulary.NO.isCell(text)
                || (must && Words.key(text).equals("optional"))) {
            return false;
        }
        throw new IllegalArgumentException(quote(cell.text()) + " is neither yes nor no");
    }

    /** Unless the header says so, labels are groups only if some are shared, and they are not the names of others. */
    private void readGroups() {
        Lookup labels = new Lookup(items.size(), item -> cell(item).text());
        doubtOfGroups = labels.firstList()
                .map(list -> quote(list) + " in " + quote(name)
                        + " was read as one group, not as a list. For an item in several groups,"
                        + " give each a column of its own, and name those with --excludes.")
                .or(() -> labels.doubt(name));
        List<String> groups = labels.texts().stream()
                .filter(label -> !Vocabulary.NOTHING.isCell(label) && !label.equalsIgnoreCase("false"))
                .toList();
        boolean shared = groups.stream().anyMatch(label -> labels.having(label).size() > 1);
        boolean numbered = groups.stream().allMatch(Numeral::isNumber);
        for (String label : groups) {
            List<Integer> members = labels.having(label);
            filled += members.size();
            if (cell(members.getFirst()).is(Cell.Trait.NO_RESULT)) {
                members.forEach(item -> fault(cell(item), Cell.NO_RESULT));
            } else if (source.guessed() && (!shared || (!numbered && references.isName(label)))) {
                members.forEach(item -> fault(cell(item), quote(label) + " is no group"));
            }
            addIf(members.size() > 1, new ItemRule.AtMostOneOf("at most one with " + name + " = " + label, members));
        }
    }

    RuleColumn source() {
        return source;
    }

    List<ItemRule> rules() {
        return filled == 0 ? List.of() : rules;
    }

    int faults() {
        return faults;
    }

    Optional<Fault> firstFault() {
        return firstFault;
    }

    /** Whether at least as many cells fit as do not, so that those are more likely slips than another meaning. */
    boolean mostlyFits() {
        return 2 * faults <= filled;
    }

    /** Whether every quantity is at most this, and some are 0. */
    boolean hasZerosAndNoMoreThan(long most) {
        List<Long> quantities = rules().stream()
                .filter(_ -> source.role() == ColumnRole.MOST)
                .map(rule -> ((ItemRule.AtMost) rule).quantity())
                .toList();
        return quantities.contains(0L) && quantities.stream().allMatch(quantity -> quantity <= most);
    }

    boolean holdsOneValue() {
        return IntStream.range(0, items.size())
                        .mapToObj(item -> cell(item).text())
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count()
                == 1;
    }

    Certainty certainty() {
        return Certainty.of(doubt()).and(new Certainty(numbers.warnings()));
    }

    /** A warning, if some items have no quantity, prerequisites may be alternatives, or two groups may be one. */
    private Optional<String> doubt() {
        if (!barred.isEmpty()) {
            return Optional.of(quote(barred.getFirst().text()) + " in " + quote(name) + " on line "
                    + barred.getFirst().line()
                    + (barred.size() > 1 ? ", like " + (barred.size() - 1) + " more," : "")
                    + " was read as needing all of these items, not either. To be sure, write ';'"
                    + " between them. For"
                    + " either, add a column with 1 for the item, -1 for each of those and 0"
                    + " elsewhere, and limit it to 0.");
        }
        return blanks.stream()
                .findFirst()
                .filter(_ -> filled > 0)
                .map(cell -> quote(name) + " has no number on line " + cell.line()
                        + (blanks.size() > 1 ? " and " + (blanks.size() - 1) + " more" : "") + ", which was read as "
                        + (isCeiling() ? "no limit" : "1") + ". To be sure, write a number or 'unlimited'.")
                .or(() -> doubtOfGroups);
    }
}
