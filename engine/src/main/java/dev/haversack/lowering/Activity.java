package dev.haversack.lowering;

import static dev.haversack.lowering.Quantities.UNLIMITED;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The maximal or the minimal activity of a side: the load that the bounds allow at most, or at least. */
final class Activity {
    /** About the cost of one term in decimals. */
    static final int WORK_PER_TERM = 60;

    /** The sum of the terms that have an end. */
    private BigDecimal total = BigDecimal.ZERO;

    private int openTerms;
    private final Side side;
    private final VariableBounds bounds;
    private final int sign;

    /** @param sign 1 for the maximal activity, and -1 for the minimal */
    Activity(Side side, VariableBounds bounds, int sign) {
        this.side = side;
        this.bounds = bounds;
        this.sign = sign;
        for (int k = 0; k < side.items().length; k++) {
            BigDecimal term = term(k);
            total = term == null ? total : total.add(term);
            openTerms += term == null ? 1 : 0;
        }
    }

    boolean exceedsLimit() {
        return openTerms == 0 && total.compareTo(side.rhs()) > 0;
    }

    /** The residual activity: that of all terms but one. Null if it has no end. */
    @Nullable
    BigDecimal without(int k) {
        BigDecimal own = term(k);
        if (own == null) {
            return openTerms == 1 ? total : null;
        }
        return openTerms == 0 ? total.subtract(own) : null;
    }

    private @Nullable BigDecimal term(int k) {
        long end = bounds.end(side.items()[k], sign * side.weights()[k].signum());
        return Math.abs(end) == UNLIMITED ? null : side.weights()[k].multiply(BigDecimal.valueOf(end));
    }
}
