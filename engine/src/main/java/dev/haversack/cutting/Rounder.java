package dev.haversack.cutting;

import dev.haversack.integer.Domain;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.model.Matrix;
import dev.haversack.model.Order;

/** Makes a whole point of a fractional one: fixes the surest columns first, and lets the rows force the others. */
final class Rounder {
    private Rounder() {}

    static void offerNear(NodeLp lp, Workbench bench) {
        IntegerProgram program = lp.program;
        Domain domain = lp.domain;
        double[] doubt = new double[program.columns];
        long[] target = new long[program.columns];
        for (int column = 0; column < doubt.length; column++) {
            double noise = lp.fraction(column) < NodeLp.TOLERANCE ? 0 : bench.random.nextDouble(-0.2, 0.2);
            target[column] = Math.round(lp.values[column] + noise);
            doubt[column] = Math.abs(lp.values[column] + noise - (double) target[column]);
        }
        int mark = domain.mark();
        for (int column : Order.rising(doubt)) {
            fixNear(domain, column, target[column], lp.values[column]);
        }
        if (!domain.isEmpty()) {
            long[] point = domain.least.clone();
            useUpRoom(program, point, lp.bound.reduced);
            bench.offer(program, point);
        }
        domain.undo(mark);
        bench.spend(domain.takeWork() + 40L * program.columns + 2 * program.size());
    }

    private static void fixNear(Domain domain, int column, long target, double value) {
        if (domain.isEmpty() || domain.isFixed(column)) {
            return;
        }
        long first = Math.clamp(target, domain.least[column], domain.most[column]);
        int mark = domain.mark();
        if (!domain.fix(column, first)) {
            domain.undo(mark);
            boolean up = first == domain.least[column] || (first < domain.most[column] && value > (double) first);
            domain.fix(column, up ? first + 1 : first - 1);
        }
    }

    /** Moves each column in its profitable direction, as far as the rows allow. */
    private static void useUpRoom(IntegerProgram program, long[] point, double[] reduced) {
        Matrix weights = program.byColumn;
        long[] slack = program.slackAt(point);
        for (int column : Order.bySize(reduced)) {
            int direction = Long.signum(program.profit[column]);
            long steps = direction > 0 ? program.most[column] - point[column] : direction < 0 ? point[column] : 0;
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
