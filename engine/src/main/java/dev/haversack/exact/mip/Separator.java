package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.work.CutFamily;
import java.util.ArrayList;
import java.util.List;

/** An LP with the means to strengthen it. Every cut holds for the whole program, wherever in the tree it was found. */
final class Separator {
    /** With more short rows than this for each column, they enter the LP only when they are broken. */
    private static final int LAZY_ROWS_PER_COLUMN = 3;

    private static final int SHORT_ROW = 8;
    private static final int MOST_CUTS = 500;
    private static final int MOST_GOMORY_TRIES = 100;

    /** The work of each costly kind of cut, in multiples of one restart of the LP. */
    private static final int EFFORT = 20;

    final NodeLp lp;

    private final MipWorker worker;
    private final CutPool pool;
    private final CliqueCuts cliques;
    private final GomoryCuts gomory;

    /** The rows that have weights above 1. The others give no cover, and no rounding. */
    private final List<Inequality> weighted = new ArrayList<>();

    Separator(IntegerProgram program, MipWorker worker) {
        this.worker = worker;
        List<Inequality> lasting = new ArrayList<>();
        List<Inequality> lazy = new ArrayList<>();
        for (Inequality row : program.rows) {
            (row.size() <= SHORT_ROW ? lazy : lasting).add(row);
            if (row.largestWeight() > 1) {
                weighted.add(row);
            }
        }
        boolean crowded = lazy.size() > LAZY_ROWS_PER_COLUMN * program.columns;
        lp = new NodeLp(program, crowded ? lasting : program.rows, worker);
        lp.addCuts(program.cuts);
        pool = new CutPool(program, crowded ? lazy : List.of());
        cliques = new CliqueCuts(program, pool, worker);
        gomory = new GomoryCuts(lp, worker);
        worker.spend(20 * program.size());
    }

    /** Adds known inequalities that the LP's solution breaks, and says how many. */
    int addFromPool() {
        CutSelection found = new CutSelection(lp.program, lp.values, worker);
        pool.separate(found, lp.values, worker);
        return add(found);
    }

    /** Looks for new cuts too. */
    int addCuts(boolean withGomory) {
        CutSelection found = new CutSelection(lp.program, lp.values, worker);
        cliques.separate(lp, found, EFFORT * lp.workToRestart());
        pool.separate(found, lp.values, worker);
        for (Inequality row : weighted) {
            if (worker.spend(10 + 3L * row.size()) && isPromising(row)) {
                found.consider(CutFamily.COVER, CoverCuts.of(row, lp.program.upper, lp.values, worker));
                found.consider(CutFamily.MIR, MirCuts.of(row, lp.program.upper, lp.values, worker));
            }
        }
        if (withGomory && found.count() < MOST_CUTS) {
            gomory.separate(found, MOST_GOMORY_TRIES, EFFORT * lp.workToRestart());
        }
        return add(found);
    }

    /** A row gives no cut while it would still fit with all its fractional columns rounded against it. */
    private boolean isPromising(Inequality row) {
        double load = 0;
        for (int k = 0; k < row.size(); k++) {
            double value = lp.values[row.columns()[k]];
            long weight = row.weights()[k];
            load += (double) weight
                    * (weight > 0 ? Math.ceil(value - NodeLp.TOLERANCE) : Math.floor(value + NodeLp.TOLERANCE));
        }
        return load > (double) row.rhs();
    }

    private int add(CutSelection found) {
        List<Inequality> chosen = found.count() == 0 ? List.of() : found.best(MOST_CUTS);
        lp.addCuts(chosen);
        return chosen.size();
    }

    void retireIdleCuts(int mostIdle) {
        for (Inequality cut : lp.removeIdleCuts(mostIdle)) {
            pool.add(cut);
        }
    }

    /** The cuts that the bound rests on, or lately did. */
    List<Inequality> activeCuts() {
        List<Inequality> active = new ArrayList<>();
        for (LpRow row : lp.rows) {
            if (row.removable && row.idle <= 1) {
                active.add(row.upper);
            }
        }
        return active;
    }
}
