package dev.haversack;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Large problems of every shape, for the tests that no step may run away with. */
enum Large {
    ONE_ROW,
    HARD_ROW("dp", "dp-heavy", "tree"),
    FEW_ROWS("join", "tree"),
    THIRTY_ROWS("join", "tabu", "blp"),
    MANY_ROWS("tabu", "lp"),
    DOUBLES("join", "perturb"),
    ONE_ROW_OF_DOUBLES("dp-wide"),
    AUCTION("conflict", "cut"),
    SPARSE("blp", "blp-cut", "blp-cut-linked", "repair"),
    PATTERNS("cut"),
    PREREQUISITES("logic", "cut", "repair"),
    GROUPS("tabu", "join"),
    EQUALITIES("match"),
    SITES,
    PARTS("parts"),
    STOCK;

    /** Some that serve the shape. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> operators;

    Large(String... operators) {
        this.operators = List.of(operators);
    }

    Knapsack make() {
        SplittableRandom random = new SplittableRandom(1);
        return switch (this) {
            case ONE_ROW ->
                Problems.make(Problems.Kind.CORRELATED, 100_000, 1, 1).knapsack();
            case HARD_ROW ->
                Problems.make(Problems.Kind.ONE_UNIT_TOO_TIGHT, 2000, 1, 1).knapsack();
            case FEW_ROWS ->
                Problems.make(Problems.Kind.CORRELATED, 30_000, 5, 1).knapsack();
            case THIRTY_ROWS ->
                Problems.make(Problems.Kind.CORRELATED, 5000, 30, 1).knapsack();
            case MANY_ROWS ->
                Problems.make(Problems.Kind.CORRELATED, 500, 400, 1).knapsack();
            case DOUBLES -> doubles(5000, 5, random);
            case ONE_ROW_OF_DOUBLES -> doubles(20_000, 1, random);
            case AUCTION -> Problems.make(Problems.Kind.AUCTION, 3000, 400, 1).knapsack();
            case SPARSE -> sparse(random);
            case PATTERNS -> patterns(random);
            case PREREQUISITES -> prerequisites(random);
            case GROUPS -> groups(random);
            case EQUALITIES -> equalities(random);
            case SITES -> SparseTest.sites(1, 40, 400);
            case PARTS -> parts(random);
            case STOCK -> OpenQuantitiesTest.stock(500).build();
        };
    }

    private static Knapsack doubles(int items, int rows, SplittableRandom random) {
        double[][] weights = new double[rows][];
        Arrays.setAll(weights, _ -> random.doubles(items).toArray());
        double[] profits = Arrays.stream(weights[0]).map(weight -> weight + 0.1).toArray();
        return Knapsack.of(
                profits, weights, random.doubles(rows, items / 5.0, items / 4.0).toArray());
    }

    private static Knapsack sparse(SplittableRandom random) {
        KnapsackBuilder plan = Knapsack.maximise(random.longs(20_000, 1, 1000).toArray());
        for (int row = 0; row < 10_000; row++) {
            plan.row(some(8, 20_000, random), random.longs(8, 1, 100).toArray()).atMost(150);
        }
        return plan.build();
    }

    /** Very many columns that each cover a little of a few demands, so nearly all pieces start out taken. */
    private static Knapsack patterns(SplittableRandom random) {
        int items = 6000;
        KnapsackBuilder plan = Knapsack.minimise(random.longs(items, 1, 3).toArray());
        IntStream.range(0, items).forEach(item -> plan.quantity(item, 0, Knapsack.UNLIMITED));
        for (int row = 0; row < 30; row++) {
            plan.row(
                            some(items / 8, items, random),
                            random.longs(items / 8, 1, 4).toArray())
                    .atLeast(random.nextInt(50, 400));
        }
        return plan.build();
    }

    private static Knapsack prerequisites(SplittableRandom random) {
        int items = 20_000;
        KnapsackBuilder plan = Knapsack.maximise(random.longs(items, -300, 1000).toArray());
        plan.row(random.longs(items, 1, 1000).toArray()).atMost(100L * items);
        for (int item = 1; item < items; item++) {
            var _ = item % 3 == 0
                    ? plan.excludes(item, random.nextInt(item))
                    : plan.requires(item, random.nextInt(item));
        }
        return plan.build();
    }

    private static Knapsack groups(SplittableRandom random) {
        int items = 20_000;
        KnapsackBuilder plan = Knapsack.maximise(random.longs(items, 1, 1000).toArray());
        IntStream.range(0, 10)
                .forEach(_ -> plan.row(random.longs(items, 1, 1000).toArray()).atMost(45L * items));
        for (int first = 0; first < items; first += 10) {
            plan.count(IntStream.range(first, first + 10).toArray()).exactly(1);
        }
        return plan.build();
    }

    private static Knapsack equalities(SplittableRandom random) {
        KnapsackBuilder plan = Knapsack.maximise(random.longs(3000, 1, 1000).toArray());
        IntStream.range(0, 6)
                .forEach(_ -> plan.row(random.longs(3000, 1, 100_000).toArray()).exactly(60_000_000));
        return plan.build();
    }

    private static Knapsack parts(SplittableRandom random) {
        int size = 300;
        KnapsackBuilder plan =
                Knapsack.maximise(random.longs(40L * size, 500, 1000).toArray());
        for (int row = 0; row < 400; row++) {
            int[] items =
                    IntStream.range(row / 10 * size, (row / 10 + 1) * size).toArray();
            plan.row(items, random.longs(size, 1, 1000).toArray()).atMost(150L * size);
        }
        return plan.build();
    }

    private static int[] some(int count, int items, SplittableRandom random) {
        return random.ints(0, items).distinct().limit(count).toArray();
    }
}
