package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Decision.Reason;
import dev.haversack.formats.table.layout.ProfitRows.Hint;
import dev.haversack.formats.text.Vocabulary;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which rows with a profit are totals, subtotals or the use of a selection. A total taken for an item would be
 * a misread, and so would the reverse. Where label and numbers agree, nothing is guessed; otherwise there is a warning.
 */
final class TotalRows {
    /** How many rows from either end may sum up items that are not next to them. */
    private static final int LAST_ROWS = 12;

    private static final int FIRST_ROWS = 3;
    private static final String IF_ITEM = " If it is an item, number the items in a column 'id', and keep words such"
            + " as 'total' out of its name.";

    private final Body body;
    private final ProfitRows entries;
    private final BitSet sums = new BitSet();
    /** The rows that some labelled total counts as items. */
    private final BitSet counted = new BitSet();

    private final Map<Row, Decision<RowRole>> decisions = new HashMap<>();

    private TotalRows(Body body, ProfitRows entries) {
        this.body = body;
        this.entries = entries;
    }

    /** A decision for each total, and for each item that may be one. All other rows are surely items. */
    static Map<Row, Decision<RowRole>> find(Body body, ProfitRows entries) {
        TotalRows totals = new TotalRows(body, entries);
        totals.fromLast()
                .filter(entry -> entry < FIRST_ROWS || totals.isNearEnd(entry))
                .forEach(totals::findScattered);
        totals.findAdjacent(true);
        // Subtotals may head their groups, and a grand total still come last.
        if (totals.findAdjacent(false)) {
            totals.findAdjacent(true);
        }
        IntStream.range(0, entries.size())
                .filter(entry -> !totals.sums.get(entry))
                .forEach(totals::judgeByLabel);
        return totals.decisions;
    }

    private IntStream fromLast() {
        return IntStream.range(0, entries.size()).map(k -> entries.size() - 1 - k);
    }

    private boolean isNearEnd(int entry) {
        return entry >= entries.size() - LAST_ROWS;
    }

    private ScatteredSubtotals scattered(int entry) {
        int[] items = IntStream.range(0, entries.size())
                .filter(other -> other != entry && !sums.get(other) && entries.hint(other) != Hint.PLAIN)
                .toArray();
        return new ScatteredSubtotals(entries, entry, items);
    }

    private void findScattered(int entry) {
        ScatteredSubtotals scattered = scattered(entry);
        if (scattered.isStatistic()) {
            decide(entry, Decision.sure(RowRole.TOTAL, Reason.ARITHMETIC));
        } else if (entries.isLabelled(entry) || !entries.isNamedLikeNeighbour(entry)) {
            scattered.ofCategory().or(scattered::marked).ifPresent(parts -> leaveOut(entry, parts));
        }
    }

    private boolean findAdjacent(boolean down) {
        int[] order = (down ? IntStream.range(0, entries.size()) : fromLast())
                .filter(entry -> !sums.get(entry))
                .toArray();
        AdjacentSubtotals found = AdjacentSubtotals.best(entries, order);
        for (AdjacentSubtotals.Sum sum : found.coincidences()) {
            guess(
                    sum.entry(),
                    RowRole.ITEM,
                    Reason.WORDS,
                    "was taken as an item, though its numbers are the sums of " + places(sum.parts())
                            + ". If it is a total, label it 'Total'.");
        }
        found.sums().forEach(sum -> leaveOut(sum.entry(), sum.parts()));
        return !found.sums().isEmpty();
    }

    private void leaveOut(int entry, int[] parts) {
        if (entries.isLabelled(entry) && parts.length > 1) {
            IntStream.of(parts).forEach(counted::set);
        }
        if (entries.isFormulaSum(entry) || labelConfirms(entry, parts)) {
            decide(entry, Decision.sure(RowRole.TOTAL, Reason.ARITHMETIC));
        } else {
            guessSum(entry, parts);
        }
    }

    /** The less a label says, the closer the numbers must agree. */
    private boolean labelConfirms(int entry, int[] parts) {
        ApproximateValues figures = entries.figures();
        return switch (entries.hint(entry)) {
            case PLAIN -> parts.length != 1 || entries.label(entry).kind() == Label.Kind.TOTAL || isUse(entry);
            case SOME ->
                parts.length > 1 ? figures.agrees(entry, figures.sums(parts), parts.length, true) : endsAsTotal(entry);
            case NAMELESS -> parts.length > 1 && figures.agrees(entry, figures.sums(parts), parts.length, false);
            case NONE -> false;
        };
    }

    private boolean isUse(int entry) {
        return entries.label(entry).says(Vocabulary.USED)
                || entries.label(entry).words().contains("total");
    }

    private boolean endsAsTotal(int entry) {
        List<String> words = entries.label(entry).words();
        return !words.isEmpty()
                && (Vocabulary.SUMMARY.has(words.getLast()) || words.getFirst().equals("subtotal"));
    }

    /** A row that is no plain sum may still be a stale total, or that of a selection which the table does not show. */
    private void judgeByLabel(int entry) {
        Label label = entries.label(entry);
        boolean below = body.isBelowLimits(entries.row(entry));
        if (entries.isFormulaSum(entry) && label.isDerived()) {
            decide(entry, Decision.sure(RowRole.TOTAL, Reason.ARITHMETIC));
        } else if (entries.isFormulaSum(entry)) {
            guess(
                    entry,
                    RowRole.TOTAL,
                    Reason.ARITHMETIC,
                    "was left out, because its profit is a formula over other rows.");
        } else if (entries.isSummaryWord(entry)) {
            throw body.header()
                    .grid()
                    .error(
                            entries.row(entry).line(),
                            "the row " + quote(label.text()) + " is not the sum of the profits above it; delete it or,"
                                    + " if it is an item, rename it");
        } else if (!counted.get(entry) && (below || label.kind() != Label.Kind.NAME)) {
            judgeSuspect(entry, label, below);
        }
    }

    private void judgeSuspect(int entry, Label label, boolean belowLimits) {
        boolean last = isNearEnd(entry)
                && IntStream.range(entry + 1, entries.size()).allMatch(k -> sums.get(k) || entries.isLabelled(k));
        boolean namedTotal = entries.isLabelled(entry) && label.kind() == Label.Kind.TOTAL;
        boolean unlikeItems = !entries.isNamedLikeNeighbour(entry);
        boolean stray = belowLimits && unlikeItems;
        boolean maySumSelection = (isNearEnd(entry) && stray) || (last && namedTotal);
        Optional<int[]> parts = maySumSelection ? scattered(entry).any(endsAsTotal(entry)) : Optional.empty();
        if (parts.isPresent()) {
            guessSum(entry, parts.get());
        } else if (entries.isLabelled(entry) && (belowLimits || isNoItemsName(entry, label))) {
            guess(
                    entry,
                    RowRole.TOTAL,
                    Reason.WORDS,
                    "was left out for its label, though it is no sum of other rows. If it is an item, rename it.");
        } else if (namedTotal || (label.plain() && (label.isLimit() || last) && unlikeItems)) {
            guess(
                    entry,
                    RowRole.ITEM,
                    Reason.CELLS,
                    "was taken as an item, because it has a profit and is no sum of other rows. If it is "
                            + (label.isDerived() ? "a total, delete it." : "a limit, leave its profit empty."));
        } else if (stray) {
            guess(
                    entry,
                    RowRole.ITEM,
                    Reason.CELLS,
                    "stands below the limits, but was taken as an item because it has a profit.");
        }
    }

    /** Such as "Total cost", "Used" or "Subtotal IT". */
    private boolean isNoItemsName(int entry, Label label) {
        return (label.plain() && (label.saysTotal() || isUse(entry)))
                || label.words().contains("subtotal");
    }

    private void guessSum(int entry, int[] parts) {
        guess(entry, RowRole.TOTAL, Reason.ARITHMETIC, "was left out as the sum of " + places(parts) + "." + IF_ITEM);
    }

    private void guess(int entry, RowRole role, Reason reason, String predicate) {
        decide(
                entry,
                Decision.guess(
                        role,
                        reason,
                        entries.row(entry).subject(entries.label(entry).text()) + " " + predicate));
    }

    /** A later decision replaces an earlier one. */
    private void decide(int entry, Decision<RowRole> decision) {
        sums.set(entry, decision.role() == RowRole.TOTAL);
        decisions.put(entries.row(entry), decision);
    }

    private String places(int[] parts) {
        if (parts.length == 0) {
            return "an empty selection";
        }
        Row first = entries.row(IntStream.of(parts).min().orElseThrow());
        Row last = entries.row(IntStream.of(parts).max().orElseThrow());
        return parts.length == 1
                ? first.place() + " alone"
                : parts.length + " rows from " + first.place() + " to " + last.position();
    }
}
