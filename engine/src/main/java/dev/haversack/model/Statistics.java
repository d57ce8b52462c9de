package dev.haversack.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** What one island has done. Only its thread writes; another that reads meanwhile may miss the latest counts. */
public final class Statistics {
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

    /** The most work between two looks at the stop flag, or after the last. */
    public long longestStride;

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
        longestStride = Math.max(longestStride, other.longestStride);
    }
}
