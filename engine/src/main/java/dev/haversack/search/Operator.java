package dev.haversack.search;

/**
 * One way of searching, on one island. Its constructor must be cheap, because small problems are solved before most
 * operators ever run.
 */
public abstract class Operator {
    public final OperatorContext context;

    protected Operator(OperatorContext context) {
        this.context = context;
    }

    /** The share of work that it deserves now, where 1 is that of a method well suited to the problem; 0 for none. */
    public abstract double weight();

    /** Roughly the least work that its next step will take. */
    public abstract long leastStep();

    /** Searches for a while, reporting its work to the island's clock and returning soon after that says to stop. */
    public abstract void step();
}
