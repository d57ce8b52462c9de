package dev.haversack.checkpoint;

import dev.haversack.exact.dense.SavedTree;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * All that a stopped solve has found out. The selection and the bound are in the model's own terms, so they hold however
 * it is lowered. Immutable.
 *
 * @param model its {@link Fingerprint}
 * @param best null if none is known
 * @param bound a value that no selection betters
 * @param lowered the fingerprint of the problem that the tree belongs to
 */
public record Checkpoint(
        String model,
        Totals totals,
        @Nullable Selection best,
        BigDecimal bound,
        String lowered,
        @Nullable SavedTree tree) {

    /** Over all the solves so far: their wall time, their work, and the dense tree's nodes. */
    public record Totals(long nanos, long work, long nodes) {
        public static final Totals NONE = new Totals(0, 0, 0);

        public Totals plus(Totals more) {
            return new Totals(nanos + more.nanos, work + more.work, nodes + more.nodes);
        }
    }

    public static Checkpoint before(UserModel model) {
        return new Checkpoint(
                Fingerprint.of(model), Totals.NONE, null, model.objective().trivialBound(), "", null);
    }

    /** With the better selection and the tighter bound of those held and those given. */
    public Checkpoint improvedBy(UserModel terms, @Nullable Selection found, BigDecimal proven) {
        int sense = terms.objective().minimises() ? -1 : 1;
        boolean better =
                found != null && (best == null || sense * terms.valueOf(found).compareTo(terms.valueOf(best)) > 0);
        BigDecimal tighter = sense * proven.compareTo(bound) < 0 ? proven : bound;
        return new Checkpoint(model, totals, better ? found : best, tighter, lowered, tree);
    }

    public Checkpoint with(Totals otherTotals, String otherLowered, @Nullable SavedTree otherTree) {
        return new Checkpoint(model, otherTotals, best, bound, otherLowered, otherTree);
    }
}
