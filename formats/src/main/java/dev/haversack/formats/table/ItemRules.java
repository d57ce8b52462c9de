package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.rules.Draft;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.table.RuleColumn.Meaning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Obeys the columns that give quantities, forced items, prerequisites and exclusions. */
final class ItemRules {
    private static final String OR_IGNORE = " If it is something else, give --ignore COLUMN.";

    private final Header header;
    private final Table table;
    private final Items items;
    private final Notation notation;
    private final References references;
    private final List<RuleCells> obeyed = new ArrayList<>();
    private final List<Integer> queried = new ArrayList<>();

    ItemRules(Body body, Items items, Notation notation, int nameColumn) {
        this.header = body.header();
        this.table = header.table();
        this.items = items;
        this.notation = notation;
        references = new References(body, items.rows(), nameColumn);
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
        obeyed.add(cells);
        cells.doubt().ifPresent(table::warn);
        if (source.guessed() && !cells.rules().isEmpty()) {
            table.warn(
                    quote(header.name(source.column())) + " was obeyed as " + source.meaning().noun + "." + OR_IGNORE);
        }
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
        Map<Integer, Long> least = new HashMap<>();
        Map<Integer, Long> most = new HashMap<>();
        List<ItemRule.AtMostOneOf> groups = new ArrayList<>();
        rules().distinct().forEach(rule -> {
            switch (rule) {
                case ItemRule.AtLeast(int item, long quantity) -> least.merge(item, quantity, Math::max);
                case ItemRule.AtMost(int item, long quantity) -> most.merge(item, quantity, Math::min);
                case ItemRule.Requires(int item, int needed) -> draft.requires(item, needed);
                case ItemRule.Excludes(int item, int other) -> draft.excludes(item, other);
                case ItemRule.AtMostOneOf group -> groups.add(group);
            }
        });
        least.forEach((item, quantity) -> {
            if (quantity > 1 && most.putIfAbsent(item, quantity) == null) {
                table.warn("No column gives the greatest quantities, so no item is taken more than once, or than it"
                        + " must be. Name such a column with --quantity.");
            }
        });
        for (int item = 0; item < items.rows().size(); item++) {
            draft.quantity(item, least.getOrDefault(item, 0L), most.getOrDefault(item, 1L));
        }
        groups.forEach(group -> addGroup(draft, group, most));
    }

    /** A count would also keep an item from being taken twice, so one that may be is paired with each other. */
    private static void addGroup(Draft draft, ItemRule.AtMostOneOf group, Map<Integer, Long> most) {
        int[] single = group.items().stream()
                .filter(item -> most.getOrDefault(item, 1L) <= 1)
                .mapToInt(Integer::intValue)
                .toArray();
        if (single.length > 1) {
            draft.limitCount(group.name(), single, new Interval(null, BigDecimal.ONE));
        }
        for (int item : group.items()) {
            if (most.getOrDefault(item, 1L) > 1) {
                group.items().stream().filter(other -> other != item).forEach(other -> draft.excludes(item, other));
            }
        }
    }
}
