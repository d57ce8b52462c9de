package dev.haversack.bench.small;

import dev.haversack.bench.suite.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A size of problem. */
record Shape(int items, int rows) {
    private static final int LARGEST_NUMBER = 1000;
    private static final int BATCH_SIZE = 100_000;
    private static final int FEWEST_PROBLEMS = 30;

    /** Reads a shape such as 50x5. */
    static final class Converter implements ITypeConverter<Shape> {
        @Override
        public Shape convert(String text) {
            if (!text.matches("[1-9]\\d{0,4}x[1-9]\\d?")) {
                throw new TypeConversionException("'" + text + "' is not items by rows, such as 50x5");
            }
            String[] sizes = text.split("x", -1);
            return new Shape(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
        }
    }

    /** Enough problems for a round to be timed, and few enough for the slower solver to finish it. */
    int usualCount() {
        return Math.max(FEWEST_PROBLEMS, BATCH_SIZE / items / (rows * rows * rows));
    }

    /** Uncorrelated problems: profits and weights from 1 to 1000, and each capacity half of its row's total. */
    List<Numbers> problems(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> problem(random)).limit(count).toList();
    }

    private Numbers problem(SplittableRandom random) {
        long[][] weights = Stream.generate(() -> draw(random)).limit(rows).toArray(long[][]::new);
        long[] capacities = Arrays.stream(weights)
                .mapToLong(row -> Arrays.stream(row).sum() / 2)
                .toArray();
        return new Numbers(draw(random), weights, capacities);
    }

    private long[] draw(SplittableRandom random) {
        return random.longs(items, 1, LARGEST_NUMBER + 1).toArray();
    }

    @Override
    public String toString() {
        return items + "x" + rows;
    }
}
