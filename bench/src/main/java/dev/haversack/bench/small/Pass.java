package dev.haversack.bench.small;

import com.sun.management.ThreadMXBean;
import dev.haversack.Solution;
import dev.haversack.Solver;
import dev.haversack.Status;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.bench.suite.WrongAnswerException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Haversack's pass over a batch: the mean time and heap bytes from arrays to an answer, and the checked optima. */
record Pass(Shape shape, double micros, double bytes, List<Long> optima) {
    static Pass of(Solver solver, Shape shape, List<Numbers> problems) {
        ThreadMXBean jvm = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Solution[] solutions = new Solution[problems.size()];
        long allocated = jvm.getTotalThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int k = 0; k < solutions.length; k++) {
            solutions[k] = solver.solve(problems.get(k).toKnapsack());
        }
        double micros = (System.nanoTime() - start) / 1e3;
        double bytes = (double) (jvm.getTotalThreadAllocatedBytes() - allocated);
        List<Long> optima = IntStream.range(0, solutions.length)
                .mapToObj(k -> optimum(shape, problems.get(k), solutions[k]))
                .toList();
        return new Pass(shape, micros / solutions.length, bytes / solutions.length, optima);
    }

    private static long optimum(Shape shape, Numbers problem, Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("--shapes: " + shape + " is not small: a solve ended with no proof");
        }
        problem.faultIn(solution.selected()).ifPresent(fault -> {
            throw new WrongAnswerException(shape.toString(), fault);
        });
        long worth = problem.profitOf(solution.selected());
        if (solution.profit().compareTo(BigDecimal.valueOf(worth)) != 0) {
            throw new WrongAnswerException(
                    shape.toString(), "the profit is given as " + solution.profit() + ", but is " + worth);
        }
        return worth;
    }

    /**
     * How many of another solver's values equal these optima. A lower one is that solver's miss.
     *
     * @throws WrongAnswerException if one is higher
     */
    int agreements(List<Long> values, String solver) {
        int equal = 0;
        for (int k = 0; k < optima.size(); k++) {
            if (values.get(k) > optima.get(k)) {
                throw new WrongAnswerException(
                        shape.toString(),
                        solver + " reaches " + values.get(k) + ", above the optimum " + optima.get(k));
            }
            equal += values.get(k).equals(optima.get(k)) ? 1 : 0;
        }
        return equal;
    }
}
