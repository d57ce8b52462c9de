package dev.haversack.exact.mip;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Order;
import dev.haversack.work.CutFamily;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cut selection by efficacy and parallelism, among the cuts found for one solution of the LP. */
final class CutSelection {
    static final double LEAST_DEPTH = 1e-3;

    private static final int WEIGHT_BITS = 18;

    /** Weights this many bits below the largest are dropped from a cut that has to be scaled down. */
    private static final int RANGE_BITS = 12;

    /** The cosine above which a cut adds too little to one that has been chosen. */
    private static final double PARALLEL = 0.8;

    private static final int SHORT_CUT = 100;

    private final long[] upper;
    private final double[] values;
    private final IntegerProgram program;
    private final MipWorker worker;
    private final List<Inequality> cuts = new ArrayList<>();

    CutSelection(IntegerProgram program, double[] values, MipWorker worker) {
        this.program = program;
        this.upper = program.upper;
        this.values = values;
        this.worker = worker;
    }

    int count() {
        return cuts.size();
    }

    void consider(CutFamily family, @Nullable Inequality found) {
        consider(family, found, upper.length);
    }

    /** Long cuts slow every later solve. */
    void considerIfSparse(CutFamily family, @Nullable Inequality found) {
        consider(family, found, SHORT_CUT + upper.length / 10);
    }

    private void consider(CutFamily family, @Nullable Inequality found, int mostColumns) {
        Inequality cut = found == null ? null : shortened(found);
        assert cut == null || program.admitsWitness(cut) : "a cut lost the witness: " + family;
        if (cut != null && cut.size() <= mostColumns && cut.distanceOutside(values) > LEAST_DEPTH) {
            cuts.add(cut);
            worker.statistics.count(family);
        }
    }

    /** Makes the weights small enough for the LP. The limit gives way by as much as their rounding could add. */
    private @Nullable Inequality shortened(Inequality found) {
        worker.spend(100 + 25L * found.size());
        Inequality cut = found.tightened(upper);
        long largest = cut == null ? 0 : cut.largestWeight();
        if (cut == null || largest <= 1L << WEIGHT_BITS) {
            return cut;
        }
        long divisor = Math.ceilDiv(largest, 1L << WEIGHT_BITS);
        long[] weights = new long[cut.size()];
        long limit = cut.rhs();
        for (int k = 0; k < weights.length; k++) {
            long weight = cut.weights()[k];
            weights[k] = Math.abs(weight) < largest >> RANGE_BITS ? 0 : Math.floorDiv(weight + divisor / 2, divisor);
            limit += Math.max(0, weights[k] * divisor - weight) * upper[cut.columns()[k]];
        }
        return Inequality.sorted(weights.length, cut.columns(), weights, Math.floorDiv(limit, divisor))
                .tightened(upper);
    }

    List<Inequality> best(int mostCuts) {
        double[] keys = new double[cuts.size()];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -cuts.get(k).distanceOutside(values) / (1 + cuts.get(k).size() / 200.0);
        }
        List<Inequality> chosen = new ArrayList<>();
        double[] norms = new double[Math.min(mostCuts, keys.length)];
        double[] direction = new double[upper.length];
        for (int k : Order.rising(keys)) {
            if (chosen.size() < mostCuts && differs(cuts.get(k), chosen, norms, direction)) {
                norms[chosen.size()] = cuts.get(k).norm();
                chosen.add(cuts.get(k));
            }
        }
        return chosen;
    }

    private boolean differs(Inequality cut, List<Inequality> chosen, double[] norms, double[] direction) {
        double norm = cut.norm();
        for (int k = 0; k < cut.size(); k++) {
            direction[cut.columns()[k]] = (double) cut.weights()[k] / norm;
        }
        boolean differs = true;
        long work = 5L * cut.size();
        for (int other = 0; differs && other < chosen.size(); other++) {
            differs = chosen.get(other).loadAt(direction) < PARALLEL * norms[other];
            work += 5 + chosen.get(other).size();
        }
        for (int column : cut.columns()) {
            direction[column] = 0;
        }
        return worker.spend(work) && differs;
    }
}
