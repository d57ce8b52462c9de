package dev.haversack.formats.benchmark;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Tokens;
import java.util.Optional;

/** OR-Library: a count of instances, then for each {@code n m optimum}, the profits, the rows and the capacities. */
final class OrLibraryReader implements ProblemReader {
    private final Tokens tokens;
    private final int count;
    private int index;

    OrLibraryReader(Tokens tokens) {
        this.tokens = tokens;
        count = tokens.count("the number of instances", SizeLimits.INSTANCES);
        if (count == 0) {
            throw tokens.error("the number of instances is 0");
        }
        tokens.endBlock();
    }

    /** Reads one instance, which is all that a file without the count holds. */
    static Instance readInstance(Tokens tokens) {
        Instance instance = new Instance(tokens);
        instance.readItemCount();
        instance.readConstraintCount();
        instance.readOptimum();
        tokens.endBlock();
        instance.readProfits();
        instance.readWeightRows();
        instance.readCapacities();
        return instance;
    }

    @Override
    public Optional<NamedProblem> next() {
        if (index == count) {
            return Optional.empty();
        }
        if (!tokens.hasNext()) {
            throw tokens.error("the file ends after " + index + " of its " + count + " instances");
        }
        NamedProblem problem = readInstance(tokens).finish(tokens.fileName() + "#" + index);
        if (++index == count) {
            tokens.expectEnd("the last of " + count + " instances");
        }
        return Optional.of(problem);
    }
}
