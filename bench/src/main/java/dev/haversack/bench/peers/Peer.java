package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Model;
import java.util.Arrays;

/** The solvers that Haversack is measured against. All are the builds in OR-Tools' Maven artifacts. */
public enum Peer {
    SCIP("SCIP"),
    HIGHS("HiGHS"),
    CP_SAT("CP-SAT"),
    KNAPSACK_SOLVER("KnapsackSolver");

    private final String label;

    Peer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** KnapsackSolver knows only capacities, and no negative number. */
    boolean takes(Model model) {
        return this != KNAPSACK_SOLVER
                || (model.isPlain()
                        && model.sums()
                                .flatMapToLong(sum -> Arrays.stream(sum.units()))
                                .allMatch(units -> units >= 0));
    }

    /** Whether one solve can use several cores. */
    public boolean isParallel() {
        return this == CP_SAT;
    }

    /** Whether it hands over each better selection as it is found, so that one run answers for shorter limits too. */
    boolean reportsImprovements() {
        return this == CP_SAT;
    }
}
