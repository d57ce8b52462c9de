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

    private static final double PIVOT = 1e-9;

    /** A longer walk on one block's hull ends the step, which keeps an iteration linear in the options. */
    private static final int LONGEST_WALK = 32;

    /** After this many iterations the main budgets have prices, and it shows whether too many others need one. */
    private static final int TRIAL = 6;

    private final Blocks blocks;
    private final Matrix columns;
    final WorkingBasis basis;
    final int[] key;
    final double[] prices;
    private final double[] reduced;

    /** How fast each price rises in this iteration, and how fast each option's reduced profit falls. */
    private final double[] direction;

    private final double[] fall;
    private final Breakpoints breakpoints;

    /** What the step has to mend, and the nearest breakpoint that would mend it alone. None further off matters. */
    private double violation;

    private double longestStep;

    BlockSimplex(Blocks blocks) {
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

    /** A copy of a solved LP. The two share their scratch arrays. */
    BlockSimplex(BlockSimplex other) {
        blocks = other.blocks;
        columns = other.columns;
        key = other.key.clone();
        prices = other.prices.clone();
        reduced = other.reduced.clone();
        basis = new WorkingBasis(other.basis, key);
        direction = other.direction;
        fall = other.fall;
        breakpoints = other.breakpoints;
    }

    static BlockPrices solve(Blocks blocks, Budget budget) {
        BlockSimplex simplex = new BlockSimplex(blocks);
        simplex.optimise(budget);
        return new BlockPrices(blocks, simplex.prices, simplex.key);
    }

    /** Says whether it has solved the LP. */
    boolean optimise(Budget budget) {
        int most = 20 + 8 * Math.min(blocks.rows(), WorkingBasis.MOST_ROWS);
        for (int done = 1; done <= most; done++) {
            violation = basis.chooseLeaving(direction);
            if (violation <= 0) {
                return violation == 0;
            }
            if (!step(budget) || (done >= TRIAL && basis.isOutnumbered())) {
                return false;
            }
        }
        return false;
    }

    /** Forbids the option at a place in the basis of a solved LP, and says whether it has solved the LP again. */
    boolean forbid(int place, Budget budget) {
        reduced[basis.optionAt(place)] = Double.NEGATIVE_INFINITY;
        violation = basis.expel(place, direction);
        return violation >= 0 && (step(budget) || (violation < PIVOT && stepBack(budget))) && optimise(budget);
    }

    /** An option that is at 0 already may leave the basis in either direction. */
    private boolean stepBack(Budget budget) {
        Arrays.setAll(direction, row -> -direction[row]);
        return budget.spend(1) && step(budget);
    }

    /** The LP's value once it is solved, with no margin for rounding. */
    double value() {
        double value = 0;
        for (int option : key) {
            value += reduced[option];
        }
        for (int row = 0; row < prices.length; row++) {
            value += prices[row] * (double) blocks.capacity()[row];
        }
        return value;
    }

    /** Moves the prices until a variable enters. False if none can, or the budget has ended. */
    private boolean step(Budget budget) {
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
        return budget.spend(2 * blocks.workOfAPass() + basis.work());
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
    }
}
