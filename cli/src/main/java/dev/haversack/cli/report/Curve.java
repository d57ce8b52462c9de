package dev.haversack.cli.report;

import dev.haversack.Solution;
import dev.haversack.Status;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.whatif.Sweep;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The best value against a limit, as SVG that is narrow enough for a phone. An unproven point is hollow. */
final class Curve {
    private static final int LEFT = 80;
    private static final int RIGHT = 420;
    private static final int TOP = 10;
    private static final int BOTTOM = 240;

    private final List<Sweep.Point> found;
    private final Axis across;
    private final Axis up;

    private record Axis(BigDecimal low, BigDecimal high, BigDecimal tick) {
        static Axis over(List<BigDecimal> values) {
            BigDecimal least = Collections.min(values);
            BigDecimal most = Collections.max(values);
            BigDecimal tick = Chart.roundTick(
                    most.compareTo(least) > 0
                            ? most.subtract(least)
                            : most.abs().max(BigDecimal.ONE));
            BigDecimal low = least.divide(tick, 0, RoundingMode.FLOOR).multiply(tick);
            return new Axis(
                    low,
                    most.divide(tick, 0, RoundingMode.CEILING).multiply(tick).max(low.add(tick)),
                    tick);
        }

        List<BigDecimal> ticks() {
            return Stream.iterate(low, value -> value.compareTo(high) <= 0, tick::add)
                    .toList();
        }

        long place(BigDecimal value, int from, int to) {
            return from
                    + Math.round((to - from)
                            * value.subtract(low).doubleValue()
                            / high.subtract(low).doubleValue());
        }
    }

    /** Some point has a selection. */
    Curve(List<Sweep.Point> points) {
        found = points.stream().filter(point -> point.solution().hasSelection()).toList();
        across = Axis.over(
                points.stream().map(point -> point.values().getFirst()).toList());
        up = Axis.over(found.stream().map(point -> point.solution().profit()).toList());
    }

    void draw(Html html) {
        html.raw("<svg class='curve' viewBox='0 0 460 270' role='img' aria-label='The best value at each limit'>");
        for (BigDecimal value : up.ticks()) {
            html.raw("<path class='grid' d='M" + LEFT + " " + y(value) + "H" + RIGHT + "'/>");
            html.element(
                    "text text-anchor='end' x='" + (LEFT - 8) + "' y='" + (y(value) + 4) + "'", Text.grouped(value));
        }
        // Every other label, so that long numbers do not collide.
        for (int k = 0; k < across.ticks().size(); k += 2) {
            BigDecimal value = across.ticks().get(k);
            html.raw("<path class='grid' d='M" + x(value) + " " + TOP + "V" + BOTTOM + "'/>");
            html.element(
                    "text text-anchor='middle' x='" + x(value) + "' y='" + (BOTTOM + 20) + "'", Text.grouped(value));
        }
        html.raw(found.stream()
                .map(point ->
                        x(point.values().getFirst()) + " " + y(point.solution().profit()))
                .collect(Collectors.joining("L", "<path class='best' d='M", "'/>")));
        found.forEach(point -> drawPoint(html, point.values().getFirst(), point.solution()));
        html.raw("</svg>\n");
    }

    private void drawPoint(Html html, BigDecimal limit, Solution solution) {
        boolean proven = solution.status() == Status.OPTIMAL;
        html.raw("<circle r='3.5' class='" + (proven ? "proven" : "unproven") + "' cx='" + x(limit) + "' cy='"
                + y(solution.profit()) + "'>");
        html.element(
                "title",
                Text.grouped(solution.profit()) + " at " + Text.grouped(limit) + (proven ? "" : ", not proven"));
        html.raw("</circle>");
    }

    private long x(BigDecimal value) {
        return across.place(value, LEFT, RIGHT);
    }

    private long y(BigDecimal value) {
        return up.place(value, BOTTOM, TOP);
    }
}
