package dev.haversack.exact.dp;

import dev.haversack.search.Operator;
import dev.haversack.search.OperatorContext;
import dev.haversack.work.Budget;

/** An exact method for one row, which takes in an item at a time. It cannot be shared, so one island runs it. */
abstract class DynamicProgram extends Operator {
    private static final long SLICE = Budget.WORK_UNIT / 2;

    private boolean goesOn;

    DynamicProgram(OperatorContext context, boolean suits) {
        super(context);
        goesOn = suits && !context.keepsAll();
    }

    /** Publishes its selections and its proof itself. False once it has ended, with a proof or for want of memory. */
    abstract boolean advance();

    /** An island that is alone runs two programs. */
    long memory() {
        return context.memory / (context.islands == 1 ? 2 : 1);
    }

    @Override
    public double demand() {
        return goesOn ? 1 : 0;
    }

    @Override
    public long leastStep() {
        return 0;
    }

    @Override
    public void step() {
        long end = context.clock.spent() + SLICE;
        while (goesOn && context.clock.spent() < end && context.clock.spend(1)) {
            goesOn = advance();
        }
    }
}
