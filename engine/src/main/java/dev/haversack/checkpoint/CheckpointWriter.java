package dev.haversack.checkpoint;

import dev.haversack.exact.dense.SavedTree;
import dev.haversack.exact.dense.Subtree;
import dev.haversack.lowering.Selection;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** Writes a checkpoint as lines of a key and its values, as docs/proofs.md describes. */
public final class CheckpointWriter {
    static final String HEADING = "haversack-checkpoint";
    static final int VERSION = 1;
    static final String CHECKSUM = "sha256";

    private final StringBuilder text = new StringBuilder();

    private CheckpointWriter() {}

    public static byte[] write(Checkpoint checkpoint) {
        CheckpointWriter out = new CheckpointWriter();
        out.line(HEADING, VERSION);
        out.line("model", checkpoint.model());
        out.line("nanoseconds", checkpoint.totals().nanos());
        out.line("work", checkpoint.totals().work());
        out.line("nodes", checkpoint.totals().nodes());
        out.line("bound", checkpoint.bound());
        Selection best = checkpoint.best();
        if (best != null) {
            out.line("selected", Arrays.stream(best.items()));
            out.line("quantities", Arrays.stream(best.quantities()));
        }
        if (checkpoint.tree() != null) {
            out.line("lowered", checkpoint.lowered());
            out.tree(checkpoint.tree());
        }
        out.line(CHECKSUM, Fingerprint.of(out.text.toString()));
        return out.text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void tree(SavedTree tree) {
        Problem reduced = tree.reduced();
        line("profits", Arrays.stream(reduced.profit));
        line("capacities", Arrays.stream(reduced.capacity));
        line("column-starts", Arrays.stream(reduced.weights.start, 0, reduced.items + 1));
        line("rows", Arrays.stream(reduced.weights.row));
        line("weights", Arrays.stream(reduced.weights.weight));
        ResidualProblem.Postsolve back = tree.postsolve();
        line("origin-starts", Arrays.stream(back.originStart(), 0, reduced.items + 1));
        line("origins", Arrays.stream(back.origin(), 0, back.originStart()[reduced.items]));
        line("always-taken", back.alwaysTaken().stream());
        line("profit-offset", back.profitOffset());
        line("profit-unit", back.profitUnit());
        line("outside-bound", tree.outsideBound());
        line("prices", Arrays.stream(tree.prices()));
        line("values", Arrays.stream(tree.values()));
        line("tree-work", tree.work());
        for (Subtree subtree : tree.open()) {
            line("open " + subtree.rule + " " + subtree.count + " " + subtree.bound, Arrays.stream(subtree.path));
        }
    }

    private void line(String key, Object value) {
        line(key, Stream.of(value));
    }

    private void line(String key, BaseStream<?, ?> values) {
        text.append(key);
        values.iterator().forEachRemaining(value -> text.append(' ').append(value));
        text.append('\n');
    }
}
