package dev.haversack.presolve;

import dev.haversack.integer.Domain;
import dev.haversack.integer.FixedColumnRemoval;
import dev.haversack.integer.IntegerProgram;
import dev.haversack.problem.Matrix;
import dev.haversack.work.Budget;

/** Presolve on an integer program, in exact arithmetic: propagation, dual fixing, probing and clique merging. */
public final class IntegerPresolve {
    private static final int MOST_PASSES = 4;

    /** The work that probing, and merging, may take for each unit of the program's size, and at the least. */
    private static final int EFFORT = 200;

    private static final long LEAST_WORK = Budget.WORK_UNIT;

    private final boolean keepsAll;
    private final boolean probes;
    private final long mostWork;
    private final Budget budget;

    /**
     * @param keepsAll whether every point must stay, and not only some optimal one
     * @param mostWork for each of the steps that may be cut short
     */
    public IntegerPresolve(boolean keepsAll, boolean probes, long mostWork, Budget budget) {
        this.keepsAll = keepsAll;
        this.probes = probes;
        this.mostWork = mostWork;
        this.budget = budget;
    }

    public IntegerProgram apply(IntegerProgram start) {
        // Probing would charge a big M's room to the first item that it met, and so make that weight huge too.
        IntegerProgram program = probes ? FixedColumnRemoval.of(new Domain(start), start.rows, start.cuts) : start;
        for (int pass = 0; pass < MOST_PASSES && budget.spend(15 * program.size()); pass++) {
            Domain domain = new Domain(program);
            if (!keepsAll && program.origin.exact()) {
                fixOneSidedColumns(domain);
            }
            Probing probing = new Probing(domain);
            probing.run(probes ? allowance(program) >> pass : 0, budget);
            assert domain.witness == null || domain.witness.isHeld() : "probing lost the witness";
            IntegerProgram smaller = FixedColumnRemoval.of(domain, probing.rows, program.cuts);
            boolean settled = smaller.size() > 0.99 * program.size() || domain.isEmpty();
            program = smaller;
            if (settled) {
                return CliqueMerging.apply(program, allowance(program), budget);
            }
        }
        return program;
    }

    private long allowance(IntegerProgram program) {
        return Math.min(mostWork, LEAST_WORK + EFFORT * program.size());
    }

    /** A column goes to the end at which it neither loses profit nor uses room. */
    private static void fixOneSidedColumns(Domain domain) {
        IntegerProgram program = domain.program;
        Matrix weights = program.byColumn;
        for (int column = 0; column < program.columns; column++) {
            boolean mayFall = program.profit[column] <= 0;
            boolean mayRise = program.profit[column] >= 0;
            for (int entry = weights.start[column]; entry < weights.start[column + 1]; entry++) {
                mayFall &= weights.weight[entry] > 0;
                mayRise &= weights.weight[entry] < 0;
            }
            if (mayFall || mayRise) {
                long value = mayFall ? domain.lower[column] : domain.upper[column];
                assert domain.witness == null || domain.witness.movesTo(column, value);
                domain.fix(column, value);
            }
        }
    }
}
