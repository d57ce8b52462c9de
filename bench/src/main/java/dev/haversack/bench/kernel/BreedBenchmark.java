package dev.haversack.bench.kernel;

import dev.haversack.bench.suite.Instance;
import dev.haversack.bench.suite.Numbers;
import dev.haversack.heuristic.hh.Breeder;
import dev.haversack.lp.DualSimplex;
import dev.haversack.work.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One perturbation of the LP solution and its decoding, at 500 items and 30 constraints. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class BreedBenchmark {
    private static final double SIGMA = 0.1;

    private final Numbers numbers = Instance.generated(500, 30, 1).numbers();
    private final Breeder breeder = new Breeder(numbers.toProblem());
    private final SplittableRandom random = new SplittableRandom(1);
    private final float[] parent = new float[numbers.items()];

    public BreedBenchmark() {
        double[] relaxed = DualSimplex.solve(numbers.toProblem(), Budget.UNLIMITED).values;
        for (int item = 0; item < parent.length; item++) {
            parent[item] = (float) relaxed[item];
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Dhaversack.kernels=vector")
    public long vector() {
        return breeder.breed(parent, SIGMA, random.nextLong());
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Dhaversack.kernels=plain")
    public long plain() {
        return breeder.breed(parent, SIGMA, random.nextLong());
    }

    /** A library Gaussian for each item, a comparison sort and a scalar fit test. */
    @Benchmark
    public long baseline() {
        double[] child = new double[parent.length];
        Integer[] order = new Integer[parent.length];
        for (int item = 0; item < child.length; item++) {
            do {
                child[item] = random.nextGaussian(parent[item], SIGMA);
            } while (child[item] < 0 || child[item] > 1);
            order[item] = item;
        }
        Arrays.sort(order, Comparator.comparingDouble(item -> -child[item]));
        long[] slack = numbers.capacities().clone();
        long profit = 0;
        for (int item : order) {
            if (fits(item, slack)) {
                for (int row = 0; row < slack.length; row++) {
                    slack[row] -= numbers.weights()[row][item];
                }
                profit += numbers.profits()[item];
            }
        }
        return profit;
    }

    private boolean fits(int item, long[] slack) {
        for (int row = 0; row < slack.length; row++) {
            if (numbers.weights()[row][item] > slack[row]) {
                return false;
            }
        }
        return true;
    }
}
