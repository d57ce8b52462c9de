package dev.haversack.exact.small;

import dev.haversack.exact.dp.ExpandingCore;
import dev.haversack.problem.Problem;
import dev.haversack.work.Budget;

/** The {@link ExpandingCore}, for as long as an easy problem would take. */
final class OneRow extends DirectSearch implements Budget {
    private static final long WORK_ALLOWED = 60_000;
    private static final long WORK_ALLOWED_PER_ITEM = 45;
    private static final long MEMORY = 1 << 26;

    private boolean tried;

    OneRow(Problem problem) {
        super(problem);
    }

    @Override
    long nextStep() {
        return tried ? Long.MAX_VALUE : 30L * problem.items;
    }

    @Override
    void step() {
        tried = true;
        ExpandingCore core = new ExpandingCore(problem, MEMORY, this);
        boolean goesOn = true;
        while (goesOn && work < WORK_ALLOWED + WORK_ALLOWED_PER_ITEM * problem.items) {
            goesOn = core.advance(0);
        }
        proven = core.isProven();
        bestProfit = core.bestProfit();
        best = core.best();
    }

    @Override
    public boolean spend(long amount) {
        work += amount;
        return true;
    }
}
