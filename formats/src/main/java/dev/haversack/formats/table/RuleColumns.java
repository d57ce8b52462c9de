package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.RuleColumn.Meaning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Obeys the columns that give quantities, forced items, prerequisites and exclusions. */
final class RuleColumns {
    private static final Interval AT_MOST_ONE = new Interval(null, BigDecimal.ONE);
    private static final String OR_IGNORE = " If it is something else, give --ignore COLUMN.";

    private final Header header;
    private final Grid table;
    private final Items items;
    private final Notation notation;
    private final ItemReferences references;
    private final List<RuleCells> obeyed = new ArrayList<>();
    private final List<Integer> queried = new ArrayList<>();

    RuleColumns(Body body, Items items, Notation notation, ItemReferences references) {
        this.header = body.header();
        this.table = header.table();
        this.items = items;
        this.notation = notation;
        this.references = references;
    }

    /** Reads the columns that have a role, and those of the unused whose header says what they mean. */
    void read(GivenColumns given, List<Integer> unused) {
        for (Role role : List.of(Role.QUANTITY, Role.MUST, Role.REQUIRES, Role.EXCLUDES)) {
            for (int column : given.of(role)) {
                RuleCells cells = bestOf(RuleColumn.byRole(header, column, role));
                refuseFault(cells, "");
                obey(cells);
            }
        }
        // Beside "Max quantity", a bare "Quantity" is more likely the number that the sheet's author chose.
        unused.stream()
                .sorted(Comparator.comparing(this::mayHoldChoices))
                .map(column -> RuleColumn.byHeader(header, column))
                .filter(meanings -> !meanings.isEmpty())
                .forEach(meanings ->
                        consider(bestOf(meanings), !given.of(Role.QUANTITY).isEmpty()));
        obeyed.sort(Comparator.comparingInt(cells -> cells.source().column()));
    }

    private RuleCells bestOf(List<RuleColumn> meanings) {
        return meanings.stream()
                .map(source -> new RuleCells(source, header.name(source.column()), items.rows(), notation, references))
                .min(Comparator.comparingInt(RuleCells::faults))
                .orElseThrow();
    }

    private void consider(RuleCells cells, boolean quantitiesGiven) {
        RuleColumn source = cells.source();
        boolean quantities = source.meaning() == Meaning.MOST;
        boolean choices = quantities && mayHoldChoices(source.column());
        boolean superseded = quantitiesGiven
                || ((choices || source.guessed()) && !columns(Meaning.MOST).isEmpty());
        boolean mayLimitTotal = source.guessed() && cells.holdsOneValue();
        if ((quantities && superseded) || ((quantities || source.meaning() == Meaning.LEAST) && mayLimitTotal)) {
            return;
        }
        if (cells.mostlyFits() && !source.guessed()) {
            refuseFault(cells, ". If the column is no rule, give --ignore COLUMN");
        }
        if (cells.firstFault().isPresent()) {
            RuleCells.Fault fault = cells.firstFault().get();
            query(source, "on line " + fault.line() + ", " + fault.reason());
        } else if (choices && cells.hasZerosAndNoMoreThan(0)) {
            query(source, "it is 0 throughout. To take more than one of an item, write how many there are");
        } else {
            obey(cells);
            if (choices && (cells.hasZerosAndNoMoreThan(1) || hasRowOfUse())) {
                table.warn(quote(header.name(source.column())) + " was taken as how many of each item there are."
                        + " If it is how many were chosen, give --ignore COLUMN.");
            }
        }
    }

    private boolean mayHoldChoices(int column) {
        return List.of("quantity", "qty").contains(Term.key(header.name(column)));
    }

    private boolean hasRowOfUse() {
        return items.skipped().stream().anyMatch(row -> Body.label(row).kind() == Label.Kind.USAGE);
    }

    private void refuseFault(RuleCells cells, String advice) {
        cells.firstFault().ifPresent(fault -> {
            throw table.error(
                    fault.line(),
                    (table.isTransposed() ? "row " : "column ")
                            + quote(header.name(cells.source().column())) + ": " + fault.reason() + advice);
        });
    }

    private void query(RuleColumn source, String reason) {
        queried.add(source.column());
        table.warn("The answer does not obey " + quote(header.name(source.column())) + ": " + reason
                + ". If it is no rule, give --ignore COLUMN.");
    }

    private void obey(RuleCells cells) {
        RuleColumn source = cells.source();
        checkLeftOut(cells);
        obeyed.add(cells);
        cells.doubt().ifPresent(table::warn);
        if (source.guessed() && !cells.rules().isEmpty()) {
            table.warn(
                    quote(header.name(source.column())) + " was obeyed as " + source.meaning().noun + "." + OR_IGNORE);
        }
    }

    /** An item without a profit cannot be left out if it is forced, or if another needs it. */
    private void checkLeftOut(RuleCells cells) {
        RuleColumn source = cells.source();
        int count = items.rows().size();
        for (ItemRule rule : cells.rules()) {
            if (rule instanceof ItemRule.Requires(int item, int needed) && needed >= count) {
                throw lacksProfit(needed - count, items.rows().get(item).place() + " requires it");
            }
        }
        if (source.meaning() != Meaning.MUST && source.meaning() != Meaning.LEAST) {
            return;
        }
        String name = header.name(source.column());
        for (ItemRule rule : new RuleCells(source, name, items.leftOut(), notation, references).rules()) {
            if (rule instanceof ItemRule.Take(int item)) {
                throw lacksProfit(item, quote(name) + " says to take it");
            } else if (rule instanceof ItemRule.AtLeast(int item, long quantity) && quantity > 0) {
                throw lacksProfit(item, quote(name) + " says to take it");
            }
        }
    }

    private InputException lacksProfit(int leftOut, String need) {
        Row row = items.leftOut().get(leftOut);
        return table.error(
                row.line(),
                "the profit of " + quote(Body.label(row).text()) + " is empty, but " + need
                        + ", so it cannot be left out; write its profit, or 0");
    }

    /** The columns that are obeyed under a meaning. */
    List<Integer> columns(Meaning meaning) {
        return obeyed.stream()
                .map(RuleCells::source)
                .filter(source -> source.meaning() == meaning)
                .map(RuleColumn::column)
                .toList();
    }

    List<Integer> columns() {
        return obeyed.stream().map(cells -> cells.source().column()).toList();
    }

    /** The columns that are not obeyed, and have been warned of. */
    List<Integer> queried() {
        return queried;
    }

    boolean isEmpty() {
        return rules().findAny().isEmpty();
    }

    private Stream<ItemRule> rules() {
        return obeyed.stream().flatMap(cells -> cells.rules().stream());
    }

    void addTo(Draft draft) {
        List<ItemRule> rules = rules().distinct().toList();
        Quantities quantities = new Quantities(rules, table);
        quantities.addTo(draft);
        for (ItemRule rule : rules) {
            if (rule instanceof ItemRule.Requires(int item, int needed)) {
                draft.requires(item, needed);
            } else if (rule instanceof ItemRule.Excludes(int item, int other) && other < draft.items()) {
                draft.excludes(item, other);
            }
        }
        for (ItemRule rule : rules) {
            if (rule instanceof ItemRule.AtMostOneOf group) {
                addGroup(draft, group, quantities);
            }
        }
    }

    /** One row counts the 0-1 items. It would keep any other from being taken twice, so that excludes each instead. */
    private void addGroup(Draft draft, ItemRule.AtMostOneOf group, Quantities quantities) {
        List<Integer> repeatable = group.items().stream()
                .filter(item -> quantities.isRepeatable(item) && !quantities.isBanned(item))
                .toList();
        if (repeatable.size() > 1) {
            throw table.error(
                    items.rows().get(repeatable.get(1)).line(),
                    quote(draft.itemName(repeatable.get(0))) + " and " + quote(draft.itemName(repeatable.get(1)))
                            + " exclude each other (" + group.name() + "), but only one item of an exclusive group may"
                            + " have a greatest quantity above 1. For one unit from each group in all, give --ignore"
                            + " COLUMN and --rule 'count per COLUMN <= 1'; else give each quantity of an item a row of"
                            + " its own in the group");
        }
        if (group.items().size() - repeatable.size() > 1) {
            int[] single = group.items().stream()
                    .filter(item -> !quantities.isRepeatable(item))
                    .mapToInt(Integer::intValue)
                    .toArray();
            draft.limitCount(group.name(), single, AT_MOST_ONE);
        }
        for (int item : repeatable) {
            group.items().stream().filter(other -> other != item).forEach(other -> draft.excludes(item, other));
        }
    }
}
