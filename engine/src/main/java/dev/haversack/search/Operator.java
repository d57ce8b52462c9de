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

    /**
     * What to multiply its weight in the table of operators by, as things stand: 0 if it cannot run or has nothing to
     * do, and otherwise 1 unless its own progress says more.
     */
    public abstract double demand();

    /** Whether it is still at a first phase that often ends the solve. */
    public boolean isStarting() {
        return false;
    }

    /** Roughly the least work that its next step will take. */
    public abstract long leastStep();

    /** Searches for a while, reporting its work to the island's clock and returning soon after that says to stop. */
    public abstract void step();

    /** Its island has left the stage. */
    public void leave() {}
}
