package dev.haversack;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** Lexicographic optimisation in two stages: the best value first, and then the second objective with that value held. */
record TieBreak(Knapsack problem, SolveOptions options, Solver solver, Widening first) {
    private static final String UNPROVEN =
            "It is not proven that no selection of this value is better by the second objective; raise the limit";

    List<Solution> run() {
        Solution best = first.run().getFirst();
        if (!best.hasSelection()) {
            return List.of(best);
        }
        try {
            return List.of(first.request.goesOn() ? second(best) : best.warned(List.of(UNPROVEN)));
        } catch (IllegalArgumentException unbounded) {
            return List.of(best.warned(List.of("Ties were not broken: " + unbounded.getMessage())));
        }
    }

    private Solution second(Solution best) {
        SolveOptions fromBest = options.withoutGoals().withoutListener().withStart(best.selected(), best.quantities());
        Solution tied = new Widening(holding(best.profit()), 1, 1, fromBest, solver, first.request)
                .run()
                .getFirst();
        Solution result = tied.hasSelection() ? best.withSelectionOf(tied, problem.lowering().model) : best;
        return tied.status() == Status.OPTIMAL ? result : result.warned(List.of(UNPROVEN));
    }

    /** The row is in whole numbers, which no tolerance widens. */
    private Knapsack holding(BigDecimal value) {
        List<BigDecimal> profits =
                IntStream.range(0, problem.items()).mapToObj(problem::profit).toList();
        int places =
                Math.max(0, profits.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        KnapsackBuilder builder = problem.toBuilder();
        KnapsackBuilder.Row row = builder.row(
                profits.stream().map(profit -> profit.movePointRight(places)).toArray(BigDecimal[]::new));
        BigDecimal limit =
                value.subtract(problem.constant()).movePointRight(places).setScale(0, RoundingMode.UNNECESSARY);
        var _ = problem.minimises() ? row.atMost(limit) : row.atLeast(limit);
        return builder.maximisingInstead(options.tieBreak().toArray(BigDecimal[]::new))
                .build();
    }
}
