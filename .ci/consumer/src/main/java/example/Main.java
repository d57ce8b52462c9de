package example;

import dev.haversack.Algorithm;
import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;

/** Solves one problem with each algorithm. HH needs the native library, so this shows that it loads. */
public class Main {
    public static void main(String[] args) {
        long[] profits = {60, 100, 120, 75};
        long[][] weights = {{10, 20, 30, 15}, {4, 3, 5, 6}};
        Knapsack problem = Knapsack.of(profits, weights, new long[] {50, 12});
        try (Solver solver = Solver.create()) {
            Solution auto = solver.solve(problem);
            Solution hh = solver.solve(problem, SolveOptions.defaults().withAlgorithm(Algorithm.HH));
            System.out.println(auto.status() + " " + auto.profit() + ", HH " + hh.profit());
        }
    }
}
