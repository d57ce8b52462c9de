package dev.haversack.exact.dense;

import dev.haversack.exact.dense.Subtree.CountRule;
import dev.haversack.problem.Problem;
import dev.haversack.problem.Witness;
import dev.haversack.search.SolutionSink;

/** Follows the {@link Witness} down the tree. Only assertions call it. */
final class NodeWitness {
    private final boolean[] taken;
    private final long profit;
    private final SolutionSink sink;
    private int count;

    NodeWitness(Problem problem, boolean[] taken, SolutionSink sink) {
        this.taken = taken;
        this.sink = sink;
        profit = problem.profitOf(taken);
        for (boolean one : taken) {
            count += one ? 1 : 0;
        }
    }

    boolean enters(Node node, Subtree subtree, int[] path) {
        node.holdsWitness = (subtree.rule == CountRule.AT_LEAST || count <= subtree.count)
                && (subtree.rule == CountRule.AT_MOST || count >= subtree.count);
        for (int decision : path) {
            follows(node, decision);
        }
        return true;
    }

    boolean follows(Node node, int decision) {
        node.holdsWitness &= taken[decision >> 1] == ((decision & 1) == 1);
        return true;
    }

    boolean mayClose(Node node) {
        return !node.holdsWitness || profit <= sink.cutoff();
    }

    /** At 0. */
    boolean mayFix(Node node, int variable) {
        return taken[node.itemOf(variable)] == ((variable & 1) == 1) || mayClose(node);
    }

    boolean isWithinBound(Node node) {
        return profit <= node.bound || mayClose(node);
    }
}
