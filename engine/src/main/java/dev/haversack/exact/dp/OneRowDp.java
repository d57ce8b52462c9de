package dev.haversack.exact.dp;

import dev.haversack.problem.ExactData;
import dev.haversack.problem.Problem;
import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact methods for a single constraint. Neither can be shared, so the first island runs one and the second the
 * other. An island that is alone gives them equal shares.
 */
public final class OneRowDp extends Operator {
    private static final long SLICE = Budget.WORK_UNIT / 2;

    private static final int FIRST_WIDTH = 1 << 10;

    /** Where one island runs both methods, the expanding core settles most problems within this. */
    private static final long HEAD_START = 10 * Budget.WORK_UNIT;

    private enum Method {
        EXPANDING,
        HEAVY_FIRST,
        UNROUNDED
    }

    private static final class Entry {
        final Method method;

        @Nullable
        DynamicProgram program;

        long spent;

        Entry(Method method) {
            this.method = method;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final long memoryEach;

    public OneRowDp(OperatorContext context) {
        super(context);
        ExactData exactData = context.exactData();
        int island = context.island;
        boolean suits = island < 2
                && !context.keepsAll()
                && (exactData == null ? suits(context.problem) : ExactDataCore.suits(exactData.exact()));
        if (suits && island == 0) {
            entries.add(new Entry(exactData == null ? Method.EXPANDING : Method.UNROUNDED));
        }

        if (suits && exactData == null && (island == 1 || context.islands == 1)) {
            entries.add(new Entry(Method.HEAVY_FIRST));
            entries.getLast().spent = HEAD_START;
        }
        memoryEach = context.memory / Math.max(entries.size(), 1);
    }

    @Override
    public double weight() {
        return entries.isEmpty() ? 0 : context.island == 0 ? 10 : 5;
    }

    @Override
    public long leastStep() {
        return 0;
    }

    @Override
    public void step() {
        Entry due = entries.getLast().spent < entries.getFirst().spent ? entries.getLast() : entries.getFirst();
        long start = context.clock.spent();
        DynamicProgram program = due.program == null ? start(due.method) : due.program;
        due.program = program;
        boolean goesOn = true;
        while (goesOn && context.clock.spent() < start + SLICE && context.clock.spend(0)) {
            goesOn = program.advance();
        }
        due.spent += context.clock.spent() - start;
        if (!goesOn) {
            entries.remove(due);
        }
    }

    private DynamicProgram start(Method method) {
        return switch (method) {
            case EXPANDING -> new ExpandingCore(context, memoryEach);
            case HEAVY_FIRST -> new HeavyFirst(context, FIRST_WIDTH, memoryEach);
            case UNROUNDED -> new ExactDataCore(context, Objects.requireNonNull(context.exactData()));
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
