package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.work.Budget;
import dev.haversack.work.CutFamily;
import java.util.ArrayList;
import java.util.List;

/** Inequalities that are out of the LP until a solution breaks them. */
final class CutPool {
    private final List<Inequality> waiting = new ArrayList<>();

    /** The program's own rows that may stay out. They are in the pool for good, whether in the LP or not. */
    private final List<Inequality> lazyRows;

    private final long mostEntries;
    private long entries;

    CutPool(IntegerProgram program, List<Inequality> lazyRows) {
        this.lazyRows = lazyRows;
        mostEntries = 5000 + 3 * program.size();
    }

    /** The oldest cuts make way. */
    void add(Inequality cut) {
        waiting.add(cut);
        entries += cut.size();
        if (entries > mostEntries) {
            waiting.subList(0, waiting.size() / 3).clear();
            count();
        }
    }

    void separate(CutSelection found, double[] values, Budget budget) {
        long work = 2 * entries;
        for (Inequality row : lazyRows) {
            work += 8 + 2L * row.size();
            if (isBroken(row, values)) {
                found.consider(CutFamily.POOL, row);
            }
        }
        int kept = 0;
        for (int k = 0; k < waiting.size(); k++) {
            Inequality cut = waiting.get(k);
            if (isBroken(cut, values)) {
                found.consider(CutFamily.POOL, cut);
            } else {
                waiting.set(kept++, cut);
            }
        }
        waiting.subList(kept, waiting.size()).clear();
        count();
        budget.spend(work + 10L * kept);
    }

    private static boolean isBroken(Inequality row, double[] values) {
        return row.loadAt(values) > (double) row.rhs() + CutSelection.LEAST_DEPTH;
    }

    private void count() {
        entries = 0;
        for (Inequality cut : waiting) {
            entries += cut.size();
        }
    }
}
