package dev.haversack.lp;

import static dev.haversack.structure.Groups.NONE;

import dev.haversack.structure.Groups;

/**
 * What prices make of the items. The <i>base</i> takes the best item of each group, and each lone item with a positive
 * reduced profit. Every item then has one <i>flip</i> away from the base: it enters, in place of its group's base item
 * if there is one, or it leaves. Only the base item of a group that needs one has none.
 */
public final class Choices {
    /** Beyond this many temperatures of cost, a flip as good as never happens. */
    static final double CERTAIN = 12;

    public final Groups groups;
    public final double[] reduced;

    /** For each group its base item, or {@link Groups#NONE}. */
    private final int[] best;

    /** For each group, the sum of {@code exp(−cost / τ)} over its base and its flips. */
    private final double[] odds;

    private double temperature = 1;

    Choices(Groups groups, double[] reduced) {
        this.groups = groups;
        this.reduced = reduced;
        best = new int[groups.count];
        odds = new double[groups.count];
    }

    /** The base item of a group, or {@link Groups#NONE}. */
    public int baseOf(int group) {
        return best[group];
    }

    /** The reduced profit that the item's flip loses; infinite if it has none. */
    public double cost(int item) {
        int group = groups.groupOf[item];
        if (group == NONE) {
            return Math.abs(reduced[item]);
        }
        if (best[group] == item) {
            return groups.isOptional(group) ? reduced[item] : Double.POSITIVE_INFINITY;
        }
        return gain(group) - reduced[item];
    }

    public double[] costs() {
        double[] costs = new double[reduced.length];
        for (int item = 0; item < costs.length; item++) {
            costs[item] = cost(item);
        }
        return costs;
    }

    /** The chance that a good selection makes the item's flip. */
    public double flipChance(int item) {
        int group = groups.groupOf[item];
        double odd = StrictMath.exp(-cost(item) / temperature);
        return odd / (group == NONE ? 1 + odd : odds[group]);
    }

    /** The chance that a good selection takes the item. */
    public double chance(int item) {
        int group = groups.groupOf[item];
        if (group == NONE) {
            return 1 / (1 + StrictMath.exp(-reduced[item] / temperature));
        }
        return best[group] == item ? 1 / odds[group] : flipChance(item);
    }

    /** The reduced profit of a group's base. */
    double gain(int group) {
        return best[group] == NONE ? 0 : reduced[best[group]];
    }

    double odds(int group) {
        return odds[group];
    }

    /** To be called when the reduced profits have changed. */
    void update(double newTemperature) {
        temperature = newTemperature;
        for (int group = 0; group < groups.count; group++) {
            int top = groups.member[groups.start[group]];
            for (int at = groups.start[group] + 1; at < groups.start[group + 1]; at++) {
                top = reduced[groups.member[at]] > reduced[top] ? groups.member[at] : top;
            }
            best[group] = groups.isOptional(group) && reduced[top] <= 0 ? NONE : top;
            odds[group] = 1;
            for (int at = groups.start[group]; at < groups.start[group + 1]; at++) {
                double distance = cost(groups.member[at]) / temperature;
                odds[group] += distance < CERTAIN ? StrictMath.exp(-distance) : 0;
            }
        }
    }
}
