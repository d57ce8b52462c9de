package dev.haversack.checkpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.exact.dense.SavedTree;
import dev.haversack.exact.dense.Subtree;
import dev.haversack.lowering.UserModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One round of a divided proof, as in cube and conquer. The open subtrees are dealt to tasks, each a checkpoint of its
 * own. A lost subtree would be a false proof, so every reply names its task, and all must be there.
 */
public final class Division {
    /**
     * What one solve is to do, or has done.
     *
     * @param ticket the round's and the part's
     * @param nanos with {@code work}, its limits
     */
    public record Task(String ticket, long nanos, long work, long seed, Checkpoint part) {
        public byte[] toBytes() {
            String heading = ticket + " " + nanos + " " + work + " " + seed + "\n";
            return (heading + new String(CheckpointWriter.write(part), ISO_8859_1)).getBytes(ISO_8859_1);
        }

        public static Task of(byte[] bytes, UserModel model) {
            Matcher form = FORM.matcher(new String(bytes, ISO_8859_1));
            if (!form.matches()) {
                throw new IllegalArgumentException("these bytes are not a part of a proof");
            }
            Checkpoint part = CheckpointReader.read(form.group(5).getBytes(ISO_8859_1), model, "this part of a proof");
            return new Task(
                    form.group(1),
                    Long.parseLong(form.group(2)),
                    Long.parseLong(form.group(3)),
                    Long.parseLong(form.group(4)),
                    part);
        }

        public Task reply(Checkpoint reached) {
            return new Task(REPLY + ticket, nanos, work, seed, reached);
        }
    }

    private static final String REPLY = "re:";
    private static final Pattern FORM = Pattern.compile("(\\S+) (\\d+) (\\d+) (-?\\d+)\n(.*)", Pattern.DOTALL);

    private final Checkpoint whole;
    private final SavedTree tree;
    private final List<Task> tasks = new ArrayList<>();

    /** The checkpoint must have open subtrees. Each task may take so much time and work. */
    public Division(Checkpoint whole, int mostParts, long nanos, long work, SplittableRandom seeds) {
        this.whole = whole;
        tree = Objects.requireNonNull(whole.tree());
        // Dealt in the order of their bounds, the parts come out about equally hard.
        List<Subtree> open = tree.open().stream()
                .sorted(Comparator.comparingLong(subtree -> -subtree.bound))
                .toList();
        int parts = Math.min(mostParts, open.size());
        Checkpoint.Totals share = new Checkpoint.Totals(0, whole.totals().work() / parts, 0);
        String round = UUID.randomUUID().toString();
        for (int part = 0; part < parts; part++) {
            List<Subtree> dealt = IntStream.iterate(part, index -> index < open.size(), index -> index + parts)
                    .mapToObj(open::get)
                    .toList();
            SavedTree own = tree.with(dealt, tree.outsideBound(), tree.work() / parts);
            tasks.add(new Task(
                    round + "/" + part, nanos, work, seeds.nextLong(), whole.with(share, whole.lowered(), own)));
        }
    }

    public List<byte[]> tasks() {
        return tasks.stream().map(Task::toBytes).toList();
    }

    /**
     * The whole proof after the round. Replies may come in any order, and more than once.
     *
     * @throws IllegalStateException if a task has none
     */
    public Checkpoint merge(List<byte[]> replies, UserModel model, long nanos) {
        Map<String, Checkpoint> byTicket = new HashMap<>();
        replies.stream().map(bytes -> Task.of(bytes, model)).forEach(reply -> byTicket.put(reply.ticket, reply.part));
        Checkpoint merged = whole;
        Checkpoint.Totals totals = whole.totals().plus(new Checkpoint.Totals(nanos, 0, 0));
        List<Subtree> open = new ArrayList<>();
        long outsideBound = tree.outsideBound();
        long treeWork = 0;
        for (Task task : tasks) {
            Checkpoint reached = byTicket.get(REPLY + task.ticket);
            if (reached == null) {
                throw new IllegalStateException("part " + tasks.indexOf(task) + " of the proof's round has no result");
            }
            SavedTree rest = Objects.requireNonNull(reached.tree());
            open.addAll(rest.open());
            outsideBound = Math.max(outsideBound, rest.outsideBound());
            treeWork += rest.work();
            totals = totals.plus(new Checkpoint.Totals(
                    0,
                    reached.totals().work() - task.part.totals().work(),
                    reached.totals().nodes()));
            merged = merged.improvedBy(model, reached.best(), reached.bound());
        }
        return merged.with(totals, whole.lowered(), tree.with(open, outsideBound, treeWork));
    }
}
