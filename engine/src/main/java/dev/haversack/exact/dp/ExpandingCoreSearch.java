package dev.haversack.exact.dp;

import dev.haversack.problem.Selections;
import dev.haversack.search.OperatorContext;
import org.jspecify.annotations.Nullable;

/** The {@link ExpandingCore} as an operator, on the first island. */
public final class ExpandingCoreSearch extends DynamicProgram {
    private @Nullable ExpandingCore core;

    public ExpandingCoreSearch(OperatorContext context) {
        super(context, context.island == 0 && context.exactData() == null && ExpandingCore.suits(context.problem));
    }

    @Override
    boolean advance() {
        if (core == null) {
            core = new ExpandingCore(context.problem, memory(), context.clock);
        }
        boolean goesOn = core.advance(context.cutoff());
        if (core.bestProfit() > context.cutoff()) {
            context.offer(Selections.flagsOf(core.best(), context.problem.items));
            context.clock.spend(10L * context.problem.items);
        }
        // A merge that a stop has cut short proves nothing.
        if (core.isProven() && context.clock.spend(0)) {
            context.publishDualBound(context.cutoff());
        }
        return goesOn;
    }
}
