package dev.haversack.heuristic.repair;

import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Literal;
import dev.haversack.search.SolutionSink;
import java.util.SplittableRandom;

/** The steps of {@link Repair} from one start. */
final class RepairWalk {
    private static final int SAMPLED_ROWS = 3;
    private static final int SAMPLED_COLUMNS = 40;
    private static final int LEAST_BAR = 3;
    private static final int BAR_SPREAD = 10;

    private final SolutionSink sink;
    private final SplittableRandom random;
    private final IntegerProgram program;
    private final BrokenRows state;

    /** For each direction of each column, the step until which it may not move that way. */
    private final long[] barredUntil;

    private double typicalProfit = 1;
    private double profitImportance = 1;
    private long steps;

    /** The profit to reach. */
    private double wanted;

    private int bestColumn;
    private long bestStep;
    private double bestRelief;

    RepairWalk(SolutionSink sink, SplittableRandom random, IntegerProgram program, long[] start) {
        this.sink = sink;
        this.random = random;
        this.program = program;
        state = new BrokenRows(program, start);
        barredUntil = new long[2 * program.columns];
        for (int column = 0; column < program.columns; column++) {
            typicalProfit += Math.abs((double) program.profit[column]) / program.columns;
        }
    }

    void step() {
        steps++;
        if (state.count() == 0 && state.profit > sink.cutoff()) {
            sink.offer(program.lift(state.point));
            state.work += 3 * program.size();
        }
        wanted = (double) sink.cutoff() + 1;
        boolean poor = (double) state.profit < wanted;
        bestColumn = -1;
        bestRelief = Double.NEGATIVE_INFINITY;
        for (int sample = 0; sample < Math.min(SAMPLED_ROWS, state.count()); sample++) {
            considerMending(state.get(random.nextInt(state.count())));
        }
        if (poor || state.count() == 0) {
            considerGaining();
        }
        if (bestRelief <= 0) {
            state.stressBroken();
            profitImportance += poor ? 1 : 0;
        }
        if (bestColumn >= 0) {
            state.move(bestColumn, bestStep);
            barredUntil[Literal.of(bestColumn, bestStep < 0)] = steps + LEAST_BAR + random.nextInt(BAR_SPREAD);
        }
    }

    private void considerMending(int index) {
        Inequality row = program.rows.get(index);
        int first = random.nextInt(Math.max(row.size(), 1));
        for (int k = 0, tried = 0; k < row.size() && tried < SAMPLED_COLUMNS; k++) {
            int term = first + k < row.size() ? first + k : first + k - row.size();
            long weight = row.weights()[term];
            tried += consider(row.columns()[term], weight < 0, -state.slack[index], Math.abs(weight)) ? 1 : 0;
        }
    }

    private void considerGaining() {
        int first = random.nextInt(Math.max(program.columns, 1));
        long lacking = Math.max(1, (long) (wanted - (double) state.profit));
        for (int k = 0, tried = 0; k < program.columns && tried < SAMPLED_COLUMNS; k++) {
            int column = first + k < program.columns ? first + k : first + k - program.columns;
            long profit = program.profit[column];
            tried += profit != 0 && consider(column, profit > 0, lacking, Math.abs(profit)) ? 1 : 0;
        }
    }

    /** The least step that makes up what is lacking, or the longest there is. False if there is none. */
    private boolean consider(int column, boolean up, long lacking, long perUnit) {
        state.work += 3;
        long room = up ? program.upper[column] - state.point[column] : state.point[column];
        if (room == 0 || barredUntil[Literal.of(column, up)] > steps) {
            return false;
        }
        long step = (up ? 1 : -1) * (room == 1 ? 1 : Math.min(room, Math.ceilDiv(lacking, perUnit)));
        double surplus = (double) state.profit - wanted;
        double gain = (double) (step * program.profit[column]);
        double relief = state.relief(column, step)
                + profitImportance
                        * (BrokenRows.fault(surplus, typicalProfit) - BrokenRows.fault(surplus + gain, typicalProfit));
        if (relief > bestRelief) {
            bestRelief = relief;
            bestColumn = column;
            bestStep = step;
        }
        return true;
    }

    boolean isConsistent() {
        return state.isConsistent();
    }

    long takeWork() {
        long work = 60 + state.work;
        state.work = 0;
        return work;
    }
}
