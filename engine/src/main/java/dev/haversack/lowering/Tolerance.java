package dev.haversack.lowering;

import dev.haversack.problem.Amounts;
import dev.haversack.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Widens the limits of the rows that hold fractions, so that a selection that misses one only by rounding fits. */
public final class Tolerance {
    private Tolerance() {}

    /** Each limit moves by the share of its own size. A limit of 0 has none, and goes by the row's smallest weight. */
    public static UserModel widen(UserModel model, BigDecimal share) {
        if (share.signum() == 0) {
            return model;
        }
        List<Range> ranges = new ArrayList<>();
        for (Weights.Row row : model.weights().rows()) {
            Range range = model.ranges().get(ranges.size());
            boolean fractions = isFraction(range.lower()) || isFraction(range.upper());
            BigDecimal smallest = BigDecimal.ZERO;
            for (int k = 0; k < row.items().length; k++) {
                BigDecimal size = row.values().get(k).abs();
                fractions |= isFraction(size);
                smallest = k == 0 ? size : smallest.min(size);
            }
            ranges.add(
                    fractions
                            ? new Range(
                                    moved(range.lower(), share.negate(), smallest),
                                    moved(range.upper(), share, smallest))
                            : range);
        }
        return model.with(model.objective(), model.weights(), ranges);
    }

    private static boolean isFraction(@Nullable BigDecimal number) {
        return number != null && Amounts.placesFor(number, 0) > 0;
    }

    private static @Nullable BigDecimal moved(@Nullable BigDecimal limit, BigDecimal share, BigDecimal smallestWeight) {
        return limit == null ? null : limit.add(share.multiply(limit.signum() == 0 ? smallestWeight : limit.abs()));
    }
}
