package dev.haversack;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Percentage;
import jdk.jfr.StackTrace;
import jdk.jfr.Timespan;

/** The Flight Recorder event of one solve. Only {@link Recorded} may load it, since its module is optional. */
@Name("dev.haversack.Solve")
@Label("Solve")
@Category("Haversack")
@StackTrace(false)
final class SolveEvent extends Event {
    int items;
    int constraints;
    String status = "";
    String stopReason = "";

    @Percentage
    double gap;

    @Timespan
    long elapsed;

    double work;

    @Description("How far the solve went: direct, opening or islands")
    String path = "";

    static void commit(Knapsack problem, Solution solution) {
        SolveEvent event = new SolveEvent();
        if (event.isEnabled()) {
            event.items = problem.items();
            event.constraints = problem.constraints();
            event.status = solution.status().name();
            event.stopReason = solution.stopReason().name();
            event.gap = solution.gap();
            event.elapsed = solution.elapsed().toNanos();
            event.work = solution.work();
            event.path = solution.counts().path();
            event.commit();
        }
    }
}
