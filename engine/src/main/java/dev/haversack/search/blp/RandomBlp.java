package dev.haversack.search.blp;

import dev.haversack.model.Settings;
import dev.haversack.search.Search;
import org.agrona.collections.IntArrayList;

/**
 * Step 5 of the published algorithm: frees K random items in the best solution and K outside it, and solves for them.
 */
public final class RandomBlp {
    private final Search search;
    private final int size;

    public RandomBlp(Search search, int size) {
        this.search = search;
        this.size = size;
    }

    public void improve() {
        boolean[] best = search.incumbent();
        IntArrayList free = new IntArrayList();
        draw(best, true, free);
        draw(best, false, free);
        SubProblem blp = new SubProblem(search, best, free.toIntArray());
        if (search.blpSolver() == Settings.Blp.DENSE && blp.fitsDenseTree()) {
            blp.solveDense(Settings.UNLIMITED);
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
            free.addInt(pool.fastUnorderedRemove(search.random.nextInt(pool.size())));
        }
    }
}
