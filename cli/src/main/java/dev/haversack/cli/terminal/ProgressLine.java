package dev.haversack.cli.terminal;

import dev.haversack.cli.result.History;
import dev.haversack.cli.result.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;

/** One line on standard error that is redrawn in place, and wiped when it is closed. */
public final class ProgressLine implements AutoCloseable {
    /** A line that wraps cannot be redrawn. */
    private static final int MAX_WIDTH = 79;

    /** Earlier ones are made by code that is not compiled yet, for selections that are soon bettered. */
    private static final Duration BEFORE_ESTIMATES = Duration.ofSeconds(2);

    private final Terminal terminal;
    private int shownWidth;

    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Shows the time, the latest profit and bound, and how long a proof may still take. */
    public void show(Duration elapsed, History history, Optional<Duration> toProof) {
        String line = "  " + BigDecimal.valueOf(elapsed.toMillis() / 100, 1) + " s";
        History.Step step = history.latest();
        if (step != null) {
            line += "   best " + Text.number(step.value()) + "   bound " + Text.number(step.bound()) + "   gap "
                    + Text.gap(step.gap());
        }
        if (toProof.isPresent() && elapsed.compareTo(BEFORE_ESTIMATES) >= 0) {
            String estimate = "   proof in " + roughly(toProof.get());
            // A cut would change what it says.
            line += line.length() + estimate.length() <= MAX_WIDTH ? estimate : "";
        }
        draw(line.substring(0, Math.min(line.length(), MAX_WIDTH)));
    }

    /** Shows what a request of many solves is working on. */
    public void show(String state) {
        draw("  " + state);
    }

    /** One significant digit, which is more than the estimate has. */
    static String roughly(Duration time) {
        double seconds = Math.max(1, (double) time.toSeconds());
        if (time.toDays() >= 7) {
            return "weeks or more";
        }
        if (time.toHours() >= 36) {
            return "about " + oneDigit(seconds / 86_400) + " days";
        }
        if (time.toMinutes() >= 55) {
            return "about " + oneDigit(Math.max(1, seconds / 3600)) + " h";
        }
        return "about " + (seconds >= 55 ? oneDigit(Math.max(1, seconds / 60)) + " min" : oneDigit(seconds) + " s");
    }

    private static long oneDigit(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(1)).longValue();
    }

    private void draw(String line) {
        int padding = Math.max(0, shownWidth - line.length());
        terminal.err().print("\r" + line + " ".repeat(padding) + "\r");
        terminal.err().flush();
        shownWidth = line.length();
    }

    @Override
    public void close() {
        if (shownWidth > 0) {
            draw("");
        }
    }
}
