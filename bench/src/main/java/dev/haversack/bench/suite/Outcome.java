package dev.haversack.bench.suite;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A checked answer, measured against what is known of its instance.
 *
 * @param value the selection's profit or cost, or null if there is no selection
 */
public record Outcome(Instance instance, @Nullable BigDecimal value, boolean proven, double seconds) {
    public static Outcome unanswered(Instance instance, double seconds) {
        return new Outcome(instance, null, false, seconds);
    }

    public boolean answered() {
        return value != null;
    }

    /** For a plain problem, where no answer is as good as the empty selection. */
    public long profit() {
        return value == null ? 0 : value.longValueExact();
    }

    /** The value for a table: empty if there is none. */
    public String text() {
        return value == null ? "" : value.toPlainString();
    }

    public boolean hit() {
        return value != null && instance.behindBestKnown(value).signum() <= 0;
    }

    /** Percent worse than the best known value, or than 1 if that is 0. No answer is 100% short. */
    public double shortfall() {
        if (value == null) {
            return 100;
        }
        double size = Math.abs(instance.bestKnown().doubleValue());
        return 100 * instance.behindBestKnown(value).doubleValue() / (size == 0 ? 1 : size);
    }

    /** Percent below the LP bound. */
    public double lpGap() {
        return 100 * (1 - (value == null ? 0 : value.doubleValue()) / instance.lpBound());
    }

    /** Ends the run if this claims a proof, and another solver has a better selection. */
    public void checkProofAgainst(Outcome other, String solver) {
        if (proven
                && value != null
                && other.value != null
                && instance.model().behind(value, other.value).signum() > 0) {
            throw new WrongAnswerException(instance.name(), solver + " beats its optimum");
        }
    }
}
