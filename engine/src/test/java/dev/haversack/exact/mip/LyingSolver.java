package dev.haversack.exact.mip;

import dev.haversack.highs.LinearSolver;
import java.util.List;
import java.util.SplittableRandom;

/** HiGHS, with a share of everything that it reports replaced by something wrong. */
final class LyingSolver implements LinearSolver {
    private static final double[] WILD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e-310, 1e18, 0, 0.5, -1 / 3.0};

    private final LinearSolver truth;
    private final SplittableRandom random;
    private final double share;

    LyingSolver(LinearSolver truth, long seed, double share) {
        this.truth = truth;
        this.random = new SplittableRandom(seed);
        this.share = share;
    }

    @Override
    public void load(double[] profits, double[] upper) {
        truth.load(profits, upper);
    }

    @Override
    public void addRows(Rows rows) {
        truth.addRows(rows);
    }

    @Override
    public void deleteRows(boolean[] doomed) {
        truth.deleteRows(doomed);
    }

    @Override
    public void setBounds(int count, int[] columns, double[] lower, double[] upper) {
        truth.setBounds(count, columns, lower, upper);
    }

    @Override
    public Ending solve(double floor, int mostIterations) {
        Ending ending = truth.solve(floor, mostIterations);
        return lies() ? List.of(Ending.values()).get(random.nextInt(Ending.values().length)) : ending;
    }

    @Override
    public int iterations() {
        return truth.iterations();
    }

    @Override
    public void read(double[] values, double[] prices) {
        truth.read(values, prices);
        spoil(values);
        spoil(prices);
    }

    @Override
    public boolean readRay(double[] prices) {
        boolean known = truth.readRay(prices);
        spoil(prices);
        return known || lies();
    }

    @Override
    public int[] basis() {
        return truth.basis();
    }

    @Override
    public boolean readInverseRow(int place, double[] multipliers) {
        boolean known = truth.readInverseRow(place, multipliers);
        spoil(multipliers);
        return known;
    }

    @Override
    public void close() {}

    private boolean lies() {
        return random.nextDouble() < share;
    }

    private void spoil(double[] numbers) {
        for (int k = 0; k < numbers.length; k++) {
            if (lies()) {
                numbers[k] = switch (random.nextInt(5)) {
                    case 0 -> WILD[random.nextInt(WILD.length)];
                    case 1 -> numbers[k] * (1 + random.nextDouble(-1e-6, 1e-6));
                    case 2 -> -numbers[k];
                    default -> random.nextDouble();
                };
            }
        }
    }
}
