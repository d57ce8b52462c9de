package dev.haversack.bench.suite;

/** A checked answer, measured against what is known of its instance. */
public record Outcome(Instance instance, long profit, boolean proven, double seconds) {
    public boolean hit() {
        return profit >= instance.bestKnown();
    }

    /** Percent below the best known profit. */
    public double shortfall() {
        return 100.0 * (instance.bestKnown() - profit) / instance.bestKnown();
    }

    /** Percent below the LP bound. */
    public double lpGap() {
        return 100 * (1 - profit / instance.lpBound());
    }
}
