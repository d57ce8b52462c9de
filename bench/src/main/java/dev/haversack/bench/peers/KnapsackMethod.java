package dev.haversack.bench.peers;

import java.util.Locale;

/** The methods of OR-Tools' KnapsackSolver, with those that tend to be quickest first. */
public enum KnapsackMethod {
    UP_TO_64_ITEMS("64ITEMS", 64, 1),
    BRANCH_AND_BOUND("MULTIDIMENSION_BRANCH_AND_BOUND", Integer.MAX_VALUE, Integer.MAX_VALUE),
    BRUTE_FORCE("BRUTE_FORCE", 30, 1),
    DIVIDE_AND_CONQUER("DIVIDE_AND_CONQUER", Integer.MAX_VALUE, 1),
    DYNAMIC_PROGRAMMING("DYNAMIC_PROGRAMMING", Integer.MAX_VALUE, 1),
    CP_SAT("MULTIDIMENSION_CP_SAT", Integer.MAX_VALUE, Integer.MAX_VALUE),
    SCIP("MULTIDIMENSION_SCIP_MIP", Integer.MAX_VALUE, Integer.MAX_VALUE),
    CBC("MULTIDIMENSION_CBC_MIP", Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final String type;
    private final int mostItems;
    private final int mostRows;

    KnapsackMethod(String type, int mostItems, int mostRows) {
        this.type = type;
        this.mostItems = mostItems;
        this.mostRows = mostRows;
    }

    /** Given a problem beyond its limits, a method aborts its process. */
    public boolean takes(int items, int rows) {
        return items <= mostItems && rows <= mostRows;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The name of OR-Tools' constant, which only a peer's process loads. */
    String solverType() {
        return "KNAPSACK_" + type + "_SOLVER";
    }
}
