package dev.haversack;

import dev.haversack.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded problems of every kind, and their optima by brute force. */
public final class Problems {
    public enum Kind {
        CORRELATED,
        TINY_NUMBERS,
        REPEATED_ITEMS,
        SUBSET_SUM,
        NEAR_TIES_AT_2P53,
        NEAR_TIES_AT_2P58,
        WEIGHTS_NEAR_2P62,
        ONE_UNIT_TOO_TIGHT,
        MIXED_SCALE,
        MIXED_SIGNS,
        SPARSE,
        AUCTION,
        NEEDS,
        NEAR_TIED_WEIGHTS
    }

    /** Plain arrays, so that the brute force shares no code with the solver. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Data(long[] profits, long[][] weights, long[] capacities) {
        public Knapsack knapsack() {
            return Knapsack.of(profits, weights, capacities);
        }

        @SuppressWarnings("exports")
        public Problem problem() {
            return knapsack().lowered().problem;
        }

        public long optimum() {
            long[] high = new long[capacities.length];
            long[] low = new long[capacities.length];
            long best = 0;
            long profit = 0;
            // A Gray code flips one item at a time. Loads are kept in two halves, because they may pass 64 bits.
            for (int step = 1; step < 1 << profits.length; step++) {
                int item = Integer.numberOfTrailingZeros(step);
                long sign = (((step ^ (step >> 1)) >> item) & 1) * 2L - 1;
                profit += sign * profits[item];
                boolean fits = profit > best;
                for (int row = 0; row < capacities.length; row++) {
                    high[row] += sign * (weights[row][item] >> 32);
                    low[row] += sign * (weights[row][item] & 0xFFFF_FFFFL);
                    long over = high[row] + (low[row] >> 32) - (capacities[row] >> 32);
                    fits &= over < 0 || (over == 0 && (low[row] & 0xFFFF_FFFFL) <= (capacities[row] & 0xFFFF_FFFFL));
                }
                best = fits ? profit : best;
            }
            return best;
        }

        public boolean fits(int[] selection) {
            for (int row = 0; row < capacities.length; row++) {
                BigInteger load = BigInteger.ZERO;
                for (int item : selection) {
                    load = load.add(BigInteger.valueOf(weights[row][item]));
                }
                if (load.compareTo(BigInteger.valueOf(capacities[row])) > 0) {
                    return false;
                }
            }
            return true;
        }

        public BigDecimal profitOf(int[] selection) {
            return BigDecimal.valueOf(
                    Arrays.stream(selection).mapToLong(item -> profits[item]).sum());
        }
    }

    private Problems() {}

    /** Far too hard to prove. */
    public static Knapsack hard(long seed) {
        return make(Kind.CORRELATED, 300, 20, seed).knapsack();
    }

    /** Up to 16 items and 6 rows, or many sparse ones. */
    public static Data small(Kind kind, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = kind == Kind.SPARSE || kind == Kind.AUCTION ? random.nextInt(8, 30) : random.nextInt(7);
        return make(kind, random.nextInt(17), rows, random.nextLong());
    }

    /** More than 64 rows, each with a few near-tied weights, on which HiGHS's tolerances bite. */
    public static Data manySparseRows(int items, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[][] weights = new long[random.nextInt(65, 90)][items];
        for (long[] row : weights) {
            random.ints(3, 0, items).forEach(item -> row[item] = weight(Kind.NEAR_TIED_WEIGHTS, random));
        }
        long[] capacities = random.longs(weights.length, 2, 5)
                .map(size -> 15_000 * size - 3)
                .toArray();
        return new Data(random.longs(items, 1, 4).toArray(), weights, capacities);
    }

    public static Data make(Kind kind, int items, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[][] weights = new long[rows][items];
        long[] profits = new long[items];
        for (int item = 0; item < items; item++) {
            boolean copy = kind == Kind.REPEATED_ITEMS && item >= 4;
            int original = random.nextInt(4);
            long total = 0;
            for (long[] row : weights) {
                row[item] = copy ? row[original] : weight(kind, random);
                total += row[item] / rows;
            }
            profits[item] = copy ? profits[original] : profit(kind, total, random);
        }
        for (int row = 1; kind == Kind.NEEDS && items > 1 && row < rows; row++) {
            Arrays.fill(weights[row], 0);
            weights[row][random.nextInt(items)] = 1;
            weights[row][random.nextInt(items)] = -1;
        }
        return new Data(profits, weights, capacities(kind, weights, items, random));
    }

    private static long weight(Kind kind, SplittableRandom random) {
        return switch (kind) {
            case CORRELATED, REPEATED_ITEMS, NEEDS -> random.nextInt(1, 1001);
            case TINY_NUMBERS -> random.nextInt(4);
            case SUBSET_SUM, ONE_UNIT_TOO_TIGHT -> random.nextLong(1, 10_000_000_000_000L);
            case NEAR_TIES_AT_2P53 -> (1L << 53) + random.nextInt(40);
            case NEAR_TIES_AT_2P58 -> (random.nextLong(1, 3) << 56) + random.nextInt(9);
            case WEIGHTS_NEAR_2P62 -> (1L << random.nextInt(60, 63)) - random.nextInt(9);
            case MIXED_SCALE -> random.nextInt(1, 10) * (random.nextBoolean() ? 1 : 100_000_000_000L);
            case MIXED_SIGNS -> random.nextInt(-30, 60);
            case NEAR_TIED_WEIGHTS ->
                (30_000 / random.nextInt(1, 4) - random.nextInt(3)) * (random.nextInt(9) == 0 ? -1L : 1L);
            case SPARSE -> random.nextInt(6) == 0 ? random.nextInt(1, 3) : 0;
            case AUCTION -> random.nextInt(12) == 0 ? 1 : 0;
        };
    }

    private static long profit(Kind kind, long meanWeight, SplittableRandom random) {
        return switch (kind) {
            case CORRELATED, REPEATED_ITEMS -> meanWeight + random.nextInt(500);
            case TINY_NUMBERS -> random.nextInt(-1, 4);
            case NEAR_TIED_WEIGHTS -> random.nextInt(1, 4);
            case SUBSET_SUM, ONE_UNIT_TOO_TIGHT -> meanWeight;
            case NEAR_TIES_AT_2P53, NEAR_TIES_AT_2P58 -> weight(kind, random);
            case WEIGHTS_NEAR_2P62, MIXED_SCALE, SPARSE, AUCTION -> random.nextInt(1, 100);
            case MIXED_SIGNS, NEEDS -> random.nextInt(-40, 100);
        };
    }

    /** The load of a random selection, so that exact fits and near misses are common. */
    private static long[] capacities(Kind kind, long[][] weights, int items, SplittableRandom random) {
        long[] capacities = new long[weights.length];
        if (kind == Kind.AUCTION) {
            Arrays.fill(capacities, 1);
            return capacities;
        }
        for (int item = 0; item < items; item++) {
            boolean taken = random.nextInt(5) < 2;
            for (int row = 0; taken && row < weights.length; row++) {
                boolean overflows = weights[row][item] > 0 && capacities[row] > Long.MAX_VALUE - 9 - weights[row][item];
                capacities[row] += overflows ? 0 : weights[row][item];
            }
        }
        for (int row = 0; row < capacities.length; row++) {
            long nudge = kind == Kind.ONE_UNIT_TOO_TIGHT ? -1 : random.nextInt(-1, 2);
            capacities[row] = kind == Kind.NEEDS && row > 0 ? 0 : Math.max(0, capacities[row] + nudge);
        }
        return capacities;
    }
}
