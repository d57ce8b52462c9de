package dev.haversack.checkpoint;

import dev.haversack.exact.dense.SavedTree;
import dev.haversack.exact.dense.Subtree;
import dev.haversack.lowering.Selection;
import dev.haversack.lowering.UserModel;
import dev.haversack.problem.Matrix;
import dev.haversack.problem.Problem;
import dev.haversack.problem.ResidualProblem;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Reads what {@link CheckpointWriter} writes. The checksum guards against damage, and not against forgery. */
public final class CheckpointReader {
    private final List<String> lines;
    private int next = 1;

    private CheckpointReader(String text) {
        lines = text.lines().toList();
    }

    /**
     * Checks the bytes, and gives what they hold.
     *
     * @param name of the place that the bytes came from
     * @throws IllegalArgumentException if they are no whole checkpoint of this model
     */
    public static Checkpoint read(byte[] bytes, UserModel model, String name) {
        // Version control and mail may have changed the line ends.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        checkWhole(text, name);
        CheckpointReader reader = new CheckpointReader(text);
        String fingerprint = reader.lines.get(1).replace("model ", "");
        if (!fingerprint.equals(Fingerprint.of(model))) {
            throw new IllegalArgumentException(
                    name + " is the checkpoint of another problem: its numbers, rules or order of items differ");
        }
        try {
            return reader.checkpoint(model);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException malformed) {
            throw new IllegalArgumentException(
                    name + " is damaged at line " + reader.next + ": " + malformed.getMessage(), malformed);
        }
    }

    /** Whether a file that begins like this can be a checkpoint. */
    static boolean hasHeading(String start) {
        return start.startsWith(CheckpointWriter.HEADING + " ");
    }

    private static void checkWhole(String text, String name) {
        if (!hasHeading(text)) {
            throw new IllegalArgumentException(
                    name + (text.isEmpty() ? " is empty, and so" : " is") + " not a Haversack checkpoint");
        }
        int end = text.lastIndexOf("\n" + CheckpointWriter.CHECKSUM + " ") + 1;
        if (end == 0) {
            throw new IllegalArgumentException(name + " is damaged: it ends before its checksum");
        }
        if (!text.substring(end)
                .strip()
                .equals(CheckpointWriter.CHECKSUM + " " + Fingerprint.of(text.substring(0, end)))) {
            throw new IllegalArgumentException(name + " is damaged: its checksum does not match");
        }
        String version = text.substring(CheckpointWriter.HEADING.length(), text.indexOf('\n'))
                .strip();
        if (!version.equals(String.valueOf(CheckpointWriter.VERSION))) {
            throw new IllegalArgumentException(
                    name + " is a checkpoint of version " + version + ", which needs a later release of Haversack");
        }
    }

    private Checkpoint checkpoint(UserModel model) {
        String fingerprint = word("model");
        Checkpoint.Totals totals = new Checkpoint.Totals(number("nanoseconds"), number("work"), number("nodes"));
        BigDecimal bound = new BigDecimal(word("bound"));
        Selection best = isAt("selected") ? new Selection(indices("selected"), numbers("quantities")) : null;
        if (best != null && !model.allows(best)) {
            throw new IllegalArgumentException("its selection does not fit");
        }
        String lowered = isAt("lowered") ? word("lowered") : "";
        SavedTree tree = lowered.isEmpty() ? null : tree();
        word(CheckpointWriter.CHECKSUM);
        return new Checkpoint(fingerprint, totals, best, bound, lowered, tree);
    }

    private SavedTree tree() {
        long[] profits = numbers("profits");
        long[] capacities = numbers("capacities");
        Matrix weights = new Matrix(capacities.length, indices("column-starts"), indices("rows"), numbers("weights"));
        Problem reduced = new Problem(profits, weights, capacities);
        int[] originStart = indices("origin-starts");
        int[] origin = indices("origins");
        BitSet alwaysTaken = new BitSet();
        Arrays.stream(indices("always-taken")).forEach(alwaysTaken::set);
        ResidualProblem.Postsolve back = new ResidualProblem.Postsolve(
                originStart, origin, alwaysTaken, number("profit-offset"), number("profit-unit"));
        long outsideBound = number("outside-bound");
        double[] prices = reals("prices");
        double[] values = reals("values");
        long work = number("tree-work");
        List<Subtree> open = new ArrayList<>();
        while (isAt("open")) {
            open.add(subtree(words("open"), reduced.items));
        }
        return new SavedTree(reduced, back, outsideBound, prices, values, List.copyOf(open), work);
    }

    private static Subtree subtree(List<String> words, int items) {
        int[] path = words.stream()
                .skip(3)
                .mapToInt(word -> Objects.checkIndex(Integer.parseInt(word), 2 * items))
                .toArray();
        return new Subtree(
                Subtree.CountRule.valueOf(words.get(0)),
                Integer.parseInt(words.get(1)),
                path,
                Long.parseLong(words.get(2)));
    }

    private boolean isAt(String key) {
        return lines.get(next).equals(key) || lines.get(next).startsWith(key + " ");
    }

    private List<String> words(String key) {
        boolean found = isAt(key);
        List<String> words = List.of(lines.get(next++).split(" ", -1));
        if (!found) {
            throw new IllegalArgumentException("expected " + key);
        }
        return words.subList(1, words.size());
    }

    private String word(String key) {
        return words(key).get(0);
    }

    private long number(String key) {
        return Long.parseLong(word(key));
    }

    private long[] numbers(String key) {
        return words(key).stream().mapToLong(Long::parseLong).toArray();
    }

    private int[] indices(String key) {
        return words(key).stream().mapToInt(Integer::parseInt).toArray();
    }

    private double[] reals(String key) {
        return words(key).stream().mapToDouble(Double::parseDouble).toArray();
    }
}
