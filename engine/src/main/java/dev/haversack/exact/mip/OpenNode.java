package dev.haversack.exact.mip;

/**
 * An open node of the tree. Immutable.
 *
 * @param bound nothing in it that beats the cutoff is worth more
 * @param estimate its parent's bound before rounding
 * @param side the end of a column that was last moved, or a negative number if the LP did not suggest that
 * @param distance how far that end now lies from the parent's value
 */
record OpenNode(BoundChanges decisions, long bound, double estimate, int side, double distance)
        implements Comparable<OpenNode> {
    /** The highest bound comes first, and of equals the deepest. */
    @Override
    public int compareTo(OpenNode other) {
        int order = bound != other.bound ? Long.compare(other.bound, bound) : Double.compare(other.estimate, estimate);
        return order != 0 ? order : Integer.compare(other.decisions.depth, decisions.depth);
    }
}
