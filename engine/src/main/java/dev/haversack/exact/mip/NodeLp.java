package dev.haversack.exact.mip;

import dev.haversack.highs.LinearSolver;
import dev.haversack.integer.Domain;
import dev.haversack.integer.Inequality;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.work.Budget;
import java.util.ArrayList;
import java.util.List;

/** The LP of a program within a domain. It keeps the solver's copy in step, and turns its answers into safe bounds. */
final class NodeLp {
    /** What a solve came to. */
    enum Verdict {
        /** Proven to hold nothing above the cutoff. */
        CLOSED,
        /** The values seem to be optimal. */
        SOLVED,
        UNFINISHED,
        /** The bound holds, but the values mean little. */
        DOUBTFUL
    }

    static final double TOLERANCE = 1e-6;

    /** HiGHS's tolerances are absolute, and suit profits up to 2 to this power. */
    private static final int PROFIT_EXPONENT = 16;

    /** The solver cannot be stopped within this much work. */
    private static final long SLICE = 4 * Budget.WORK_UNIT;

    private static final int LEAST_ITERATIONS = 50;

    final IntegerProgram program;
    final Domain domain;
    final SafeDualBound bound;
    final double[] values;
    final List<LpRow> rows = new ArrayList<>();

    private final MipWorker worker;
    private final double profitScale;
    private final long[] leastSent;
    private final long[] mostSent;
    private final int[] listed;
    private final double[] lower;
    private final double[] upper;
    private double[] prices = new double[0];
    private long entries;

    NodeLp(IntegerProgram program, List<Inequality> lasting, MipWorker worker) {
        this.program = program;
        this.worker = worker;
        domain = new Domain(program);
        bound = new SafeDualBound(program);
        values = new double[program.columns];
        leastSent = new long[program.columns];
        mostSent = program.upper.clone();
        listed = new int[program.columns];
        lower = new double[program.columns];
        upper = new double[program.columns];
        double largest = 1;
        for (long profit : program.profit) {
            largest = Math.max(largest, Math.abs((double) profit));
        }
        profitScale = Math.scalb(1.0, Math.min(0, PROFIT_EXPONENT - Math.getExponent(largest)));
        double[] profits = new double[program.columns];
        for (int column = 0; column < program.columns; column++) {
            profits[column] = profitScale * (double) program.profit[column];
            upper[column] = (double) program.upper[column];
        }
        worker.solver.load(profits, upper);
        add(LpRow.paired(lasting, program.columns));
    }

    void addCuts(List<Inequality> cuts) {
        List<LpRow> added = new ArrayList<>();
        for (Inequality cut : cuts) {
            added.add(new LpRow(cut, true));
        }
        add(added);
    }

    private void add(List<LpRow> added) {
        if (!added.isEmpty()) {
            LinearSolver.Rows scaled = LpRow.scaled(added);
            worker.solver.addRows(scaled);
            rows.addAll(added);
            entries += scaled.columns().length;
            prices = new double[rows.size()];
            worker.spend(workToRestart());
        }
    }

    /** Takes out the cuts that have long had room to spare, if there are enough to be worth the restart. */
    List<Inequality> removeIdleCuts(int mostIdle) {
        boolean[] doomed = new boolean[rows.size()];
        List<Inequality> removed = new ArrayList<>();
        List<LpRow> kept = new ArrayList<>();
        long removedEntries = 0;
        for (int k = 0; k < doomed.length; k++) {
            LpRow row = rows.get(k);
            doomed[k] = row.removable && row.idle > mostIdle && row.upper.distanceOutside(values) < -TOLERANCE;
            if (doomed[k]) {
                removed.add(row.upper);
                removedEntries += row.upper.size();
            } else {
                kept.add(row);
            }
        }
        if (10L * removed.size() <= rows.size() && 10 * removedEntries <= entries) {
            return List.of();
        }
        worker.solver.deleteRows(doomed);
        rows.clear();
        rows.addAll(kept);
        entries -= removedEntries;
        worker.spend(workToRestart());
        return removed;
    }

    /** Goes on from the last basis for a short while. */
    Verdict advance() {
        return solve(Math.clamp(SLICE / workPerIteration(), LEAST_ITERATIONS, Integer.MAX_VALUE));
    }

    Verdict solve(int mostIterations) {
        if (domain.isEmpty()) {
            return Verdict.CLOSED;
        }
        sendBounds();
        long cutoff = worker.cutoff();
        LinearSolver.Ending ending = run(profitScale * ((double) (cutoff - program.offset) + 0.9), mostIterations);
        if (ending == LinearSolver.Ending.BELOW_FLOOR && bound.rounded() > cutoff) {
            ending = run(Double.NEGATIVE_INFINITY, mostIterations);
        }
        if (bound.rounded() <= worker.cutoff()) {
            return Verdict.CLOSED;
        }
        return ending == LinearSolver.Ending.OPTIMAL
                ? Verdict.SOLVED
                : ending == LinearSolver.Ending.OUT_OF_ITERATIONS ? Verdict.UNFINISHED : Verdict.DOUBTFUL;
    }

    private LinearSolver.Ending run(double floor, int mostIterations) {
        LinearSolver.Ending ending = worker.solver.solve(floor, mostIterations);
        worker.spend(domain.takeWork() + workToRestart() + worker.solver.iterations() * workPerIteration());
        if (ending == LinearSolver.Ending.INFEASIBLE && worker.solver.readRay(prices)) {
            takePrices();
            if (bound.refutes(rows, domain)) {
                return ending;
            }
        }
        worker.solver.read(values, prices);
        takePrices();
        bound.compute(rows, domain);
        for (int column = 0; column < values.length; column++) {
            double least = (double) domain.lower[column];
            values[column] = values[column] > least ? Math.min(values[column], (double) domain.upper[column]) : least;
        }
        return ending;
    }

    private void takePrices() {
        for (int k = 0; k < rows.size(); k++) {
            LpRow row = rows.get(k);
            row.price = prices[k] * row.scale / profitScale;
            row.idle = row.price == 0 ? row.idle + 1 : 0;
        }
    }

    private void sendBounds() {
        int count = 0;
        for (int column = 0; column < listed.length; column++) {
            if (leastSent[column] != domain.lower[column] || mostSent[column] != domain.upper[column]) {
                leastSent[column] = domain.lower[column];
                mostSent[column] = domain.upper[column];
                listed[count] = column;
                lower[count] = (double) leastSent[column];
                upper[count++] = (double) mostSent[column];
            }
        }
        if (count > 0) {
            worker.solver.setBounds(count, listed, lower, upper);
        }
    }

    /** How far a column's value lies from the nearest whole number. */
    double fraction(int column) {
        return Math.abs(values[column] - Math.rint(values[column]));
    }

    long workToRestart() {
        return 40_000 + 170L * (rows.size() + program.columns) + 20 * entries;
    }

    /** In a large LP, an iteration touches only a part of the rows. */
    private long workPerIteration() {
        long whole = 6000 + 20L * rows.size() + 2 * entries;
        return Math.min(whole, 40_000 + whole / 5);
    }
}
