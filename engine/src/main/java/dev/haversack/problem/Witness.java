package dev.haversack.problem;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A debugging solution, for tests alone. A test plants a good selection in a problem, and it travels into every problem
 * made from that one. A reduction, cut, fixing, pruning or bound that loses it then fails at once. All of this runs in
 * assertions, so it costs nothing without {@code -ea}, and it never steers the search.
 */
public final class Witness {
    private Witness() {}

    /** The problem must not be a rounded one, and its solves must be for the best selection alone. */
    public static void plant(Problem problem, boolean[] taken) {
        if (problem.exactData != null || !problem.fits(taken, new long[problem.rows])) {
            throw new AssertionError("the witness does not fit");
        }
        problem.witness = taken.clone();
    }

    /** Whether a bound admits the witness. */
    public static boolean isWithin(Problem problem, long bound) {
        return problem.witness == null || problem.profitOf(problem.witness) <= bound;
    }

    /** Exchanges the witness for the selection that a dominance argument says is as good, and checks that it is. */
    public static boolean exchange(Problem problem, boolean[] other) {
        boolean asGood = isWithin(problem, problem.profitOf(other));
        if (asGood) {
            plant(problem, other);
        }
        return asGood;
    }

    /** Exchanges the witness for one that obeys the fates. */
    static boolean obeys(Problem problem, ResidualProblem.Fixing[] fixings) {
        if (problem.witness == null) {
            return true;
        }
        boolean[] obedient = problem.witness.clone();
        for (int item = 0; item < obedient.length; item++) {
            obedient[item] = fixings[item] == ResidualProblem.Fixing.FREE
                    ? obedient[item]
                    : fixings[item] == ResidualProblem.Fixing.TAKEN;
        }
        return exchange(problem, obedient);
    }

    /** Passes the witness on to a problem of {@link ResidualProblem#bundle}, if that has it. */
    static boolean follows(Problem from, int[] start, int[] members, boolean[] taken, Problem to) {
        boolean[] witness = from.witness;
        if (witness != null) {
            boolean[] bundled = new boolean[to.items];
            boolean[] lifted = taken.clone();
            for (int bundle = 0; bundle < bundled.length; bundle++) {
                bundled[bundle] = witness[members[start[bundle]]];
                for (int at = start[bundle]; at < start[bundle + 1]; at++) {
                    lifted[members[at]] = bundled[bundle];
                }
            }
            if (Arrays.equals(lifted, witness)) {
                plant(to, bundled);
            }
        }
        return true;
    }

    /** Passes the witness on to a problem with the same items and selections. */
    static boolean follows(Problem from, Problem to) {
        if (from.witness != null) {
            plant(to, from.witness);
        }
        return true;
    }

    /** Passes the witness on to a stored residual, if that has it. */
    static boolean follows(Problem whole, ResidualProblem to) {
        if (whole.witness != null) {
            BitSet chosen = Selections.bitsOf(whole.witness);
            boolean[] projected = new boolean[to.problem.items];
            to.project(chosen, projected);
            if (to.lift(projected).equals(chosen) && to.problem.fits(projected, new long[to.problem.rows])) {
                plant(to.problem, projected);
            }
        }
        return true;
    }
}
