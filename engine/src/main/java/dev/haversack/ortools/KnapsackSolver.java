package dev.haversack.ortools;

import dev.haversack.Knapsack;
import dev.haversack.Solution;
import dev.haversack.SolveOptions;
import dev.haversack.Solver;
import dev.haversack.Status;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Has the methods of {@code com.google.ortools.algorithms.KnapsackSolver}, and solves with Haversack.
 *
 * <p>As in OR-Tools, there is no time limit until one is set, so {@link #solve()} runs to a proof. Unlike there, every
 * {@link SolverType} takes any number of items and constraints, the time limit counts from each call of {@code solve},
 * and misuse throws an exception instead of ending the process.
 *
 * <p>One instance is for one thread at a time; different instances may solve at once. All of them share one
 * {@link Solver} that uses every core. Its threads end when idle and never keep the JVM alive, so an instance needs no
 * cleaning up.
 */
public final class KnapsackSolver {
    private static final Solver SHARED = Solver.create();

    private final String name;
    private SolveOptions options = SolveOptions.defaults().withoutTimeLimit();
    private boolean useReduction = true;
    private @Nullable Knapsack problem;
    private @Nullable Solution solution;

    /** OR-Tools' choice of algorithms. Haversack accepts them all, and runs its default search for each. */
    public enum SolverType {
        /** Brute force in OR-Tools. */
        KNAPSACK_BRUTE_FORCE_SOLVER(0),
        /** Branch and bound for up to 64 items in OR-Tools. */
        KNAPSACK_64ITEMS_SOLVER(1),
        /** Dynamic programming in OR-Tools. */
        KNAPSACK_DYNAMIC_PROGRAMMING_SOLVER(2),
        /** CBC in OR-Tools. */
        KNAPSACK_MULTIDIMENSION_CBC_MIP_SOLVER(3),
        /** Branch and bound in OR-Tools, and its default. */
        KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER(5),
        /** SCIP in OR-Tools. */
        KNAPSACK_MULTIDIMENSION_SCIP_MIP_SOLVER(6),
        /** Divide and conquer in OR-Tools. */
        KNAPSACK_DIVIDE_AND_CONQUER_SOLVER(9),
        /** CP-SAT in OR-Tools. */
        KNAPSACK_MULTIDIMENSION_CP_SAT_SOLVER(10);

        private final int swigValue;

        SolverType(int swigValue) {
            this.swigValue = swigValue;
        }

        /** {@return the number that OR-Tools gives this type} */
        public int swigValue() {
            return swigValue;
        }

        /**
         * {@return the type that OR-Tools gives this number}
         *
         * @param swigValue the number
         * @throws IllegalArgumentException if no type has it
         */
        public static SolverType swigToEnum(int swigValue) {
            for (SolverType type : values()) {
                if (type.swigValue == swigValue) {
                    return type;
                }
            }
            throw new IllegalArgumentException("no solver type has the number " + swigValue);
        }
    }

    /**
     * Makes a solver.
     *
     * @param name any name, which {@link #getName()} gives back
     */
    public KnapsackSolver(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    /**
     * Makes a solver.
     *
     * @param type has no effect
     * @param name any name, which {@link #getName()} gives back
     */
    public KnapsackSolver(SolverType type, String name) {
        this(name);
        Objects.requireNonNull(type, "type");
    }

    /**
     * Copies a problem in, and forgets any earlier problem and solution, even if this one is refused.
     *
     * @param profits the profit of each item
     * @param weights {@code weights[constraint][item]}
     * @param capacities the capacity of each constraint
     * @throws IllegalArgumentException if the lengths disagree, a capacity is negative, or the profits total more than
     *     63 bits
     */
    public void init(long[] profits, long[][] weights, long[] capacities) {
        delete();
        long gains = 0;
        for (long profit : profits) {
            gains += Math.max(profit, 0);
            if (gains < 0) {
                throw new IllegalArgumentException(
                        "the profits total more than 63 bits, which solve() could not return");
            }
        }
        problem = Knapsack.of(profits, weights, capacities);
    }

    /**
     * Searches until the best selection is proven, the time limit passes, or the calling thread is interrupted.
     *
     * @return the profit of the best selection found
     * @throws IllegalStateException if {@link #init} has not been called
     */
    public long solve() {
        solution = SHARED.solve(problem(), options);
        return solution.profit().longValueExact();
    }

    /**
     * {@return whether the best selection holds an item; false until {@link #solve()} has been called}
     *
     * @param itemId the item's number, from 0
     * @throws IllegalStateException if {@link #init} has not been called
     * @throws IndexOutOfBoundsException if there is no such item
     */
    public boolean bestSolutionContains(int itemId) {
        Objects.checkIndex(itemId, problem().items());
        return solution != null && solution.contains(itemId);
    }

    /** {@return whether the last {@link #solve()} of this problem proved its selection the best} */
    public boolean isSolutionOptimal() {
        return solution != null && solution.status() == Status.OPTIMAL;
    }

    /** {@return the name given to the constructor} */
    public String getName() {
        return name;
    }

    /** {@return what {@link #setUseReduction} was last given, and true before that} */
    public boolean useReduction() {
        return useReduction;
    }

    /**
     * Changes only what {@link #useReduction()} returns. Haversack always presolves, which never loses the optimum.
     *
     * @param useReduction the value to remember
     */
    public void setUseReduction(boolean useReduction) {
        this.useReduction = useReduction;
    }

    /**
     * Limits each later {@link #solve()}.
     *
     * @param seconds the limit; infinity lifts it, and 0 or less asks for the first selection that fits
     * @throws IllegalArgumentException if {@code seconds} is not a number
     */
    public void setTimeLimit(double seconds) {
        if (Double.isNaN(seconds)) {
            throw new IllegalArgumentException("the time limit must be a number of seconds, but is NaN");
        }
        long nanos = Math.max(1, Math.round(seconds * 1e9));
        options = nanos == Long.MAX_VALUE ? options.withoutTimeLimit() : options.withTimeLimit(Duration.ofNanos(nanos));
    }

    /** Forgets the problem and its solution. Calling this is optional, since an instance holds nothing native. */
    public void delete() {
        problem = null;
        solution = null;
    }

    private Knapsack problem() {
        if (problem == null) {
            throw new IllegalStateException("there is no problem yet: call init(profits, weights, capacities) first");
        }
        return problem;
    }
}
