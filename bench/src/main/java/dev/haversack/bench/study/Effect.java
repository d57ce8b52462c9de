package dev.haversack.bench.study;

import static dev.haversack.bench.report.Table.fixed;

import dev.haversack.bench.report.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What switching an operator off does to one measure on one family, as paired differences. Less is better. */
record Effect(String family, String measure, double before, Sample changes) {
    /** The lists hold the same instances and seeds, in the same order. */
    static List<Effect> between(List<Trial> with, List<Trial> without, long workLimit) {
        Map<String, BigDecimal> best = new HashMap<>();
        with.forEach(trial -> best.merge(trial.instance().name(), trial.value(), trial::better));
        Function<Trial, BigDecimal> reference =
                trial -> Objects.requireNonNull(best.get(trial.instance().name()));
        Map<String, ToDoubleFunction<Trial>> measures = new LinkedHashMap<>();
        measures.put("short", trial -> trial.shortOf(reference.apply(trial)));
        measures.put("bound", trial -> trial.boundBeyond(reference.apply(trial)));
        measures.put("work", trial -> Math.min(trial.solution().work(), (double) workLimit));
        List<Effect> effects = new ArrayList<>();
        for (String family : with.stream().map(Trial::family).distinct().toList()) {
            List<Integer> runs = IntStream.range(0, with.size())
                    .filter(run -> with.get(run).family().equals(family))
                    .boxed()
                    .toList();
            measures.forEach((name, measure) -> effects.add(new Effect(
                    family,
                    name,
                    Sample.of(runs, run -> measure.applyAsDouble(with.get(run))).mean(),
                    Sample.of(
                            runs,
                            run -> measure.applyAsDouble(without.get(run)) - measure.applyAsDouble(with.get(run))))));
        }
        return effects;
    }

    /** That of the change, or 0 if its interval holds 0. */
    int sign() {
        return Math.abs(changes.mean()) > changes.halfInterval() ? (int) Math.signum(changes.mean()) : 0;
    }

    Object[] cells(String operator) {
        double half = changes.halfInterval();
        return new Object[] {
            operator,
            family,
            measure,
            fixed(before, 4),
            fixed(changes.mean(), 4),
            fixed(changes.mean() - half, 4),
            fixed(changes.mean() + half, 4)
        };
    }

    @Override
    public String toString() {
        return family + " " + measure + " " + twoDigits(changes.mean()) + " ± " + twoDigits(changes.halfInterval());
    }

    private static String twoDigits(double value) {
        return new BigDecimal(Math.abs(value), new MathContext(2)).toPlainString();
    }
}
