package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.formats.Generator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;

/**
 * A problem to measure on. Solvers get {@code problem} or {@code model}; the rest only judges their answers.
 *
 * @param group the set or family that it belongs to, such as 10.250 or gap
 * @param bestKnown a value that some selection is known to reach
 * @param lpBound the optimum of the LP relaxation, or NaN if it is not known
 */
public record Instance(String name, String group, Knapsack problem, Model model, BigDecimal bestKnown, double lpBound) {
    /** The share by which a published value with decimals may have been rounded. Whole ones are exact. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-9");

    public Instance(String name, String group, Knapsack problem, BigDecimal bestKnown, double lpBound) {
        this(name, group, problem, Model.of(problem), bestKnown, lpBound);
    }

    /** In the manner of Chu and Beasley; successive seeds go through their tightness ratios, 0.25, 0.5 and 0.75. */
    public static Instance generated(int items, int constraints, int seed) {
        Knapsack problem = Generator.chuBeasley(items, constraints, 0.25 * (1 + Math.floorMod(seed, 3)), seed);
        String group = "generated " + constraints + "." + items;
        return new Instance(group + "-" + seed, group, problem, BigDecimal.ZERO, Double.NaN);
    }

    /** Of which nothing is known. */
    public static Instance of(String group, Numbers numbers) {
        return new Instance(group, group, numbers.toKnapsack(), BigDecimal.ZERO, Double.NaN);
    }

    /** The order depends on the seed and the name, and so not on what else is in the suite. */
    Instance shuffled(long seed) {
        Model moved = model.shuffled(new Random(seed * 0x9E3779B97F4A7C15L + name.hashCode()));
        return new Instance(name, group, moved.toKnapsack(), moved, bestKnown, lpBound);
    }

    /** A plain problem as dense arrays, which are made anew. */
    public Numbers numbers() {
        return Numbers.of(model);
    }

    /** By how much a value is worse than the best known; negative if it is better. */
    BigDecimal behindBestKnown(BigDecimal value) {
        BigDecimal behind = model.behind(value, bestKnown);
        boolean rounded = bestKnown.stripTrailingZeros().scale() > 0
                && behind.abs().compareTo(bestKnown.abs().multiply(ROUNDING)) < 0;
        return rounded ? BigDecimal.ZERO : behind;
    }

    /**
     * Checks one of Haversack's answers exactly.
     *
     * @throws WrongAnswerException if the selection, its profit, the bound or the claim of a proof is wrong
     */
    public Outcome check(Solution solution) {
        double seconds = solution.elapsed().toNanos() / 1e9;
        if (solution.status() == Status.INFEASIBLE) {
            throw new WrongAnswerException(name, "called infeasible, but " + bestKnown + " is reachable");
        }
        if (!solution.hasSelection()) {
            checkBound(solution.bound());
            return Outcome.unanswered(this, seconds);
        }
        return check(
                Choice.of(solution), solution.profit(), solution.bound(), solution.status() == Status.OPTIMAL, seconds);
    }

    Outcome check(Choice choice, BigDecimal value, BigDecimal bound, boolean proven, double seconds) {
        model.faultIn(choice, value, bound, proven).ifPresent(fault -> {
            throw new WrongAnswerException(name, fault);
        });
        checkBound(bound);
        return new Outcome(this, value, proven, seconds);
    }

    private void checkBound(BigDecimal bound) {
        if (behindBestKnown(bound).signum() > 0) {
            throw new WrongAnswerException(name, "the bound " + bound + " excludes the reachable " + bestKnown);
        }
    }

    /** A note that keeps a checked solution if it betters the best known value. Items have the file's numbers. */
    public Optional<String> noteIfRecord(Solution solution) {
        if (!solution.hasSelection() || behindBestKnown(solution.profit()).signum() >= 0) {
            return Optional.empty();
        }
        long[] quantities = new long[model.items()];
        for (int item : solution.selected()) {
            quantities[model.origins()[item]] = solution.quantity(item);
        }
        Choice inFile = Choice.of(quantities.length, item -> quantities[item]);
        return Optional.of("%s the best known value: %s reaches %s with items %s%s."
                .formatted(
                        model.minimises() ? "Below" : "Above",
                        name,
                        solution.profit().toPlainString(),
                        Arrays.toString(inFile.items()),
                        problem.hasQuantities() ? " in quantities " + Arrays.toString(inFile.quantities()) : ""));
    }
}
