package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Decision.Reason;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns give quantities, forced items, prerequisites and exclusions, and reads those rules. */
final class RuleColumns {
    private static final String OR_IGNORE = " If it is something else, give --ignore COLUMN.";

    private final Items items;
    private final Header header;
    private final Grid grid;
    private final Map<Integer, Decision<ColumnRole>> decisions = new HashMap<>();
    private final Map<Integer, List<ItemRule>> rules = new TreeMap<>();

    /** @param decisions for the columns that are obeyed, and for those that are not though their headers ask for it */
    record Found(Map<Integer, Decision<ColumnRole>> decisions, List<ItemRule> rules) {}

    private RuleColumns(Items items) {
        this.items = items;
        this.header = items.header();
        this.grid = header.grid();
    }

    /** Reads the columns that have a role, and those of the spare ones whose header says what they mean. */
    static Found find(Items items, GivenColumns given) {
        RuleColumns finder = new RuleColumns(items);
        for (Role role : List.of(Role.QUANTITY, Role.MUST, Role.REQUIRES, Role.EXCLUDES)) {
            for (int column : given.of(role)) {
                RuleCells cells = finder.bestOf(RuleColumn.byRole(items.header(), column, role));
                finder.refuseFault(cells, "");
                finder.obey(cells, Reason.OPTION, Certainty.SURE);
            }
        }
        // Beside "Max quantity", a bare "Quantity" is more likely the number that the sheet's author chose.
        items.main().spare().stream()
                .sorted(Comparator.comparing(finder::mayHoldChoices))
                .map(column -> RuleColumn.byHeader(items.header(), column))
                .filter(meanings -> !meanings.isEmpty())
                .forEach(meanings -> finder.consider(
                        finder.bestOf(meanings), !given.of(Role.QUANTITY).isEmpty()));
        given.everyQuantity()
                .ifPresent(most -> finder.rules.put(
                        -1,
                        IntStream.range(0, items.rows().size())
                                .<ItemRule>mapToObj(item -> new ItemRule.AtMost(item, most))
                                .toList()));
        return new Found(
                Map.copyOf(finder.decisions),
                finder.rules.values().stream().flatMap(List::stream).distinct().toList());
    }

    private RuleCells bestOf(List<RuleColumn> meanings) {
        return meanings.stream()
                .map(source -> RuleCells.read(source, items.rows(), items))
                .min(Comparator.comparingInt(RuleCells::faults))
                .orElseThrow();
    }

    private void consider(RuleCells cells, boolean quantitiesGiven) {
        RuleColumn source = cells.source();
        boolean quantities = source.role() == ColumnRole.MOST;
        boolean choices = quantities && mayHoldChoices(source.column());
        boolean superseded = quantitiesGiven
                || ((choices || source.guessed())
                        && !Decision.having(decisions, ColumnRole.MOST).isEmpty());
        boolean mayLimitTotal = source.guessed() && cells.holdsOneValue();
        if ((quantities && superseded) || ((quantities || source.role() == ColumnRole.LEAST) && mayLimitTotal)) {
            return;
        }
        if (cells.mostlyFits() && !source.guessed()) {
            refuseFault(cells, ". If the column is no rule, give --ignore COLUMN");
        }
        if (cells.firstFault().isPresent()) {
            RuleCells.Fault fault = cells.firstFault().get();
            pass(source, "on line " + fault.line() + ", " + fault.reason());
        } else if (choices && cells.hasZerosAndNoMoreThan(0)) {
            pass(source, "it is 0 throughout. To take more than one of an item, write how many there are");
        } else if (choices && (cells.hasZerosAndNoMoreThan(1) || items.hasRowOfUse())) {
            obey(
                    cells,
                    Reason.WORDS,
                    Certainty.doubt(
                            quote(header.name(source.column())) + " was taken as how many of each item there are."
                                    + " If it is how many were chosen, give --ignore COLUMN."));
        } else {
            obey(cells, Reason.WORDS, quantities ? asCodes(source.column()) : Certainty.SURE);
        }
    }

    /** Numbers under "Stock" may be the codes that name the items, where each has another and they look or stand so. */
    private Certainty asCodes(int column) {
        // A code keeps its leading zeros, but not the ".0" or the separators that an export gave it.
        List<String> values = items.rows().stream()
                .map(row -> row.cell(column))
                .flatMap(cell -> cell.text().matches("\\d++")
                        ? Stream.of(cell.text())
                        : Stream.ofNullable(items.notation().peek(cell)).map(Decimals::format))
                .distinct()
                .toList();
        if (values.size() < Math.max(2, items.rows().size())) {
            return Certainty.SURE;
        }
        boolean standsAsNames = column == header.row().first() && items.main().names() < 0;
        boolean headedAsNames = header.is(column, Vocabulary.STOCK);
        boolean writtenAsCodes = values.stream()
                        .allMatch(value -> value.length() == values.getFirst().length())
                && values.getFirst().length() >= (standsAsNames ? 3 : 4)
                && !values.stream().allMatch(value -> value.endsWith("0"));
        return (standsAsNames ? headedAsNames || writtenAsCodes : headedAsNames && writtenAsCodes)
                ? Certainty.doubt(
                        quote(header.name(column)) + " was taken as how many of each item there are. If it holds the"
                                + " items' codes, give --name COLUMN; to be sure of the quantities, give"
                                + " --quantity COLUMN.")
                : Certainty.SURE;
    }

    private boolean mayHoldChoices(int column) {
        String key = Words.key(header.name(column));
        return key.equals("quantity") || key.equals("qty");
    }

    private void refuseFault(RuleCells cells, String advice) {
        cells.firstFault().ifPresent(fault -> {
            throw grid.error(fault.line(), header.name(cells.source().column()), fault.reason() + advice);
        });
    }

    private void pass(RuleColumn source, String why) {
        decisions.put(
                source.column(),
                Decision.guess(
                        ColumnRole.UNUSED,
                        Reason.CELLS,
                        "The answer does not obey " + quote(header.name(source.column())) + ": " + why
                                + ". If it is no rule, give --ignore COLUMN."));
    }

    private void obey(RuleCells cells, Reason reason, Certainty certainty) {
        RuleColumn source = cells.source();
        checkLeftOut(cells);
        Certainty ofHeader = source.guessed() && !cells.rules().isEmpty()
                ? Certainty.doubt(
                        quote(header.name(source.column())) + " was obeyed as " + source.role().noun + "." + OR_IGNORE)
                : Certainty.SURE;
        decisions.put(
                source.column(),
                new Decision<>(
                        source.role(), reason, cells.certainty().and(ofHeader).and(certainty)));
        rules.put(source.column(), cells.rules());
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
        if (source.role() != ColumnRole.MUST && source.role() != ColumnRole.LEAST) {
            return;
        }
        String name = header.name(source.column());
        for (ItemRule rule : RuleCells.read(source, items.leftOut(), items).rules()) {
            if (rule instanceof ItemRule.Take(int item)) {
                throw lacksProfit(item, quote(name) + " says to take it");
            } else if (rule instanceof ItemRule.AtLeast(int item, long quantity) && quantity > 0) {
                throw lacksProfit(item, quote(name) + " says to take it");
            }
        }
    }

    private InputException lacksProfit(int leftOut, String need) {
        Row row = items.leftOut().get(leftOut);
        return grid.error(
                row.line(),
                "the profit of " + quote(items.body().label(row).text()) + " is empty, but " + need
                        + ", so it cannot be left out; write its profit, or 0");
    }
}
