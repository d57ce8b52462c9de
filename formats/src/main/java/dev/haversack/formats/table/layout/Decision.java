package dev.haversack.formats.table.layout;

import java.util.List;
import java.util.Map;

/** What a row or a column is taken for, on what evidence, and how surely. */
public record Decision<R>(R role, Reason reason, Certainty certainty) {
    public enum Reason {
        /** An option or a given rule says so. */
        OPTION,
        /** Its header or label says so. */
        WORDS,
        /** Its cells are of that kind: numbers, signs, text or none. */
        CELLS,
        /** Its numbers, or its formulas, are sums of others. */
        ARITHMETIC,
        /** It stands where such a one does. */
        POSITION
    }

    static <R> Decision<R> sure(R role, Reason reason) {
        return new Decision<>(role, reason, Certainty.SURE);
    }

    static <R> Decision<R> guess(R role, Reason reason, String warning) {
        return new Decision<>(role, reason, Certainty.doubt(warning));
    }

    /** The same decision, with these doubts too. */
    Decision<R> with(Certainty more) {
        return more.isSure() ? this : new Decision<>(role, reason, certainty.and(more));
    }

    static <K, R> List<K> having(Map<K, Decision<R>> decisions, R role) {
        return decisions.entrySet().stream()
                .filter(entry -> entry.getValue().role().equals(role))
                .map(Map.Entry::getKey)
                .toList();
    }
}
