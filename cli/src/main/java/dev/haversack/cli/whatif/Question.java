package dev.haversack.cli.whatif;

import dev.haversack.Knapsack;
import dev.haversack.KnapsackBuilder;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;

/** What is best with one change to a problem? */
public sealed interface Question {
    /** The changed problem. */
    Knapsack posedIn(Knapsack problem);

    /** Whether a selection seems to fit the changed problem. This is quick, and leaves any tolerance out. */
    boolean admits(Found selection);

    /** Whether all that fits this question fits the other. */
    boolean isWithin(Question other);

    /** With some limits moved; with none, the problem as it stands. */
    record Moved(Map<Limit, BigDecimal> values) implements Question {
        static final Moved NONE = new Moved(Map.of());

        @Override
        public Knapsack posedIn(Knapsack problem) {
            Knapsack moved = problem;
            for (Map.Entry<Limit, BigDecimal> value : values.entrySet()) {
                moved = value.getKey().movedIn(moved, value.getValue());
            }
            return moved;
        }

        @Override
        public boolean admits(Found selection) {
            return values.keySet().containsAll(selection.broken())
                    && values.entrySet().stream()
                            .allMatch(value -> value.getKey()
                                    .allows(
                                            value.getValue(),
                                            selection.loads().get(value.getKey().row())));
        }

        @Override
        public boolean isWithin(Question other) {
            return other instanceof Moved wider
                    && Stream.concat(values.keySet().stream(), wider.values.keySet().stream())
                            .allMatch(limit -> limit.isWithin(valueOf(limit), wider.valueOf(limit)));
        }

        private BigDecimal valueOf(Limit limit) {
            return values.getOrDefault(limit, limit.value());
        }
    }

    /** With none of an item that was taken, or at least one of an item that was not. */
    record Reversed(int item, boolean wasTaken) implements Question {
        @Override
        public Knapsack posedIn(Knapsack problem) {
            KnapsackBuilder builder = problem.toBuilder();
            return (wasTaken ? builder.forbid(item) : builder.force(item)).build();
        }

        @Override
        public boolean admits(Found selection) {
            long quantity = selection.solution().quantity(item);
            return selection.broken().isEmpty() && (wasTaken ? quantity == 0 : quantity > 0);
        }

        @Override
        public boolean isWithin(Question other) {
            return equals(other) || Moved.NONE.isWithin(other);
        }
    }
}
