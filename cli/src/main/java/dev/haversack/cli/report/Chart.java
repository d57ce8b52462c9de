package dev.haversack.cli.report;

import dev.haversack.cli.result.History.Step;
import dev.haversack.cli.result.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** The best value and the bound against time, as SVG. Time is logarithmic, because most progress comes early. */
final class Chart {
    private static final int LEFT = 110;
    private static final int RIGHT = 880;
    private static final int TOP = 12;
    private static final int BOTTOM = 300;

    /** First guesses further than this share from the result would flatten all the rest, so they are cut off. */
    private static final BigDecimal VISIBLE_SHARE = new BigDecimal("0.03");

    private final List<Step> steps;
    private final double firstDecade;
    private final double lastDecade;
    private final BigDecimal tick;
    private final BigDecimal low;
    private final BigDecimal high;

    /** The last step holds the final value and bound. */
    Chart(List<Step> steps) {
        this.steps = steps;
        Step last = steps.getLast();
        firstDecade = Math.floor(decade(steps.getFirst().elapsed()));
        lastDecade = Math.max(decade(last.elapsed()), firstDecade + 1);
        BigDecimal least = last.value().min(last.bound());
        BigDecimal most = last.value().max(last.bound());
        BigDecimal reach = last.value().abs().multiply(VISIBLE_SHARE);
        for (Step step : steps) {
            for (BigDecimal value : List.of(step.value(), step.bound())) {
                if (value.subtract(last.value()).abs().compareTo(reach) <= 0) {
                    least = least.min(value);
                    most = most.max(value);
                }
            }
        }
        tick = roundTick(most.compareTo(least) > 0 ? most.subtract(least) : reach.max(BigDecimal.ONE));
        low = least.divide(tick, 0, RoundingMode.CEILING)
                .subtract(BigDecimal.ONE)
                .multiply(tick);
        high = most.divide(tick, 0, RoundingMode.FLOOR).add(BigDecimal.ONE).multiply(tick);
    }

    /** 1, 2 or 5 times a power of ten, such that about five ticks cover the span. */
    static BigDecimal roundTick(BigDecimal span) {
        int exponent = span.precision() - span.scale() - 1;
        double leading = span.scaleByPowerOfTen(-exponent).doubleValue();
        return BigDecimal.valueOf(leading < 1.5 ? 2 : leading < 3 ? 5 : leading < 6 ? 10 : 20, 1 - exponent);
    }

    void draw(Html html, Function<Step, String> colourClass) {
        html.raw("<svg viewBox='0 0 910 330' role='img' aria-label='Best value and bound over time'>");
        drawAxes(html);
        // A nested viewport clips what lies outside the plot.
        String height = Integer.toString(BOTTOM);
        html.raw("<svg width='910' height='" + height + "'>");
        drawLine(html, "bound", Step::bound);
        drawLine(html, "best", Step::value);
        for (Step step : steps) {
            if (step.improved()) {
                html.raw("<circle r='4.5' class='" + colourClass.apply(step) + "' cx='" + x(step.elapsed()) + "' cy='"
                        + y(step.value()) + "'>");
                html.element(
                        "title",
                        Text.grouped(step.value()) + " by " + step.source() + " at " + Text.time(step.elapsed()));
                html.raw("</circle>");
            }
        }
        html.raw("</svg></svg>\n");
    }

    private void drawAxes(Html html) {
        for (BigDecimal value = low; value.compareTo(high) <= 0; value = value.add(tick)) {
            html.raw("<path class='grid' d='M" + LEFT + " " + y(value) + "H" + RIGHT + "'/>");
            html.element(
                    "text text-anchor='end' x='" + (LEFT - 8) + "' y='" + (y(value) + 4) + "'", Text.grouped(value));
        }
        for (double decade = firstDecade; decade <= lastDecade; decade++) {
            Duration time = Duration.ofNanos((long) Math.pow(10, decade));
            html.raw("<path class='grid' d='M" + x(time) + " " + TOP + "V" + BOTTOM + "'/>");
            html.element("text text-anchor='middle' x='" + x(time) + "' y='" + (BOTTOM + 20) + "'", Text.time(time));
        }
    }

    private void drawLine(Html html, String styleClass, Function<Step, BigDecimal> series) {
        Step first = steps.getFirst();
        html.raw("<path class='" + styleClass + "' d='M" + x(first.elapsed()) + " " + y(series.apply(first)));
        for (Step step : steps) {
            html.raw("H" + x(step.elapsed()) + "V" + y(series.apply(step)));
        }
        html.raw("'/>");
    }

    private static double decade(Duration time) {
        return Math.log10((double) Math.max(1000, time.toNanos()));
    }

    private long x(Duration time) {
        return LEFT + Math.round((RIGHT - LEFT) * (decade(time) - firstDecade) / (lastDecade - firstDecade));
    }

    private long y(BigDecimal value) {
        double share = value.subtract(low).doubleValue() / high.subtract(low).doubleValue();
        return BOTTOM - Math.round((BOTTOM - TOP) * Math.clamp(share, -1.0, 2.0));
    }
}
