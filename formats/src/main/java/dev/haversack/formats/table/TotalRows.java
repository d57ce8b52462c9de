package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.ProfitRows.Hint;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    private final Map<Integer, String> warnings = new TreeMap<>();

    TotalRows(Body body, ProfitRows entries) {
        this.body = body;
        this.entries = entries;
        int[] ends = IntStream.range(0, entries.size())
                .map(k -> entries.size() - 1 - k)
                .filter(entry -> entry < FIRST_ROWS || entry >= entries.size() - LAST_ROWS)
                .toArray();
        IntStream.of(ends).forEach(this::findScattered);
        findRuns(true);
        // Subtotals may head their groups, and a grand total still come last.
        if (findRuns(false)) {
            findRuns(true);
        }
        IntStream.range(0, entries.size()).filter(entry -> !sums.get(entry)).forEach(this::judgeByLabel);
    }

    /** The rows that are no items. */
    Set<Row> rows() {
        return sums.stream().mapToObj(entries::row).collect(Collectors.toSet());
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    private ScatteredSubtotals selections(int entry) {
        int[] items = IntStream.range(0, entries.size())
                .filter(other -> other != entry && !sums.get(other) && entries.hint(other) != Hint.PLAIN)
                .toArray();
        return new ScatteredSubtotals(entries, entry, items);
    }

    private void findScattered(int entry) {
        ScatteredSubtotals selections = selections(entry);
        if (selections.isStatistic()) {
            sums.set(entry);
        } else if (entries.isLabelled(entry) || !entries.isNamedLikeNeighbour(entry)) {
            selections.ofCategory().or(selections::marked).ifPresent(parts -> leaveOut(entry, parts));
        }
    }

    private boolean findRuns(boolean down) {
        int[] order = IntStream.range(0, entries.size())
                .map(k -> down ? k : entries.size() - 1 - k)
                .filter(entry -> !sums.get(entry))
                .toArray();
        AdjacentSubtotals runs = AdjacentSubtotals.best(entries, order);
        for (AdjacentSubtotals.Sum sum : runs.coincidences()) {
            warn(
                    sum.entry(),
                    "was taken as an item, though its numbers are the sums of " + places(sum.parts())
                            + ". If it is a total, label it 'Total'.");
        }
        runs.sums().forEach(sum -> leaveOut(sum.entry(), sum.parts()));
        return !runs.sums().isEmpty();
    }

    private void leaveOut(int entry, int[] parts) {
        sums.set(entry);
        warnings.remove(entry);
        ApproximateValues figures = entries.figures();
        boolean sure = switch (entries.hint(entry)) {
            case PLAIN -> parts.length != 1 || entries.label(entry).kind() == Label.Kind.TOTAL || isUse(entry);
            case SOME ->
                parts.length > 1 ? figures.agrees(entry, figures.sums(parts), parts.length, true) : endsAsTotal(entry);
            case NAMELESS -> parts.length > 1 && figures.agrees(entry, figures.sums(parts), parts.length, false);
            case NONE -> false;
        };
        if (entries.isLabelled(entry) && parts.length > 1) {
            IntStream.of(parts).forEach(counted::set);
        }
        if (!sure && !entries.isFormulaSum(entry)) {
            warn(entry, "was left out as the sum of " + places(parts) + "." + IF_ITEM);
        }
    }

    private boolean isUse(int entry) {
        return Label.has(entries.label(entry).words(), Set.of("used", "spent", "selected", "chosen", "total"));
    }

    private boolean endsAsTotal(int entry) {
        List<String> words = entries.label(entry).words();
        return !words.isEmpty()
                && (Term.SUMMARY.has(words.getLast()) || words.getFirst().equals("subtotal"));
    }

    /** A row that is no plain sum may still be a stale total, or that of a selection which the table does not show. */
    private void judgeByLabel(int entry) {
        Label label = entries.label(entry);
        boolean below = body.isBelowLimits(entries.row(entry));
        if (entries.isFormulaSum(entry)) {
            sums.set(entry);
            if (!label.isDerived()) {
                warn(entry, "was left out, because its profit is a formula over other rows.");
            }
        } else if (entries.isSummaryWord(entry)) {
            throw body.header()
                    .table()
                    .error(
                            entries.row(entry).line(),
                            "the row " + quote(label.text()) + " is not the sum of the profits above it; delete it or,"
                                    + " if it is an item, rename it");
        } else if (!counted.get(entry) && (below || label.kind() != Label.Kind.NAME)) {
            judgeSuspect(entry, label, below);
        }
    }

    private void judgeSuspect(int entry, Label label, boolean below) {
        boolean nearEnd = entry >= entries.size() - LAST_ROWS;
        boolean last = nearEnd
                && IntStream.range(entry + 1, entries.size()).allMatch(k -> sums.get(k) || entries.isLabelled(k));
        boolean total = entries.isLabelled(entry) && label.kind() == Label.Kind.TOTAL;
        boolean stranger = below && !entries.isNamedLikeNeighbour(entry);
        Optional<int[]> parts =
                (nearEnd && stranger) || (last && total) ? selections(entry).any(endsAsTotal(entry)) : Optional.empty();
        if (parts.isPresent()) {
            sums.set(entry);
            warn(entry, "was left out as the sum of " + places(parts.get()) + "." + IF_ITEM);
        } else if (entries.isLabelled(entry)
                && (below
                        || (label.plain() && (label.saysTotal() || isUse(entry)))
                        || label.words().contains("subtotal"))) {
            sums.set(entry);
            warn(entry, "was left out for its label, though it is no sum of other rows. If it is an item, rename it.");
        } else if (total || (label.plain() && (label.isLimit() || last) && !entries.isNamedLikeNeighbour(entry))) {
            warn(
                    entry,
                    "was taken as an item, because it has a profit and is no sum of other rows. If it is "
                            + (label.isDerived() ? "a total, delete it." : "a limit, leave its profit empty."));
        } else if (stranger) {
            warn(entry, "stands below the limits, but was taken as an item because it has a profit.");
        }
    }

    private void warn(int entry, String predicate) {
        warnings.put(entry, entries.row(entry).subject(entries.label(entry)) + " " + predicate);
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
