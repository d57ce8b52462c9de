package dev.haversack.formats.table.layout;

import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells whether a row sums up items that are scattered over the table. Each method gives those items. */
final class ScatteredSubtotals {
    /** With more items than this, some subset would match any row. */
    private static final int SUBSET_ITEMS = 16;

    private final ProfitRows entries;
    private final ApproximateValues figures;
    private final int entry;
    private final int[] items;

    /** The items do not include the entry. */
    ScatteredSubtotals(ProfitRows entries, int entry, int[] items) {
        this.entries = entries;
        this.figures = entries.figures();
        this.entry = entry;
        this.items = items;
    }

    /** The items that a column of marks or quantities selects, or those that it leaves. */
    Optional<int[]> marked() {
        for (int column : entries.otherColumns()) {
            double[] marks =
                    IntStream.of(items).mapToDouble(item -> mark(item, column)).toArray();
            double[] rest = Arrays.stream(marks).map(mark -> 1 - mark).toArray();
            boolean binary = Arrays.stream(marks).allMatch(mark -> mark == 0 || mark == 1);
            if (!isUnmarked(column, marks)) {
                continue;
            }
            if (agrees(marks)) {
                return Optional.of(chosen(marks));
            }
            if (binary && Arrays.stream(marks).sum() > 0 && agrees(rest)) {
                return Optional.of(chosen(rest));
            }
        }
        return Optional.empty();
    }

    private double mark(int item, int column) {
        String text = entries.row(item).text(column);
        if (text.isEmpty() || Vocabulary.NO.isCell(text)) {
            return 0;
        }
        return Vocabulary.YES.isCell(text) ? 1 : entries.estimate(item, column);
    }

    /** An item has a mark of its own, while a sum has none, or the count. One tick among blanks proves nothing. */
    private boolean isUnmarked(int column, double[] marks) {
        boolean blank = entries.row(entry).text(column).isEmpty();
        boolean allMarked = IntStream.of(items)
                .noneMatch(item -> entries.row(item).text(column).isEmpty());
        double count = Arrays.stream(marks).sum();
        if (entries.isLabelled(entry)) {
            return count > 0 || allMarked;
        }
        return blank ? allMarked || count > 1 : chosen(marks).length > 1 && mark(entry, column) == count;
    }

    private boolean agrees(double[] marks) {
        double[] sums = new double[figures.columns()];
        Arrays.setAll(
                sums,
                k -> IntStream.range(0, items.length)
                        .mapToDouble(at -> marks[at] * figures.part(k, items[at]))
                        .sum());
        return figures.agrees(entry, sums, chosen(marks).length, false);
    }

    private int[] chosen(double[] marks) {
        return IntStream.range(0, items.length)
                .filter(at -> marks[at] != 0)
                .map(at -> items[at])
                .toArray();
    }

    /** The items of the category that the row is named after, as "North" or "North total". */
    Optional<int[]> ofCategory() {
        String category = entries.label(entry).group();
        return entries.otherColumns().stream()
                .filter(column -> !category.isEmpty() && isCategories(column, category))
                .map(column -> IntStream.of(items)
                        .filter(item -> isIn(item, column, category))
                        .toArray())
                .filter(parts -> parts.length > 0 && figures.agrees(entry, figures.sums(parts), parts.length, true))
                .findFirst();
    }

    /** A column such as "requires" holds names too, but has gaps, or gives the row a value of its own. */
    private boolean isCategories(int column, String category) {
        String own = Words.key(entries.row(entry).text(column));
        long filled = IntStream.of(items)
                .filter(item -> !entries.row(item).text(column).isEmpty())
                .count();
        return (own.isEmpty() || own.contains(category) || entries.isLabelled(entry))
                && filled > 1
                && 2 * filled >= items.length;
    }

    /** A copy of an item has its name too, but is no category. */
    private boolean isIn(int item, int column, String category) {
        String text = entries.row(item).text(column);
        return Words.key(text).equals(category)
                && !text.equals(entries.label(item).text());
    }

    /** Any items at all, in a small table. Unless that is expected, more digits must agree than chance would give. */
    Optional<int[]> any(boolean expected) {
        if (items.length > SUBSET_ITEMS) {
            return Optional.empty();
        }
        return IntStream.range(1, 1 << items.length)
                .filter(set -> Integer.bitCount(set) > 1)
                .mapToObj(set -> IntStream.range(0, items.length)
                        .filter(at -> (set >> at & 1) == 1)
                        .map(at -> items[at])
                        .toArray())
                .filter(parts -> figures.agrees(entry, figures.sums(parts), 1, false))
                .findFirst()
                .filter(parts -> expected
                        || figures.agreeingDigits(entry, figures.sums(parts)) > (items.length + 2) * Math.log10(2));
    }

    /** Whether the row holds the means, the least or the greatest numbers, under a label that says so. */
    boolean isStatistic() {
        var profits =
                IntStream.of(items).mapToDouble(item -> figures.part(0, item)).summaryStatistics();
        String label = String.join(" ", entries.label(entry).words());
        if (Vocabulary.AVERAGE.has(label)) {
            return figures.agrees(0, entry, profits.getAverage(), 2, true);
        }
        return switch (label) {
            case "min", "minimum", "lowest" -> isExtreme(-1);
            case "max", "maximum", "highest" -> isExtreme(1);
            default -> false;
        };
    }

    private boolean isExtreme(int sign) {
        double[] extremes = new double[figures.columns()];
        Arrays.setAll(
                extremes,
                k -> sign
                        * IntStream.of(items)
                                .mapToDouble(item -> sign * figures.part(k, item))
                                .max()
                                .orElse(Double.NaN));
        return figures.agrees(entry, extremes, 1, false);
    }
}
