package dev.haversack.bench.scale;

import dev.haversack.bench.report.Sample;
import dev.haversack.bench.suite.Engine;
import java.util.List;

/** The runs of one instance at one thread count, one for each seed. */
record Trials(String instance, int threads, List<Trial> runs) {
    /** {@code seconds} is the time to the target, or the cap if it was not {@code reached}. */
    record Trial(long seed, Engine.Run timed, double seconds, boolean reached) {
        double workPerSecond() {
            return timed.work() / timed.outcome().seconds();
        }
    }

    Sample workRates() {
        return Sample.of(runs, Trial::workPerSecond);
    }

    Sample times() {
        return Sample.of(runs, Trial::seconds);
    }

    long reached() {
        return runs.stream().filter(Trial::reached).count();
    }
}
