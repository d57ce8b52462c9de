package dev.haversack.opening;

import dev.haversack.lp.Breakpoints;
import dev.haversack.problem.Matrix;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * The LP over {@link Blocks}, by a dual simplex with generalised upper bounds (Dantzig and Van Slyke, 1967). Each block
 * has a key option, its best at the present prices, and the working basis holds only the budgets that bind. The ratio
 * test walks up each block's convex hull, so one budget takes one iteration. It can stop at any iteration with valid
 * prices.
 */
final class BlockSimplex {
    private static final double FEASIBLE = 1e-9;
    private static final double PIVOT = 1e-9;

    /** A longer walk on one block's hull ends the step, which keeps an iteration linear in the options. */
    private static final int LONGEST_WALK = 32;

    /** After this many iterations the main budgets have prices, and it shows whether too many others need one. */
    private static final int TRIAL = 6;

    private final Blocks blocks;
    private final Matrix columns;
    private final WorkingBasis basis;
    private final int[] key;
    private final double[] prices;
    private final double[] reduced;

    /** How fast each price rises in this iteration, and how fast each option's reduced profit falls. */
    private final double[] direction;

    private final double[] fall;
    private final Breakpoints breakpoints;

    /** What the step has to mend, and the nearest breakpoint that would mend it alone. None further off matters. */
    private double violation;

    private double longestStep;

    private BlockSimplex(Blocks blocks) {
        this.blocks = blocks;
        columns = blocks.columns();
        key = new int[blocks.count()];
        prices = new double[blocks.rows()];
        direction = new double[blocks.rows()];
        reduced = new double[blocks.options()];
        fall = new double[blocks.options()];
        breakpoints = new Breakpoints(blocks.options() - blocks.count() + WorkingBasis.MOST_ROWS);
        for (int block = 0; block < key.length; block++) {
            key[block] = blocks.first()[block];
            for (int option = key[block]; option < blocks.first()[block + 1]; option++) {
                // Slightly uneven profits keep ties from making the simplex cycle.
                reduced[option] = (double) blocks.profit()[option] * (1 + 1e-13 * ((option * 0x9E3779B9) >>> 22));
                key[block] = reduced[option] > reduced[key[block]] ? option : key[block];
            }
        }
        basis = new WorkingBasis(blocks, key);
    }

    static BlockPrices solve(Blocks blocks, Budget budget) {
        BlockSimplex simplex = new BlockSimplex(blocks);
        int most = 20 + 8 * Math.min(blocks.rows(), WorkingBasis.MOST_ROWS);
        boolean goesOn = true;
        for (int done = 1; goesOn && done <= most; done++) {
            goesOn = simplex.iterate()
                    && budget.spend(2 * blocks.workOfAPass() + simplex.basis.work())
                    && (done < TRIAL || !simplex.basis.isOutnumbered());
        }
        return new BlockPrices(blocks, simplex.prices, simplex.key);
    }

    private boolean iterate() {
        violation = basis.chooseLeaving(direction);
        if (violation <= FEASIBLE) {
            return false;
        }
        collectBreakpoints();
        int passed = breakpoints.passWhileWeightBelow(violation);
        if (passed < 0) {
            return false;
        }
        for (int k = 0; k < passed; k++) {
            int option = breakpoints.variable(k);
            if (fall[option] < fall[key[blocks.blockOf()[option]]]) {
                basis.makeKey(option);
            }
        }
        move(breakpoints.ratio(passed));
        basis.enter(breakpoints.variable(passed));
        return true;
    }

    private void collectBreakpoints() {
        for (int option = 0; option < fall.length; option++) {
            fall[option] = columns.priced(direction, option);
        }
        breakpoints.clear();
        longestStep = Double.MAX_VALUE;
        for (int row = 0; row < prices.length; row++) {
            if (direction[row] < -PIVOT * blocks.scale()[row]) {
                add(~row, prices[row] / -direction[row], Double.POSITIVE_INFINITY);
            }
        }
        for (int block = 0; block < key.length; block++) {
            int first = blocks.first()[block];
            if (blocks.first()[block + 1] - first != 2 || isWithinReach(key[block], 2 * first + 1 - key[block])) {
                walkHull(block);
            }
        }
    }

    /** Most blocks have two options, and most of those lie far off. This finds out with one branch. */
    private boolean isWithinReach(int leader, int other) {
        return reduced[leader] - reduced[other] <= longestStep * (fall[leader] - fall[other]);
    }

    private void add(int variable, double ratio, double weight) {
        breakpoints.add(variable, ratio, weight);
        longestStep = weight >= violation && ratio < longestStep ? Math.max(ratio, 0) : longestStep;
    }

    /** Lists the options that become the block's best in turn. Where it is split, the first ends the step. */
    private void walkHull(int block) {
        int leader = key[block];
        for (int steps = basis.splits(block) ? LONGEST_WALK : 0; steps <= LONGEST_WALK; steps++) {
            int next = -1;
            double lead = 1;
            double closing = 0;
            for (int option = blocks.first()[block]; option < blocks.first()[block + 1]; option++) {
                double rate = fall[leader] - fall[option];
                if (rate > PIVOT && (reduced[leader] - reduced[option]) * closing < lead * rate) {
                    next = option;
                    lead = reduced[leader] - reduced[option];
                    closing = rate;
                }
            }
            if (next < 0 || lead > longestStep * closing) {
                return;
            }
            add(next, lead / closing, steps == LONGEST_WALK ? Double.POSITIVE_INFINITY : closing);
            leader = next;
        }
    }

    private void move(double step) {
        for (int option = 0; option < fall.length; option++) {
            reduced[option] -= step * fall[option];
        }
        for (int row = 0; row < prices.length; row++) {
            prices[row] += step * direction[row];
        }
        Arrays.fill(direction, 0);
    }
}
