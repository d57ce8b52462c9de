package dev.haversack.exact.dense;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A part of the search space: a rule on the number of items taken, and a path of decisions on single items. */
public final class Subtree implements Comparable<Subtree> {
    public enum CountRule {
        AT_MOST,
        EXACTLY,
        AT_LEAST
    }

    public final CountRule rule;
    public final int count;

    /** Each decision is twice the item's number, plus 1 if it is taken. */
    public final int[] path;

    /** Nothing in here that beats the incumbent is worth more. */
    public final long bound;

    /** Given by the frontier, to order subtrees with equal bounds. */
    long number;

    final AtomicBoolean claimed = new AtomicBoolean();

    /** What was still open when its island last said; null if all of it. */
    volatile @Nullable List<Subtree> remainder;

    public Subtree(CountRule rule, int count, int[] path, long bound) {
        this.rule = rule;
        this.count = count;
        this.path = path;
        this.bound = bound;
    }

    /** Splits a range of counts into its nearest count and the rest. */
    List<Subtree> splitOffFirstCount(long newBound) {
        return List.of(
                new Subtree(CountRule.EXACTLY, count, path, newBound),
                new Subtree(rule, rule == CountRule.AT_MOST ? count - 1 : count + 1, path, newBound));
    }

    /** The highest bound comes first. */
    @Override
    public int compareTo(Subtree other) {
        return bound != other.bound ? Long.compare(other.bound, bound) : Long.compare(number, other.number);
    }
}
