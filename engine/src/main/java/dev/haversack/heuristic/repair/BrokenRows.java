package dev.haversack.heuristic.repair;

import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Matrix;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** A point of a program, the rows that it breaks, and how much each row matters by now. */
final class BrokenRows {
    final long[] point;
    final long[] slack;
    final double[] importance;
    long profit;
    long work;

    private final Matrix weights;
    private final IntegerProgram program;
    private final double[] typicalWeight;
    private final IntArrayList broken = new IntArrayList();
    private final int[] place;

    BrokenRows(IntegerProgram program, long[] start) {
        this.program = program;
        weights = program.byColumn;
        point = start;
        profit = program.profitAt(point);
        slack = program.slackAt(point);
        typicalWeight = weights.typical();
        importance = new double[slack.length];
        place = new int[slack.length];
        for (int row = 0; row < slack.length; row++) {
            importance[row] = 1;
            relist(row, false);
        }
        work = 6 * program.size();
    }

    /** Recomputes the incremental state, for assertions. */
    boolean isConsistent() {
        return profit == program.profitAt(point)
                && Arrays.equals(slack, program.slackAt(point))
                && broken.size()
                        == Arrays.stream(slack).filter(room -> room < 0).count();
    }

    int count() {
        return broken.size();
    }

    int get(int index) {
        return broken.getInt(index);
    }

    /** By how much a step of one column would lessen the weighted faults. */
    double relief(int column, long step) {
        double relief = 0;
        for (int entry = weights.start[column]; entry < weights.start[column + 1]; entry++) {
            int row = weights.row[entry];
            long after = slack[row] - step * weights.weight[entry];
            if (after < 0 || slack[row] < 0) {
                relief += importance[row]
                        * (fault((double) slack[row], typicalWeight[row]) - fault((double) after, typicalWeight[row]));
            }
        }
        work += 10 + 4L * (weights.start[column + 1] - weights.start[column]);
        return relief;
    }

    /** Being broken at all counts for something, or a row would never be quite mended. */
    static double fault(double slack, double typicalWeight) {
        return slack < 0 ? 0.3 - slack / typicalWeight : 0;
    }

    void move(int column, long step) {
        point[column] += step;
        profit += step * program.profit[column];
        for (int entry = weights.start[column]; entry < weights.start[column + 1]; entry++) {
            int row = weights.row[entry];
            boolean wasBroken = slack[row] < 0;
            slack[row] -= step * weights.weight[entry];
            relist(row, wasBroken);
        }
        work += 10 + 6L * (weights.start[column + 1] - weights.start[column]);
    }

    private void relist(int row, boolean wasBroken) {
        if (slack[row] < 0 && !wasBroken) {
            place[row] = broken.size();
            broken.addInt(row);
        } else if (slack[row] >= 0 && wasBroken) {
            place[broken.getInt(broken.size() - 1)] = place[row];
            broken.fastUnorderedRemove(place[row]);
        }
    }

    void stressBroken() {
        for (int index = 0; index < broken.size(); index++) {
            importance[broken.getInt(index)]++;
        }
        work += 2L * broken.size();
    }
}
