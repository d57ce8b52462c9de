package dev.haversack.formats.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How sure a decision is. It can be less than sure only by a doubt, and every doubt is printed as a warning, so no
 * guess is silent.
 *
 * @param doubts each names what was assumed, and how to settle it
 */
public record Certainty(List<String> doubts) {
    static final Certainty SURE = new Certainty(List.of());

    public Certainty {
        doubts = List.copyOf(doubts);
    }

    static Certainty doubt(String warning) {
        return new Certainty(List.of(warning));
    }

    static Certainty of(Optional<String> doubt) {
        return doubt.map(Certainty::doubt).orElse(SURE);
    }

    public boolean isSure() {
        return doubts.isEmpty();
    }

    Certainty and(Certainty other) {
        return other.isSure()
                ? this
                : new Certainty(
                        Stream.concat(doubts.stream(), other.doubts.stream()).toList());
    }
}
