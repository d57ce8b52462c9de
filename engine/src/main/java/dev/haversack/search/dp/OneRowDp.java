package dev.haversack.search.dp;

import dev.haversack.model.Problem;
import dev.haversack.model.Settings;
import dev.haversack.model.Unrounded;
import dev.haversack.search.Operator;
import dev.haversack.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact methods for a single constraint. Neither can be shared, so the first island runs one and the second the
 * other. An island that is alone gives them equal shares.
 */
public final class OneRowDp extends Operator {
    private static final long SLICE = Settings.WORK_UNIT / 2;

    private static final int FIRST_WIDTH = 1 << 10;

    /** Where one island runs both methods, the expanding core settles most problems within this. */
    private static final long HEAD_START = 10 * Settings.WORK_UNIT;

    private enum Method {
        EXPANDING,
        HEAVY_FIRST,
        UNROUNDED
    }

    private static final class Entry {
        final Method method;

        @Nullable
        Recursion recursion;

        long spent;

        Entry(Method method) {
            this.method = method;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final long memoryEach;

    public OneRowDp(Search search) {
        super(search);
        Unrounded unrounded = search.unrounded();
        int island = search.island;
        boolean suits = island < 2
                && !search.keepsAll()
                && (unrounded == null ? suits(search.problem) : UnroundedCore.suits(unrounded.exact()));
        if (suits && island == 0) {
            entries.add(new Entry(unrounded == null ? Method.EXPANDING : Method.UNROUNDED));
        }

        if (suits && unrounded == null && (island == 1 || search.islands == 1)) {
            entries.add(new Entry(Method.HEAVY_FIRST));
            entries.getLast().spent = HEAD_START;
        }
        memoryEach = search.memory / Math.max(entries.size(), 1);
    }

    @Override
    public double weight() {
        return entries.isEmpty() ? 0 : search.island == 0 ? 10 : 5;
    }

    @Override
    public long leastStep() {
        return 0;
    }

    @Override
    public void step() {
        Entry due = entries.getLast().spent < entries.getFirst().spent ? entries.getLast() : entries.getFirst();
        long start = search.pace.spent();
        Recursion recursion = due.recursion == null ? start(due.method) : due.recursion;
        due.recursion = recursion;
        boolean goesOn = true;
        while (goesOn && search.pace.spent() < start + SLICE && search.pace.spend(0)) {
            goesOn = recursion.advance();
        }
        due.spent += search.pace.spent() - start;
        if (!goesOn) {
            entries.remove(due);
        }
    }

    private Recursion start(Method method) {
        return switch (method) {
            case EXPANDING -> new ExpandingCore(search, memoryEach);
            case HEAVY_FIRST -> new HeavyFirst(search, FIRST_WIDTH, memoryEach);
            case UNROUNDED -> new UnroundedCore(search, Objects.requireNonNull(search.unrounded()));
        };
    }

    private static boolean suits(Problem problem) {
        boolean suits = problem.rows == 1
                && problem.weights.entries() == problem.items
                && !problem.hasNegativeWeights()
                && problem.capacity[0] >= 0
                && problem.weights.positiveTotals()[0] < Long.MAX_VALUE;
        for (int item = 0; suits && item < problem.items; item++) {
            suits = problem.profit[item] > 0;
        }
        return suits;
    }
}
