package dev.haversack.exact.mip;

import dev.haversack.integer.IntegerProgram;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The best-bound queue of open nodes, which the islands share. Each takes a few at a time and hands back what is left,
 * under this object's monitor, about once a millisecond.
 */
public final class NodeQueue {
    private static final int HANDFUL = 8;

    public final IntegerProgram program;

    private final PriorityQueue<OpenNode> open = new PriorityQueue<>();

    /** For each searcher, the highest bound among the branches that it last took. */
    private final Map<Plunger, Long> held = new HashMap<>();

    NodeQueue(IntegerProgram program, long bound) {
        this.program = program;
        open.add(new OpenNode(new BoundChanges(null), bound, Double.POSITIVE_INFINITY, -1, 0));
    }

    /** No point that beats the cutoff is worth more. */
    public synchronized long bound() {
        long bound = open.isEmpty() ? Long.MIN_VALUE : open.element().bound();
        for (long some : held.values()) {
            bound = Math.max(bound, some);
        }
        return bound;
    }

    /**
     * Takes in a searcher's spare branches, and refills them with the best. Returns the number left here.
     *
     * @param keptBound the highest among any others that the searcher keeps
     */
    synchronized int exchange(Plunger searcher, PriorityQueue<OpenNode> spare, long keptBound, long cutoff) {
        open.addAll(spare);
        spare.clear();
        if (!open.isEmpty() && open.element().bound() <= cutoff) {
            open.clear();
        }
        int wanted = Math.min(HANDFUL, (open.size() + (keptBound > cutoff ? 0 : 1)) / 2);
        while (spare.size() < wanted) {
            spare.add(open.remove());
        }
        held.put(
                searcher,
                Math.max(
                        keptBound,
                        spare.isEmpty() ? Long.MIN_VALUE : spare.element().bound()));
        return open.size();
    }
}
