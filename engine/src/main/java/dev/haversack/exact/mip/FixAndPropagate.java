package dev.haversack.exact.mip;

import dev.haversack.integer.Domain;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Order;

/** The fix-and-propagate rounding heuristic: fixes the surest columns first, and lets the rows force the others. */
final class FixAndPropagate {
    private FixAndPropagate() {}

    static void offerNear(NodeLp lp, MipWorker worker) {
        IntegerProgram program = lp.program;
        Domain domain = lp.domain;
        double[] doubt = new double[program.columns];
        long[] target = new long[program.columns];
        for (int column = 0; column < doubt.length; column++) {
            double noise = lp.fraction(column) < NodeLp.TOLERANCE ? 0 : worker.random.nextDouble(-0.2, 0.2);
            target[column] = Math.round(lp.values[column] + noise);
            doubt[column] = Math.abs(lp.values[column] + noise - (double) target[column]);
        }
        int mark = domain.mark();
        for (int column : Order.rising(doubt)) {
            fixNear(domain, column, target[column], lp.values[column]);
        }
        if (!domain.isEmpty()) {
            long[] point = domain.lower.clone();
            useUpRoom(program, point, lp.bound.reduced);
            worker.offer(program, point);
        }
        domain.undo(mark);
        worker.spend(domain.takeWork() + 40L * program.columns + 2 * program.size());
    }

    private static void fixNear(Domain domain, int column, long target, double value) {
        if (domain.isEmpty() || domain.isFixed(column)) {
            return;
        }
        long first = Math.clamp(target, domain.lower[column], domain.upper[column]);
        int mark = domain.mark();
        if (!domain.fix(column, first)) {
            domain.undo(mark);
            boolean up = first == domain.lower[column] || (first < domain.upper[column] && value > (double) first);
            domain.fix(column, up ? first + 1 : first - 1);
        }
    }

    /** Moves each column in its profitable direction, as far as the rows allow. */
    private static void useUpRoom(IntegerProgram program, long[] point, double[] reduced) {
        Matrix weights = program.byColumn;
        long[] slack = program.slackAt(point);
        for (int column : Order.bySize(reduced)) {
            int direction = Long.signum(program.profit[column]);
            long steps = direction > 0 ? program.upper[column] - point[column] : direction < 0 ? point[column] : 0;
            for (int entry = weights.start[column]; steps > 0 && entry < weights.start[column + 1]; entry++) {
                long weight = direction * weights.weight[entry];
                steps = weight > 0 ? Math.min(steps, slack[weights.row[entry]] / weight) : steps;
            }
            if (steps > 0) {
                point[column] += direction * steps;
                weights.addTo(slack, column, -direction * steps);
            }
        }
    }
}
