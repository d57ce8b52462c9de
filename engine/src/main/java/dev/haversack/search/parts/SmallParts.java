package dev.haversack.search.parts;

import dev.haversack.model.Residual;
import dev.haversack.model.Settings;
import dev.haversack.presolve.Presolve;
import dev.haversack.search.Pace;
import dev.haversack.structure.Components;
import java.util.Arrays;

/** The last step of presolve: settles the independent parts that the dense tree solves at once. */
public final class SmallParts {
    private static final int MOST_ITEMS = 200;
    private static final long WORK_EACH = Settings.WORK_UNIT;

    private SmallParts() {}

    /** Returns the residual itself if nothing was settled. */
    public static Residual settle(Residual residual, Components components, long mostWork, Pace pace) {
        if (components.count < 2 || !residual.admitsDominance() || residual.problem.overdrawn()) {
            return residual;
        }
        Residual.Fate[] fates = new Residual.Fate[residual.problem.items];
        Arrays.fill(fates, Residual.Fate.FREE);
        long end = pace.spent() + mostWork;
        for (int index = 0; index < components.count && pace.spent() < end && pace.spend(0); index++) {
            int[] items = components.itemsOf(index);
            if (items.length > MOST_ITEMS) {
                break;
            }
            Part part = new Part(residual.problem, items);
            part.searchDense(pace, WORK_EACH);
            for (int k = 0; part.isProven() && part.hasSelection() && k < items.length; k++) {
                fates[items[k]] = part.best[k] ? Residual.Fate.TAKEN : Residual.Fate.LEFT;
            }
        }
        Residual rest = residual.reduce(fates);
        return rest.equals(residual) ? residual : Presolve.obvious(rest, pace);
    }
}
