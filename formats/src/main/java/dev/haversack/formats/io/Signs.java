package dev.haversack.formats.io;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Warns of signs that make the objective or a constraint pointless, as outlays written with a minus do. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
final class Signs {
    private Signs() {}

    static NamedProblem checked(NamedProblem problem) {
        List<String> warnings = new ArrayList<>(problem.warnings());
        if (everyItemLoses(problem)) {
            warnings.add(
                    problem.knapsack().minimises()
                            ? "No cost is negative and nothing has to be chosen, so choosing nothing is best."
                                    + " Check whether the objective should be maximised"
                            : "The profits are all negative or 0, so choosing nothing is best. Check their signs");
        }
        List<String> idle = idleConstraints(problem);
        if (!idle.isEmpty()) {
            warnings.add("The weights are all negative or 0, and so limit nothing, in "
                    + (idle.size() == 1 ? "constraint " : "the constraints ") + Decimals.quoteAll(idle)
                    + ". Check their signs: outlays are written as positive numbers");
        }
        return warnings.size() == problem.warnings().size() ? problem : problem.withWarnings(warnings);
    }

    private static boolean everyItemLoses(NamedProblem problem) {
        boolean anyLoss = false;
        for (int item = 0; item < problem.knapsack().items(); item++) {
            int sign = problem.knapsack().profit(item).signum()
                    * (problem.knapsack().minimises() ? -1 : 1);
            if (sign > 0 || problem.knapsack().minQuantity(item) < 0) {
                return false;
            }
            anyLoss |= sign < 0;
        }
        return anyLoss && problem.knapsack().fits(new int[0]);
    }

    /** The upper limits that their file gives no positive weight. In most problems the first item settles them all. */
    private static List<String> idleConstraints(NamedProblem problem) {
        Knapsack knapsack = problem.knapsack();
        BitSet suspects = new BitSet();
        for (int i = 0; i < knapsack.constraints(); i++) {
            suspects.set(i, knapsack.lowerLimit(i).isEmpty());
        }
        int[] negatives = new int[knapsack.constraints()];
        for (int item = 0; item < knapsack.items() && !suspects.isEmpty(); item++) {
            for (int i : knapsack.constraintsOf(item)) {
                int sign = suspects.get(i) ? knapsack.weight(i, item).signum() : 0;
                if (sign != 0 && (sign > 0 || knapsack.minQuantity(item) < 0)) {
                    suspects.clear(i);
                }
                negatives[i] += Math.abs(sign);
            }
        }
        List<String> names = problem.constraintNames();
        List<String> idle = new ArrayList<>();
        for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(i + 1)) {
            // A negative limit makes the row a demand, and "-x <= 0" is how a matrix states a bound.
            int limit = problem.terms().rowValue(i, knapsack.capacity(i)).signum();
            if (limit >= 0 && negatives[i] > (limit == 0 ? 1 : 0)) {
                idle.add(names.isEmpty() ? Integer.toString(i) : names.get(i));
            }
        }
        return idle;
    }
}
