package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.layout.ProfitRows.Hint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pass over a table, down or up, for rows that are the sum of the items just before them. A sum that is found is no
 * item, and so no part of a later sum; that is how subtotals nest.
 */
final class AdjacentSubtotals {
    /** How many items back a run may start, other than at a group's start, for a row without and with a label. */
    private static final int NEAR = 12;

    private static final int FAR = 2000;
    /** Chance explains one table in ten to this power. */
    private static final double CONVINCING = 2.5;

    private static final double NOTABLE = 0.3;

    private final ProfitRows entries;
    private final ApproximateValues figures;
    private final Trust trust;
    private final int[] order;
    private final int[] items;
    /** By column: the sum of the first so many items. */
    private final double[][] totals;
    /** The numbers of items after which a group starts. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    private final List<Sum> sums = new ArrayList<>();
    private final List<Sum> coincidences = new ArrayList<>();
    private int count;
    /** Two for each labelled row that is no sum, and one for each that is so only roughly. */
    private int unexplained;

    private boolean presumed;

    /** What it takes for a row whose label says nothing to count as a sum. Of equally good passes, the first wins. */
    enum Trust {
        /** It closes a group. */
        GROUP,
        /** It closes a group, even one of a single item. */
        ANY_GROUP,
        /** Chance can hardly explain it. */
        EVIDENCE,
        /** No such row does. */
        LABEL
    }

    /** A row, and the items that it is the sum of. */
    @SuppressWarnings("ArrayRecordComponent") // Sums are never compared.
    record Sum(int entry, int[] parts) {}

    private AdjacentSubtotals(ProfitRows entries, int[] order, Trust trust) {
        this.entries = entries;
        this.figures = entries.figures();
        this.order = order;
        this.trust = trust;
        items = new int[order.length];
        totals = new double[figures.columns()][order.length + 1];
    }

    /** Makes the pass. The first entry may be set aside as a grand total. */
    private AdjacentSubtotals run(boolean totalFirst) {
        for (int k = totalFirst ? 1 : 0; k < order.length; k++) {
            if (k > 0 && entries.areApart(order[k], order[k - 1])) {
                startGroup();
            }
            visit(order[k]);
        }
        if (totalFirst && matches(order[0], 0)) {
            sums.add(new Sum(order[0], Arrays.copyOf(items, count)));
        }
        return this;
    }

    /**
     * Of the passes that hold together, the one that explains most labelled totals, and then groups most items. The
     * order is of the entries that are still in question.
     */
    static AdjacentSubtotals best(ProfitRows entries, int[] order) {
        List<AdjacentSubtotals> passes = new ArrayList<>();
        for (Trust trust : Trust.values()) {
            passes.add(new AdjacentSubtotals(entries, order, trust).run(false));
        }
        if (order.length > 0 && mayBeGrandTotal(entries, order)) {
            Stream.of(Trust.GROUP, Trust.ANY_GROUP)
                    .map(trust -> new AdjacentSubtotals(entries, order, trust).run(true))
                    .filter(runs -> runs.sums.size() > 1 && runs.sums.getLast().entry() == order[0])
                    .forEach(passes::add);
        }
        return passes.stream()
                .filter(AdjacentSubtotals::holdsTogether)
                .min(Comparator.<AdjacentSubtotals>comparingInt(runs -> runs.unexplained)
                        .thenComparingInt(AdjacentSubtotals::ungrouped))
                .orElseThrow();
    }

    private static boolean mayBeGrandTotal(ProfitRows entries, int[] order) {
        ApproximateValues figures = entries.figures();
        return entries.hint(order[0]) == Hint.NONE
                && IntStream.of(order).skip(1).allMatch(other -> figures.part(0, other) < figures.part(0, order[0]));
    }

    /** The number of items that are in no sum, or only in the grand total. */
    private int ungrouped() {
        BitSet grouped = new BitSet();
        sums.stream()
                .filter(sum -> sum.parts().length < count || sums.size() == 1)
                .forEach(sum -> IntStream.of(sum.parts()).forEach(grouped::set));
        return count - grouped.cardinality();
    }

    /**
     * Presuming sums is right only if they make a pattern: several groups, with most items in them. A row that repeats
     * a single item is a copy, unless it completes such a pattern.
     */
    private boolean holdsTogether() {
        List<Sum> unlabelled =
                sums.stream().filter(sum -> !entries.isLabelled(sum.entry())).toList();
        if (unlabelled.stream().anyMatch(sum -> sum.parts().length == 1)) {
            return ungrouped() == 0
                    && sums.stream()
                            .anyMatch(sum -> sum.parts().length > 1
                                    && (sum.parts().length == count || unlabelled.contains(sum)));
        }
        return !presumed
                || (sums.size() > 1
                        && (3 * ungrouped() <= count || sums.getLast().parts().length == count));
    }

    private void visit(int entry) {
        Optional<Sum> sum = findRun(entry);
        if (sum.isPresent() && isSum(sum.get())) {
            sums.add(sum.get());
            unexplained += entries.isLabelled(entry)
                            && !figures.agrees(entry, figures.sums(sum.get().parts()), 1, false)
                    ? 1
                    : 0;
            startGroup();
            return;
        }
        unexplained += entries.isLabelled(entry) ? 2 : 0;
        if (entries.isSurelyTotal(entry)) {
            startGroup();
            return;
        }
        for (int k = 0; k < totals.length; k++) {
            totals[k][count + 1] = totals[k][count] + figures.part(k, entry);
        }
        items[count++] = entry;
    }

    private void startGroup() {
        if (starts.getLast() != count) {
            starts.add(count);
        }
    }

    private Optional<Sum> findRun(int entry) {
        if (entries.hint(entry) == Hint.NONE && figures.part(0, entry) == 0) {
            return Optional.empty();
        }
        int reach = entries.hint(entry) == Hint.NONE ? NEAR : FAR;
        int start = matches(entry, 0) ? 0 : -1;
        for (int k = starts.size() - 1; start < 0 && k >= Math.max(0, starts.size() - 4 * reach); k--) {
            start = matches(entry, starts.get(k)) ? starts.get(k) : -1;
        }
        for (int from = count - 1; start < 0 && from >= Math.max(0, count - reach); from--) {
            start = (from < count - 1 || entries.isLabelled(entry)) && matches(entry, from) ? from : -1;
        }
        return start < 0 ? Optional.empty() : Optional.of(new Sum(entry, Arrays.copyOfRange(items, start, count)));
    }

    /** A total may hold an average or a maximum in some columns, so under a clear label the profit is enough. */
    private boolean matches(int entry, int start) {
        int parts = count - start;
        boolean labelled = entries.isLabelled(entry);
        if (parts == 0 || !figures.agrees(0, entry, totals[0][count] - totals[0][start], parts, labelled)) {
            return false;
        }
        if (entries.hint(entry) == Hint.PLAIN && (parts > 1 || entries.isSummaryWord(entry))) {
            return true;
        }
        boolean wholeGroup = parts > 1 && (start == 0 || start == starts.getLast());
        boolean exactProfit = figures.agrees(0, entry, totals[0][count] - totals[0][start], 1, false);
        if (entries.hint(entry) != Hint.NONE && wholeGroup && exactProfit) {
            return true;
        }
        double[] expected = new double[totals.length];
        Arrays.setAll(expected, k -> totals[k][count] - totals[k][start]);
        return figures.agrees(entry, expected, parts, labelled);
    }

    private boolean isSum(Sum sum) {
        int entry = sum.entry();
        int[] parts = sum.parts();
        if (entries.isLabelled(entry)) {
            return parts.length > 1 || entries.isSummaryWord(entry) || !entries.isSibling(entry, parts);
        }
        if (entries.hint(entry) == Hint.NAMELESS && parts.length > 1) {
            return true;
        }
        boolean closesGroup = Collections.binarySearch(starts, count - parts.length) >= 0;
        if (entries.isSibling(entry, parts)) {
            // An export may number every row, subtotals included.
            if ((isOfAll(sum) && parts.length > 2)
                    || (closesGroup && parts.length > 1 && !entries.isNamedLike(entry, parts))) {
                coincidences.add(sum);
            }
            return false;
        }
        if (parts.length == 1) {
            return trust == Trust.ANY_GROUP && closesGroup && entries.hasNames();
        }
        return isSumWithoutLabel(sum, closesGroup);
    }

    private boolean isSumWithoutLabel(Sum sum, boolean closesGroup) {
        int size = sum.parts().length;
        // Any row could match one of many runs, but few could match the whole of a group.
        double chances = closesGroup ? starts.size() : (double) order.length * NEAR / 2;
        double evidence = entries.agreeingDigits(sum.entry(), sum.parts()) - Math.log10(chances);
        boolean grandTotal = isOfAll(sum) && (entries.hasNames() || size > 2);
        boolean barerThanItems = entries.lacksDetail(sum.entry(), sum.parts()) && (closesGroup || evidence >= NOTABLE);
        boolean beyondChance = entries.hasNames() && evidence + (closesGroup && size > 2 ? 1 : 0) >= CONVINCING;
        if ((grandTotal || barerThanItems || beyondChance) && trust != Trust.LABEL) {
            return true;
        }
        if (closesGroup && entries.hasNames() && (trust == Trust.GROUP || trust == Trust.ANY_GROUP)) {
            presumed = true;
            return true;
        }
        if (evidence >= (entries.hasNames() ? NOTABLE : CONVINCING)) {
            coincidences.add(sum);
        }
        return false;
    }

    private boolean isOfAll(Sum sum) {
        return sum.parts().length == count && sum.entry() == order[order.length - 1];
    }

    List<Sum> sums() {
        return sums;
    }

    /** Rows that stay items, though they may be sums. */
    List<Sum> coincidences() {
        return coincidences;
    }
}
