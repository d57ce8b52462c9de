package dev.haversack.opening;

import dev.haversack.lp.DualSimplex;
import dev.haversack.lp.Pdhg;
import dev.haversack.lp.Relaxation;
import dev.haversack.lp.SiftingLp;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import dev.haversack.problem.Witness;
import dev.haversack.search.Incumbent;
import dev.haversack.search.Settings;
import dev.haversack.search.WorkClock;
import dev.haversack.work.Quota;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Price, answer, shrink: a Lagrangian relaxation of the budgets, with the local rules kept whole.
 *
 * <pre>
 * sort the rows into local rules and budgets                  LocalRules, Blocks
 * price the budgets, which gives the dual bound               BlockSifting, BlockSimplex, BlockPrices
 * repair and fill the priced base                             PricedGreedy
 * if that leaves a wide gap, price every row, and take packages  NestedPrices, PackageGreedy
 * search the flips that could still pay                       Closing
 * fix the other items, so that the root sees only the core    BlockPrices
 * </pre>
 */
public final class Opening {
    /** As a source of selections, and among the operators that can be switched off. */
    public static final String NAME = "opening";

    /** Up to this size a first selection is finished after the deadline, since that takes only milliseconds. */
    private static final int INSTANT_ENTRIES = 300_000;

    /** From this size a plain greedy selection will do for that on dense rows. On rules it is far worse. */
    private static final int MANY_DENSE_ENTRIES = 100_000;

    /** Pricing for a first selection may take so many passes, since rougher prices cost more to repair. */
    private static final int LEAST_PASSES = 30;

    /** With less work left than this, a plain greedy selection goes first. */
    private static final int WORK_PER_ENTRY = 200;

    /** The blocks are a second copy of the problem, which must fit an island's memory. */
    private static final int BYTES_PER_ENTRY = 16;

    /** Of the work that is left. */
    private static final double PRICING_SHARE = 0.5;

    /** One budget is mended by the one flip that the LP splits, or by a few near it. */
    private static final int REPAIR_FLIPS = 8;

    /** With more budgets than this and a wider gap, some rules are probably neither kept by the blocks nor priced. */
    private static final int FEW_BUDGETS = 10;

    private static final double WIDE_GAP = 0.02;

    private final Problem problem;
    private final Settings settings;
    private final Incumbent incumbent;
    private final WorkClock clock;
    private @Nullable BlockPrices priced;
    private @Nullable Relaxation wholeLp;
    private boolean answered;
    private boolean triedGreedy;

    public Opening(Problem problem, Settings settings, Incumbent incumbent, WorkClock clock) {
        this.problem = problem;
        this.settings = settings;
        this.incumbent = incumbent;
        this.clock = clock;
    }

    /**
     * Offers its selections and publishes its bounds. It does nothing for a problem that is too large for it.
     *
     * @param afterDirectSearch whether one has given up, which a search of fewer flips would only repeat
     */
    public void run(boolean afterDirectSearch) {
        if (isShortOfTime() && mayAnswer()) {
            answerPlainly(owesAnswer());
        }
        boolean fits = (long) BYTES_PER_ENTRY * problem.weights.entries() <= settings.memory();
        LocalRules rules =
                fits && mayAnswer() && settings.operators().test(NAME) ? LocalRules.of(problem, clock) : null;
        Blocks blocks = rules != null && mayAnswer() ? BlockWriter.write(problem, rules, clock) : null;
        if (blocks == null || !mayAnswer()) {
            return;
        }
        boolean owed = owesAnswer();
        BlockPrices prices = price(blocks, pricingQuota(owed ? LEAST_PASSES * blocks.workOfAPass() : 0));
        priced = prices;
        int[] cheapest = prices.cheapestFlips(blocks.rows() == 1 ? REPAIR_FLIPS : FlipCore.MOST_FLIPS + 1);
        clock.spend(3 * blocks.workOfAPass());
        answer(prices, cheapest);
        incumbent.tightenDualBound(prices.bound());
        if (mayLoseToAGreedy(blocks, owed)
                && (blocks.rows() > WorkingBasis.MOST_ROWS || problem.hasNegativeWeights())) {
            answerByPackages(prices, owed);
        }
        if (mayLoseToAGreedy(blocks, owed) && !triedGreedy) {
            answerPlainly(owed);
        }
        if (settings.wanted().isOnlyTheBest()) {
            new Closing(problem, prices, incumbent, clock)
                    .run(cheapest, afterDirectSearch && problem.exactData == null, settings.memory() / 4);
        }
    }

    private boolean isShortOfTime() {
        int entries = problem.weights.entries();
        return entries > clock.workLeft() / WORK_PER_ENTRY
                && entries > (problem.isSparse() ? INSTANT_ENTRIES : MANY_DENSE_ENTRIES);
    }

    /** A stopped solve still needs a first selection. */
    private boolean mayAnswer() {
        return clock.spend(0) || owesAnswer();
    }

    private boolean owesAnswer() {
        return isInstant(problem)
                && incumbent.writes() == 0
                && !incumbent.status().proven();
    }

    public static boolean isInstant(Problem problem) {
        return problem.weights.entries() <= INSTANT_ENTRIES;
    }

    /** Whether a plain greedy selection would add nothing. */
    public boolean hasAnswered() {
        return answered || triedGreedy;
    }

    /** The items that a selection above the cutoff could differ in. */
    public ResidualProblem core(long cutoff) {
        boolean onlyTheBest = settings.wanted().isOnlyTheBest();
        ResidualProblem whole = ResidualProblem.of(problem, !onlyTheBest);
        if (priced == null || !onlyTheBest || incumbent.pool().isEmpty()) {
            return whole;
        }
        ResidualProblem core = whole.restrict(priced.fixings(problem.items, cutoff));
        clock.spend(2 * priced.blocks.workOfAPass());
        assert core.problem.witness != null || Witness.isWithin(problem, cutoff) : "a fixing lost the witness";
        return core;
    }

    /** The LP of a problem, if the opening has solved it and nothing has changed the problem since. */
    public @Nullable Relaxation lpOf(Problem presolved) {
        boolean same = wholeLp != null
                && Arrays.equals(presolved.profit, problem.profit)
                && Arrays.equals(presolved.capacity, problem.capacity)
                && Arrays.equals(presolved.weights.start, problem.weights.start)
                && Arrays.equals(presolved.weights.row, problem.weights.row)
                && Arrays.equals(presolved.weights.weight, problem.weights.weight);
        return same ? wholeLp : null;
    }

    /** Dense rows without rules have LP methods that are quicker, since they price many items at once. */
    private BlockPrices price(Blocks blocks, Quota quota) {
        if (blocks.hasRules() || blocks.rows() <= 2 || problem.isSparse() || Pdhg.suits(problem)) {
            return BlockSifting.solve(blocks, quota);
        }
        Relaxation lp = SiftingLp.suits(problem)
                ? SiftingLp.refine(problem, SiftingLp.fromSample(problem, quota), quota)
                : DualSimplex.solve(problem, quota);
        wholeLp = quota.affords(0) ? lp : null;
        return BlockPrices.of(blocks, lp);
    }

    private void answer(BlockPrices prices, int[] cheapest) {
        // What fits the rounded weights may not fit those as written, unless it leaves what the rounding took off.
        if (!offer(prices, PricedGreedy.select(prices, cheapest, new long[0], clock))
                && problem.exactData != null
                && problem.exactData.weightsRounded()) {
            offer(prices, PricedGreedy.select(prices, cheapest, problem.exactData.weightLost(), clock));
        }
    }

    private boolean mayLoseToAGreedy(Blocks blocks, boolean owed) {
        return blocks.rows() > FEW_BUDGETS
                && problem.emptyFits()
                && incumbent.status().gap(0) > WIDE_GAP
                && (owed || clock.spend(0));
    }

    private void answerPlainly(boolean owed) {
        incumbent.offerGreedy(settings.start(), work -> clock.spend(work) || owed);
        triedGreedy = true;
    }

    private void answerByPackages(BlockPrices prices, boolean owed) {
        Prerequisites prerequisites = new Prerequisites(problem);
        clock.spend(12L * problem.weights.entries());
        Relaxation lp = new NestedPrices(problem, prerequisites, prices)
                .solve(pricingQuota(owed ? LEAST_PASSES * prices.blocks.workOfAPass() : 0));
        incumbent.tightenDualBound(lp.bound());
        boolean[] taken = new PackageGreedy(problem, prerequisites, lp).select(work -> clock.spend(work) || owed);
        answered |= incumbent.offer(taken, NAME);
    }

    private boolean offer(BlockPrices prices, int @Nullable [] chosen) {
        boolean kept =
                chosen != null && incumbent.offer(prices.blocks.itemsOf(chosen), prices.blocks.profitOf(chosen), NAME);
        answered |= chosen != null && (kept || problem.exactData == null);
        return kept;
    }

    /** In a cold JVM work says little about time, and the first answer must still come before the deadline. */
    private Quota pricingQuota(long least) {
        long leastEnd = clock.spent() + least;
        long reserve =
                settings.repeatable() ? Long.MIN_VALUE : (long) ((1 - PRICING_SHARE) * (double) clock.nanosLeft());
        return new Quota(
                Math.max((long) (PRICING_SHARE * (double) clock.workLeft()), least),
                work -> (clock.spend(work) && clock.nanosLeft() > reserve) || clock.spent() < leastEnd);
    }
}
