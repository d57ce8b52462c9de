package dev.haversack.lp;

import dev.haversack.problem.Order;
import dev.haversack.problem.Problem;
import dev.haversack.structure.Groups;
import dev.haversack.structure.Structure;
import dev.haversack.work.Budget;
import java.util.Arrays;

/**
 * The Lagrangian dual, smoothed by log-sum-exp. Prices that describe good selections rather than the LP's corner. They
 * minimise the convex function
 *
 * <pre>F(u) = τ Σ softplus(r[j] / τ) + u·c − μ Σ ln u[i],  r = p − uW</pre>
 *
 * <p>At its minimum, taking each item with probability {@code logistic(r / τ)} leaves a mean slack of {@code μ / u[i]}
 * in each row. The temperature τ sets how many selections are in play. These prices only steer the search.
 *
 * <p>A group has no price. Its items share one term, τ ln Σ exp(r[j] / τ), and are taken in proportion to those
 * exponentials.
 */
public final class SmoothPrices {
    /** With more rows, Newton's method costs more than it gains, and the LP's prices are only lifted off zero. */
    private static final int MOST_ROWS = 512;

    private static final double CERTAIN = Choices.CERTAIN;

    /** Profits are whole numbers, so a lower temperature would tell nothing more apart. */
    private static final double MIN_TEMPERATURE = 0.05;

    /** In temperatures. A poor incumbent leaves room for far more slack than good selections have. */
    private static final double MAX_SLACK_COST = 3;

    /** With items spread evenly near the break item, the entropy is this many times the number within τ of it. */
    public static final double ENTROPY_PER_ITEM = Math.PI * Math.PI / 6;

    /** {@code weights[item][row]}. */
    public final double[][] weights;

    /** Half a unit above the true capacities, because a whole-number load may use the last unit in full. */
    public final double[] capacity;

    public final double[] prices;
    public final double[] reduced;
    public final Choices choices;

    private final Problem problem;
    private final Groups groups;
    private final double[][] hessian;
    private final double[] gradient;
    private double temperature;
    private double slackCost;
    private double entropy;
    private double flipCost;
    private double dualBound;

    /** For the rows of {@link Structure#priced}, starting from the whole problem's LP. */
    public SmoothPrices(Structure structure, Relaxation lp) {
        this(structure, 0.5);
        for (int row = 0; row < prices.length; row++) {
            prices[row] = lp.prices[structure.pricedRows[row]];
        }
        for (int item = 0; item < reduced.length; item++) {
            reduced[item] = (double) problem.profit[item] - problem.weights.priced(prices, item);
        }
        choices.update(1);
    }

    SmoothPrices(Structure structure, double extraRoom) {
        problem = structure.priced;
        groups = structure.groups;
        weights = structure.pricedColumns();
        capacity = new double[problem.rows];
        Arrays.setAll(capacity, row -> (double) problem.capacity[row] + extraRoom);
        prices = new double[problem.rows];
        reduced = new double[problem.items];
        choices = new Choices(groups, reduced);
        hessian = new double[problem.rows <= MOST_ROWS ? problem.rows : 0][problem.rows];
        gradient = new double[problem.rows];
    }

    /** Roughly the work of the first {@link #fit}. */
    public static long workToStart(Problem priced) {
        return 20L * priced.items * (priced.rows + 10) + 300L * priced.rows * priced.rows;
    }

    /** τ, in profit units. */
    public double temperature() {
        return temperature;
    }

    /** μ: the profit that a good selection is expected to lose to the slack of each row. */
    public double slackCost() {
        return slackCost;
    }

    /** What the selections in play are worth, on average. */
    public double typicalProfit() {
        return dualBound - flipCost - prices.length * slackCost;
    }

    /** The profit that a selection better than {@code cutoff} can lose to flips and slack together. */
    public double room(long cutoff) {
        return Math.max(dualBound - (double) cutoff - 1, 0);
    }

    /**
     * Moves the prices towards a temperature at which about {@code exp(wantedEntropy)} selections are in play, or a
     * lower one if those would mostly fall short of {@code cutoff}. Later calls start from the last result.
     */
    public void fit(double wantedEntropy, long cutoff, Budget budget) {
        int steps = temperature == 0 ? 4 : 1;
        if (temperature == 0) {
            start(wantedEntropy);
        }
        for (int step = 0; step < steps && problem.rows <= MOST_ROWS && budget.spend(0); step++) {
            if (entropy > 0) {
                retune(wantedEntropy, cutoff);
            }
            minimise(budget);
        }
    }

    /** Moves the prices to the minimum of F at a given temperature. */
    void settleAt(double newTemperature, double newSlackCost, Budget budget) {
        temperature = newTemperature;
        slackCost = newSlackCost;
        minimise(budget);
    }

    private void start(double wantedEntropy) {
        double[] costs = choices.costs();
        int[] nearest = Order.rising(costs);
        int rank = Math.min(problem.items - groups.count - 1, (int) wantedEntropy + problem.rows / 2);
        temperature = Math.max(MIN_TEMPERATURE, rank < 0 ? 0 : costs[nearest[rank]] / ENTROPY_PER_ITEM);
        slackCost = temperature;
        double[] largest = problem.weights.largest();
        for (int row = 0; row < prices.length; row++) {
            prices[row] += 0.2 * slackCost / largest[row];
        }
    }

    private void retune(double wantedEntropy, long cutoff) {
        double room = room(cutoff);
        double byEntropy = wantedEntropy / entropy;
        double byRoom = Math.sqrt(room / (flipCost + problem.rows * temperature));
        double factor = Math.clamp(Math.min(byEntropy, byRoom), 0.5, 1.5);
        temperature = Math.max(MIN_TEMPERATURE, temperature * factor);
        double leftForSlack = (room - flipCost * factor * factor) / problem.rows;
        slackCost = Math.clamp(leftForSlack, temperature, MAX_SLACK_COST * temperature);
    }

    /** Damped Newton steps. Leaves the reduced profits and the statistics in step with the prices. */
    private void minimise(Budget budget) {
        double value = evaluate(prices);
        double[] trial = new double[prices.length];
        for (int iteration = 0; iteration < 25 && differentiate(budget); iteration++) {
            double[] direction = gradient.clone();
            Cholesky.factor(hessian, budget);
            Cholesky.solveLower(hessian, direction);
            double decrease = Cholesky.dot(direction, direction, direction.length);
            if (!(decrease > 0.02 * temperature) || !budget.spend(0)) {
                return;
            }
            Cholesky.solveUpper(hessian, direction);
            double trialValue = Double.POSITIVE_INFINITY;
            for (double step = 1; !(trialValue < value) && step > 1e-6; step /= 2) {
                for (int row = 0; row < trial.length; row++) {
                    trial[row] = Math.max(prices[row] - step * direction[row], 0.2 * prices[row]);
                }
                trialValue = evaluate(trial);
            }
            if (!(trialValue < value)) {
                evaluate(prices);
                return;
            }
            value = trialValue;
            System.arraycopy(trial, 0, prices, 0, trial.length);
        }
    }

    /** F at {@code at}. StrictMath here and below keeps runs repeatable whichever compiler tier runs them. */
    private double evaluate(double[] at) {
        dualBound = Cholesky.dot(at, capacity, at.length);
        double smoothing = 0;
        for (int item = 0; item < reduced.length; item++) {
            reduced[item] = (double) problem.profit[item] - Cholesky.dot(at, weights[item], at.length);
            if (groups.groupOf[item] == Groups.NONE) {
                dualBound += Math.max(reduced[item], 0);
                double distance = Math.abs(reduced[item]) / temperature;
                smoothing += distance < CERTAIN ? temperature * StrictMath.log1p(StrictMath.exp(-distance)) : 0;
            }
        }
        choices.update(temperature);
        for (int group = 0; group < groups.count; group++) {
            dualBound += choices.gain(group);
            smoothing += temperature * StrictMath.log(choices.odds(group));
        }
        for (double price : at) {
            smoothing -= slackCost * StrictMath.log(price);
        }
        return dualBound + smoothing;
    }

    /** Fills the gradient, the Hessian and the statistics, unless the budget runs out first. */
    private boolean differentiate(Budget budget) {
        int rows = prices.length;
        for (int row = 0; row < rows; row++) {
            Arrays.fill(hessian[row], 0);
            hessian[row][row] = slackCost / (prices[row] * prices[row]);
            gradient[row] = capacity[row] - slackCost / prices[row];
        }
        entropy = 1e-3;
        flipCost = 0;
        boolean running = true;
        for (int item = 0; running && item < reduced.length; item++) {
            running = groups.groupOf[item] != Groups.NONE || differentiateLone(item, budget);
        }
        for (int group = 0; running && group < groups.count; group++) {
            running = differentiateGroup(group, budget);
        }
        return running && budget.spend(2L * reduced.length * (rows + 10));
    }

    private boolean differentiateLone(int item, Budget budget) {
        double distance = Math.abs(reduced[item]) / temperature;
        double chance = distance < CERTAIN ? choices.chance(item) : reduced[item] > 0 ? 1 : 0;
        for (int row = 0; chance > 0 && row < gradient.length; row++) {
            gradient[row] -= chance * weights[item][row];
        }
        if (distance < CERTAIN) {
            double flipChance = Math.min(chance, 1 - chance);
            flipCost += flipChance * distance * temperature;
            entropy += flipChance * distance - StrictMath.log1p(-flipChance);
            if (distance < CERTAIN / 2) {
                Cholesky.addOuterProduct(hessian, weights[item], chance * (1 - chance) / temperature);
                return budget.spend(workPerProduct());
            }
        }
        return true;
    }

    /** A group adds the mean of its load to the gradient, and the covariance to the Hessian. */
    private boolean differentiateGroup(int group, Budget budget) {
        int base = choices.baseOf(group);
        double[] mean = new double[gradient.length];
        double[] change = new double[gradient.length];
        int products = 0;
        for (int at = groups.start[group]; at < groups.start[group + 1]; at++) {
            int item = groups.member[at];
            double distance = choices.cost(item) / temperature;
            if (distance < CERTAIN) {
                double chance = choices.flipChance(item);
                exchange(item == base ? Groups.NONE : item, base, change);
                for (int row = 0; row < mean.length; row++) {
                    mean[row] += chance * change[row];
                }
                Cholesky.addOuterProduct(hessian, change, chance / temperature);
                flipCost += chance * distance * temperature;
                entropy += chance * distance;
                products++;
            }
        }
        if (products > 0) {
            Cholesky.addOuterProduct(hessian, mean, -1 / temperature);
            entropy += StrictMath.log(choices.odds(group));
        }
        for (int row = 0; row < mean.length; row++) {
            gradient[row] -= mean[row] + (base == Groups.NONE ? 0 : weights[base][row]);
        }
        return budget.spend(30 + products * workPerProduct());
    }

    /** Writes the change of load when one item enters and another leaves. Either may be {@link Groups#NONE}. */
    public void exchange(int entering, int leaving, double[] change) {
        for (int row = 0; row < change.length; row++) {
            change[row] = (entering == Groups.NONE ? 0 : weights[entering][row])
                    - (leaving == Groups.NONE ? 0 : weights[leaving][row]);
        }
    }

    private long workPerProduct() {
        return (long) gradient.length * gradient.length / 3 + 150;
    }
}
