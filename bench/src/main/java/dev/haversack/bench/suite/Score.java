package dev.haversack.bench.suite;

import dev.haversack.bench.report.Sample;
import java.util.List;

/** The totals of some outcomes; {@code shortfall} and {@code lpGap} are means, in percent. */
public record Score(int count, long answered, long hits, long proven, double shortfall, double lpGap, Sample seconds) {
    public static Score of(List<Outcome> outcomes) {
        return new Score(
                outcomes.size(),
                outcomes.stream().filter(Outcome::answered).count(),
                outcomes.stream().filter(Outcome::hit).count(),
                outcomes.stream().filter(Outcome::proven).count(),
                Sample.of(outcomes, Outcome::shortfall).mean(),
                Sample.of(outcomes, Outcome::lpGap).mean(),
                Sample.of(outcomes, Outcome::seconds));
    }
}
