package dev.haversack.work;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;

/** What one island has done. Only its thread writes; another that reads meanwhile may miss the latest counts. */
public final class Statistics {
    /** For a solve that never reached an island. Nobody writes to it. */
    public static final Statistics NONE = new Statistics();

    /** One operator's part. */
    public static final class Tally {
        public final String operator;
        public long work;
        public long calls;
        public long improvements;

        private Tally(String operator) {
            this.operator = operator;
        }
    }

    /** In the order in which the operators first ran. */
    public final List<Tally> operators = new CopyOnWriteArrayList<>();

    private final Map<CutFamily, Long> cuts = new EnumMap<>(CutFamily.class);

    /** The nodes solved by the dense tree, and by branch and cut, in sub-MIPs too. */
    public long denseNodes;

    public long mipNodes;

    /** With that of a direct search that it followed. */
    public long openingWork;

    /** The most work between two looks at the stop flag, or after the last. */
    public long longestStride;

    /** How far the solve went. */
    public String path() {
        return !operators.isEmpty() ? "islands" : equals(NONE) ? "direct" : "opening";
    }

    public void count(CutFamily family) {
        cuts.put(family, cuts(family) + 1);
    }

    /** How many were found. */
    public long cuts(CutFamily family) {
        return cuts.getOrDefault(family, 0L);
    }

    public Tally operator(String name) {
        for (Tally tally : operators) {
            if (tally.operator.equals(name)) {
                return tally;
            }
        }
        operators.add(new Tally(name));
        return operators.getLast();
    }

    public void add(Statistics other) {
        for (Tally theirs : other.operators) {
            Tally mine = operator(theirs.operator);
            mine.work += theirs.work;
            mine.calls += theirs.calls;
            mine.improvements += theirs.improvements;
        }
        for (CutFamily family : CutFamily.values()) {
            cuts.put(family, cuts(family) + other.cuts(family));
        }
        denseNodes += other.denseNodes;
        mipNodes += other.mipNodes;
        openingWork += other.openingWork;
        longestStride = Math.max(longestStride, other.longestStride);
    }

    /** What no operator did of the total work was done before the search, or around it. */
    public String describe(long totalWork) {
        StringBuilder text =
                new StringBuilder("%-14s %10s %8s %13s\n".formatted("operator", "work", "calls", "improvements"));
        long rest = totalWork - openingWork;
        for (Tally tally : operators) {
            text.append("%-14s %10s %8s %13s\n"
                    .formatted(tally.operator, units(tally.work), tally.calls, tally.improvements));
            rest -= tally.work;
        }
        text.append("%-14s %10s\n".formatted("opening", units(openingWork)));
        text.append("%-14s %10s\n".formatted("root and other", units(Math.max(rest, 0))));
        text.append("nodes: ")
                .append(denseNodes)
                .append(" dense tree, ")
                .append(mipNodes)
                .append(" branch and cut\n");
        StringJoiner families = new StringJoiner(", ", "cuts: ", "");
        for (CutFamily family : CutFamily.values()) {
            families.add(
                    cuts(family) + " " + family.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        return text.append(families).toString();
    }

    private static String units(long work) {
        return String.format(Locale.ROOT, "%.3f", (double) work / Budget.WORK_UNIT);
    }
}
