import org.jspecify.annotations.NullMarked;

/** Haversack, a solver for the 0-1 multidimensional knapsack problem. Start at {@link dev.haversack.Solver}. */
@NullMarked
module dev.haversack {
    requires dev.haversack.highs;
    requires org.agrona;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports dev.haversack;
    exports dev.haversack.ortools;
}
