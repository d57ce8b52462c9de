import org.jspecify.annotations.NullMarked;

/** Haversack, a solver for knapsack problems with several capacities and rules. Start at {@link dev.haversack.Solver}. */
@NullMarked
module dev.haversack {
    requires dev.haversack.highs;
    requires org.agrona;
    requires static jdk.incubator.vector;
    requires static jdk.jfr;
    requires static org.jspecify;

    exports dev.haversack;
    exports dev.haversack.ortools;
}
