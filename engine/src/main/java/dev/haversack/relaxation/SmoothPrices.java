package dev.haversack.relaxation;

import dev.haversack.model.Budget;
import dev.haversack.model.Order;
import dev.haversack.model.Problem;
import java.util.Arrays;

/**
 * Prices that describe good selections rather than the LP's corner. They minimise the convex function
 *
 * <pre>F(u) = τ Σ softplus(r[j] / τ) + u·c − μ Σ ln u[i],  r = p − uW</pre>
 *
 * <p>At its minimum, taking each item with probability {@code logistic(r / τ)} leaves a mean slack of {@code μ / u[i]}
 * in each row. The temperature τ sets how many selections are in play. These prices only steer the search.
 */
public final class SmoothPrices {
    /** With more rows, Newton's method costs more than it gains, and the LP's prices are only lifted off zero. */
    private static final int MOST_ROWS = 512;

    /** Beyond this many τ from the cut, an item is as good as certain. */
    private static final double CERTAIN = 12;

    /** Profits are whole numbers, so a lower temperature would tell nothing more apart. */
    private static final double MIN_TEMPERATURE = 0.05;

    /** In temperatures. A poor incumbent leaves room for far more slack than good selections have. */
    private static final double MAX_SLACK_COST = 3;

    /** With items spread evenly near the cut, the entropy is this many times the number within τ of it. */
    public static final double ENTROPY_PER_ITEM = Math.PI * Math.PI / 6;

    /** {@code weights[item][row]}. */
    public final double[][] weights;

    /** Half a unit above the true capacities, because a whole-number load may use the last unit in full. */
    public final double[] capacity;

    public final double[] prices;
    public final double[] reduced;

    private final Problem problem;
    private final Relaxation lp;
    private final double[][] hessian;
    private final double[] gradient;
    private double temperature;
    private double slackCost;
    private double entropy;
    private double flipCost;
    private double ceiling;

    public SmoothPrices(Problem problem, Relaxation lp) {
        this.problem = problem;
        this.lp = lp;
        weights = new double[problem.items][problem.rows];
        for (int item = 0; item < problem.items; item++) {
            problem.weights.addTo(weights[item], item, 1);
        }
        capacity = new double[problem.rows];
        Arrays.setAll(capacity, row -> (double) problem.capacity[row] + 0.5);
        prices = lp.prices.clone();
        reduced = lp.reduced.clone();
        hessian = new double[problem.rows <= MOST_ROWS ? problem.rows : 0][problem.rows];
        gradient = new double[problem.rows];
    }

    /** τ, in profit units. */
    public double temperature() {
        return temperature;
    }

    /** μ: the profit that a good selection is expected to lose to the slack of each row. */
    public double slackCost() {
        return slackCost;
    }

    /** The profit that a selection better than {@code cutoff} can lose to flips and slack together. */
    public double room(long cutoff) {
        return Math.max(ceiling - (double) cutoff - 1, 0);
    }

    /** The chance that a good selection takes the item. */
    public double chance(int item) {
        return 1 / (1 + StrictMath.exp(-reduced[item] / temperature));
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

    private void start(double wantedEntropy) {
        int[] nearest = Order.bySize(lp.reduced);
        int rank = Math.min(problem.items - 1, (int) wantedEntropy + problem.rows / 2);
        temperature = Math.max(MIN_TEMPERATURE, Math.abs(lp.reduced[nearest[rank]]) / ENTROPY_PER_ITEM);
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
        ceiling = Cholesky.dot(at, capacity, at.length);
        double smoothing = 0;
        for (int item = 0; item < reduced.length; item++) {
            reduced[item] = (double) problem.profit[item] - Cholesky.dot(at, weights[item], at.length);
            ceiling += Math.max(reduced[item], 0);
            double distance = Math.abs(reduced[item]) / temperature;
            if (distance < CERTAIN) {
                smoothing += temperature * StrictMath.log1p(StrictMath.exp(-distance));
            }
        }
        for (double price : at) {
            smoothing -= slackCost * StrictMath.log(price);
        }
        return ceiling + smoothing;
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
        for (int item = 0; item < reduced.length; item++) {
            double distance = Math.abs(reduced[item]) / temperature;
            double chance = distance < CERTAIN ? chance(item) : reduced[item] > 0 ? 1 : 0;
            for (int row = 0; chance > 0 && row < rows; row++) {
                gradient[row] -= chance * weights[item][row];
            }
            if (distance < CERTAIN) {
                double flipChance = Math.min(chance, 1 - chance);
                flipCost += flipChance * distance * temperature;
                entropy += flipChance * distance - StrictMath.log1p(-flipChance);
                if (distance < CERTAIN / 2) {
                    Cholesky.addOuterProduct(hessian, weights[item], chance * (1 - chance) / temperature);
                    if (!budget.spend(rows * rows / 3 + 150)) {
                        return false;
                    }
                }
            }
        }
        return budget.spend(2L * reduced.length * (rows + 10));
    }
}
