package dev.haversack.cli.terminal;

import dev.haversack.cli.result.History;
import dev.haversack.cli.result.Text;
import java.math.BigDecimal;
import java.time.Duration;

/** One line on standard error that is redrawn in place, and wiped when it is closed. */
public final class ProgressLine implements AutoCloseable {
    /** A line that wraps cannot be redrawn. */
    private static final int MAX_WIDTH = 79;

    private final Terminal terminal;
    private int shownWidth;

    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Shows the time, and the latest profit and bound. */
    public void show(Duration elapsed, History history) {
        String line = "  " + BigDecimal.valueOf(elapsed.toMillis() / 100, 1) + " s";
        History.Step step = history.latest();
        if (step != null) {
            line += "   best " + Text.number(step.value()) + "   bound " + Text.number(step.bound()) + "   gap "
                    + Text.gap(step.gap());
        }
        draw(line.substring(0, Math.min(line.length(), MAX_WIDTH)));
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
