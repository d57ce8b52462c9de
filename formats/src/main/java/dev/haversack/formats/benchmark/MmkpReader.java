package dev.haversack.formats.benchmark;

import static dev.haversack.formats.benchmark.MdmkpReader.positive;

import dev.haversack.KnapsackBuilder;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Multiple-choice files: a header, the capacities, then groups of items, each a profit and its weights. After the
 * header {@code groups size m} a group starts with its number, and after {@code groups m} with its size.
 */
final class MmkpReader {
    private final Tokens tokens;
    private final NumberRow profits = new NumberRow();
    private final List<NumberRow> weights = new ArrayList<>();
    private final List<int[]> groups = new ArrayList<>();

    private MmkpReader(Tokens tokens) {
        this.tokens = tokens;
    }

    static NamedProblem read(Tokens tokens, boolean numbered) {
        MmkpReader reader = new MmkpReader(tokens);
        int groups = positive(tokens, "the number of groups", SizeLimits.CONSTRAINTS / 2);
        int size = numbered ? positive(tokens, "the size of a group", SizeLimits.ITEMS) : 0;
        int rows = tokens.count("the number of capacities", SizeLimits.CONSTRAINTS / 2);
        tokens.endBlock();
        List<BigDecimal> capacities = Block.readLimits(tokens, rows, "capacity");
        capacities.forEach(_ -> reader.weights.add(new NumberRow()));
        for (int group = 1; group <= groups; group++) {
            if (numbered) {
                reader.expectNumber(group);
            }
            reader.readGroup(numbered ? size : positive(tokens, "the size of group " + group, SizeLimits.ITEMS));
        }
        reader.expectEnd();
        return reader.finish(capacities);
    }

    private void expectNumber(int group) {
        int found = tokens.count("the number of group " + group, SizeLimits.CONSTRAINTS);
        if (found != group) {
            throw tokens.error("expected the group number " + group + ", but found " + found);
        }
    }

    private void readGroup(int size) {
        tokens.endBlock();
        int first = profits.size();
        int end = first + size;
        Block.checkSize(tokens, end, weights.size());
        String where = " up to group " + (groups.size() + 1);
        String profitLabel = "profits" + where;
        String weightLabel = "weights" + where;
        while (profits.size() < end) {
            tokens.addTo(profits, profitLabel, end);
            weights.forEach(row -> tokens.addTo(row, weightLabel, end));
            tokens.endBlock();
        }
        groups.add(IntStream.range(first, end).toArray());
    }

    /** The classic files go on with the selections of earlier methods, which the search must not see. */
    private void expectEnd() {
        if (tokens.hasNumber()) {
            tokens.expectEnd("the last of " + groups.size() + " groups");
        } else if (tokens.hasNext()) {
            String word = tokens.word("the rest");
            if (!word.matches("(?i)solutions?|upper")) {
                throw tokens.error(Decimals.quote(word)
                        + " follows the last group, where only 'Solutions by' or 'Upper bound' may");
            }
        }
    }

    private NamedProblem finish(List<BigDecimal> capacities) {
        try {
            KnapsackBuilder builder = profits.maximise();
            new Block(weights, capacities).addAsCapacities(builder);
            groups.forEach(group -> builder.count(group).exactly(1));
            List<String> names = new ArrayList<>();
            for (int i = 0; i < weights.size() + groups.size(); i++) {
                names.add(i < weights.size() ? "capacity " + i : "group " + (i - weights.size() + 1));
                builder.constraint(i).named(names.getLast());
            }
            return NamedProblem.of(tokens.fileName(), builder.build())
                    .withConstraintNames(names)
                    .withNotes(
                            List.of(
                                    "Read as mmkp, with one item from each group; items are numbered from 0 through all groups"));
        } catch (IllegalArgumentException e) {
            throw tokens.error(String.valueOf(e.getMessage()));
        }
    }
}
