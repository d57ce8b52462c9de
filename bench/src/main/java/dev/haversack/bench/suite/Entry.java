package dev.haversack.bench.suite;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A line of an index: what is known of an instance, and how to get it.
 *
 * @param suites the names that select it, besides its own and its group's
 */
record Entry(
        String name,
        String group,
        Set<String> suites,
        BigDecimal bestKnown,
        double lpBound,
        Supplier<Knapsack> problem) {
    /** In an instance's name, * stands for any text and ? for one character. */
    boolean isIn(String suite) {
        String glob = Pattern.quote(suite).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        return suite.equals(group) || suites.contains(suite) || name.matches(glob);
    }

    Entry alsoIn(String suite) {
        Set<String> more = new HashSet<>(suites);
        more.add(suite);
        return new Entry(name, group, Set.copyOf(more), bestKnown, lpBound, problem);
    }

    Instance load() {
        return new Instance(name, group, problem.get(), bestKnown, lpBound);
    }
}
