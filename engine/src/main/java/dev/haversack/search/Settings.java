package dev.haversack.search;

import dev.haversack.problem.ExactObjective;
import dev.haversack.work.Budget;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The options of one solve, checked and in the engine's units. Work is counted in nanoseconds of a warm core.
 *
 * @param yielding whether to take fewer islands while other solves hold the cores
 * @param memory the bytes that one island may spend on lists and tables
 * @param start a selection to begin from
 * @param hh the settings of the published algorithm, if that is to run instead of the portfolio
 * @param operators which may run, by name, so that a benchmark can measure what each is worth
 */
@SuppressWarnings("ArrayRecordComponent")
public record Settings(
        Limits limits,
        PoolSpec wanted,
        int islands,
        boolean yielding,
        long seed,
        long memory,
        boolean @Nullable [] start,
        @Nullable Hh hh,
        Blp blp,
        Predicate<String> operators) {

    public static final Predicate<String> EVERY_OPERATOR = _ -> true;

    public static final long DEFAULT_ISLAND_MEMORY = 128L << 20;

    /** The stop rules. The gap is taken after adding its offset to the profit and the bound. */
    public record Limits(
            long nanos,
            long work,
            double gap,
            double gapOffset,
            @Nullable ExactObjective target) {}

    public record Hh(int population, int generations, double sigmaStart, double sigmaEnd, int blpSize, int blpCount) {}

    /** Which solver takes the sub-BLPs. */
    public enum Blp {
        BY_SHAPE,
        HIGHS,
        DENSE
    }

    public Settings with(Limits otherLimits, PoolSpec otherWanted) {
        return new Settings(otherLimits, otherWanted, islands, yielding, seed, memory, start, hh, blp, operators);
    }

    /** Whether the result must not depend on timing. */
    public boolean repeatable() {
        return limits.work != Budget.ENDLESS;
    }
}
