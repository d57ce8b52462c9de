package dev.haversack.formats.benchmark;

import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * OR-Library's multidemand files: a count of problems, then for each {@code n m}, m capacities, m demands and six
 * vectors of profits. Each vector makes an instance, with the first 1, m/2 or m of the demands, and then the same three
 * again.
 */
final class MdmkpReader implements ProblemReader {
    private static final int VECTORS = 6;

    private record Problem(Block capacities, Block demands, List<NumberRow> profits) {}

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private int index;

    /** Reads all the numbers, since only their end proves the layout. */
    MdmkpReader(Tokens tokens) {
        file = tokens.fileName();
        int count = positive(tokens, "the number of problems", SizeLimits.INSTANCES / VECTORS);
        tokens.endBlock();
        while (problems.size() < count) {
            if (!tokens.hasNext()) {
                throw tokens.error("the file ends after " + problems.size() + " of its " + count + " problems");
            }
            problems.add(readProblem(tokens));
        }
        tokens.expectEnd("the last of " + count + " problems");
    }

    static int positive(Tokens tokens, String what, int most) {
        int count = tokens.count(what, most);
        if (count == 0) {
            throw tokens.error(what + " is 0");
        }
        return count;
    }

    private static Problem readProblem(Tokens tokens) {
        int items = positive(tokens, "the number of items", SizeLimits.ITEMS);
        int rows = positive(tokens, "the number of capacities", SizeLimits.CONSTRAINTS / 2);
        tokens.endBlock();
        Block capacities = Block.read(tokens, rows, items, "capacity");
        Block demands = Block.read(tokens, rows, items, "demand");
        List<NumberRow> profits = new ArrayList<>();
        while (profits.size() < VECTORS) {
            profits.add(Block.readRow(tokens, items, "profits of vector " + profits.size()));
            tokens.endBlock();
        }
        return new Problem(capacities, demands, profits);
    }

    /** The layout of one instance alone: {@code n m q}, the profits, m capacities and q demands. */
    static NamedProblem readAlone(Tokens tokens) {
        int items = positive(tokens, "the number of items", SizeLimits.ITEMS);
        int rows = tokens.count("the number of capacities", SizeLimits.CONSTRAINTS / 2);
        int demands = tokens.count("the number of demands", SizeLimits.CONSTRAINTS / 2);
        tokens.endBlock();
        NumberRow profits = Block.readRow(tokens, items, "profits");
        tokens.endBlock();
        return readDemands(tokens, profits, Block.read(tokens, rows, items, "capacity"), demands);
    }

    /** Reads what follows the capacities of one instance alone, to the end of the file. */
    static NamedProblem readDemands(Tokens tokens, NumberRow profits, Block capacities, int count) {
        Block demands = Block.read(tokens, count, profits.size(), "demand");
        tokens.expectEnd("the last demand");
        return instance(tokens.fileName(), profits, capacities, demands, count);
    }

    @Override
    public Optional<NamedProblem> next() {
        if (index == VECTORS * problems.size()) {
            return Optional.empty();
        }
        int number = index / VECTORS;
        int vector = index % VECTORS;
        Problem problem = problems.get(number);
        int rows = problem.demands.limits().size();
        int demands = List.of(1, rows / 2, rows).get(vector % 3);
        NamedProblem instance = instance(
                file + "#" + index++, problem.profits.get(vector), problem.capacities, problem.demands, demands);
        return Optional.of(instance.withNotes(
                List.of(instance.notes().getFirst() + "; problem " + number + ", profit vector " + vector)));
    }

    private static NamedProblem instance(String name, NumberRow profits, Block capacities, Block demands, int count) {
        try {
            KnapsackBuilder builder = profits.maximise();
            capacities.addAsCapacities(builder);
            demands.addAsDemands(builder, count);
            return NamedProblem.of(name, builder.build())
                    .withNotes(List.of("Read as mdmkp, with demands in the last " + count + " of its constraints"));
        } catch (IllegalArgumentException e) {
            throw new InputException(name, 0, String.valueOf(e.getMessage()));
        }
    }
}
