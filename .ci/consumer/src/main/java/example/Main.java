package example;

import dev.haversack.Algorithm;
import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;

/** Solves one problem with each algorithm, and with rules. HH needs the native library, so this shows that it loads. */
public class Main {
    public static void main(String[] args) {
        long[] profits = {60, 100, 120, 75};
        long[][] weights = {{10, 20, 30, 15}, {4, 3, 5, 6}};
        Knapsack problem = Knapsack.of(profits, weights, new long[] {50, 12});
        try (Solver solver = Solver.create()) {
            Solution auto = solver.solve(problem);
            Solution hh = solver.solve(problem, SolveOptions.defaults().withAlgorithm(Algorithm.HH));
            KnapsackBuilder withRules = problem.toBuilder().force(3).excludes(1, 3);
            withRules.count(0, 1, 2, 3).atLeast(2);
            Solution ruled = solver.solve(withRules.build());
            System.out.println(auto.status() + " " + auto.profit() + ", HH " + hh.profit() + ", rules " + ruled.profit());
        }
    }
}
