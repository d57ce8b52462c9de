package dev.haversack.heuristic.lns;

import dev.haversack.search.OperatorContext;
import dev.haversack.search.Settings;
import dev.haversack.work.Budget;
import org.agrona.collections.IntArrayList;

/**
 * Step 5 of the published algorithm: frees K random items in the best solution and K outside it, and solves for them.
 */
public final class RandomBlp {
    private final OperatorContext context;
    private final int size;

    public RandomBlp(OperatorContext context, int size) {
        this.context = context;
        this.size = size;
    }

    public void improve() {
        boolean[] best = context.incumbent();
        IntArrayList free = new IntArrayList();
        draw(best, true, free);
        draw(best, false, free);
        SubMip blp = new SubMip(context, best, free.toIntArray());
        if (context.blpSolver() == Settings.Blp.DENSE && blp.fitsDenseTree()) {
            blp.solveDense(Budget.ENDLESS);
        } else {
            blp.solveWithHighs(Integer.MAX_VALUE);
        }
    }

    private void draw(boolean[] best, boolean side, IntArrayList free) {
        IntArrayList pool = new IntArrayList();
        for (int item = 0; item < best.length; item++) {
            if (best[item] == side) {
                pool.addInt(item);
            }
        }
        for (int drawn = 0; drawn < size && !pool.isEmpty(); drawn++) {
            free.addInt(pool.fastUnorderedRemove(context.random.nextInt(pool.size())));
        }
    }
}
