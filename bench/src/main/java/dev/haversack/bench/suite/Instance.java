package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.formats.Generator;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A problem to measure on. Solvers get {@code problem} or {@code numbers}; the rest only judges their answers.
 *
 * @param group the set that it belongs to, such as 10.250 or gk
 * @param bestKnown a profit that some selection is known to reach
 * @param lpBound the optimum of the LP relaxation, or NaN if it is not known
 */
public record Instance(String name, String group, Knapsack problem, Numbers numbers, long bestKnown, double lpBound) {
    /** In the manner of Chu and Beasley; successive seeds go through their tightness ratios, 0.25, 0.5 and 0.75. */
    public static Instance generated(int items, int constraints, int seed) {
        Knapsack problem = Generator.chuBeasley(items, constraints, 0.25 * (1 + Math.floorMod(seed, 3)), seed);
        String group = "generated " + constraints + "." + items;
        return new Instance(group + "-" + seed, group, problem, Numbers.of(problem), 0, Double.NaN);
    }

    /** Of which nothing is known. */
    public static Instance of(String group, Numbers numbers) {
        Knapsack problem = Knapsack.of(numbers.profits(), numbers.weights(), numbers.capacities());
        return new Instance(group, group, problem, numbers, 0, Double.NaN);
    }

    /**
     * Checks one of Haversack's answers exactly.
     *
     * @throws WrongAnswerException if the selection, its profit, the bound or the claim of a proof is wrong
     */
    public Outcome check(Solution solution) {
        return check(
                solution.selected(),
                solution.profit(),
                solution.bound(),
                solution.status() == Status.OPTIMAL,
                solution.elapsed().toNanos() / 1e9);
    }

    Outcome check(int[] selected, BigDecimal profit, BigDecimal bound, boolean proven, double seconds) {
        Optional<String> fault = numbers.faultIn(selected);
        if (fault.isPresent()) {
            throw new WrongAnswerException(name, fault.get());
        }
        long worth = numbers.profitOf(selected);
        long reachable = Math.max(worth, bestKnown);
        if (profit.compareTo(BigDecimal.valueOf(worth)) != 0) {
            throw new WrongAnswerException(name, "the profit is given as " + profit + ", but is " + worth);
        }
        if (bound.compareTo(BigDecimal.valueOf(reachable)) < 0) {
            throw new WrongAnswerException(name, "the bound " + bound + " is below the reachable " + reachable);
        }
        if (proven && bound.compareTo(profit) != 0) {
            throw new WrongAnswerException(name, "called optimal with profit " + profit + " and bound " + bound);
        }
        return new Outcome(this, worth, proven, seconds);
    }
}
