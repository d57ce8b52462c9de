package dev.haversack.formats.benchmark;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Tokens;
import java.util.List;
import java.util.Optional;

/** mknap2.txt: prose, then blocks of {@code problem NAME}, a rule of plus signs, and one instance. */
final class Mknap2Reader implements ProblemReader {
    private final Tokens tokens;
    private int index;

    Mknap2Reader(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Reads {@code m n}, the profits, the capacities, the rows and the optimum. */
    static Instance readInstance(Tokens tokens) {
        Instance instance = new Instance(tokens);
        instance.readConstraintCount();
        instance.readItemCount();
        tokens.endBlock();
        instance.readProfits();
        instance.readCapacities();
        instance.readWeightRows();
        instance.readOptimum();
        return instance;
    }

    @Override
    public Optional<NamedProblem> next() {
        Optional<String> title = findTitle();
        if (title.isEmpty()) {
            if (index == 0) {
                throw tokens.error("no line 'problem NAME' starts an instance, as the mknap2 layout has it");
            }
            return Optional.empty();
        }
        if (!tokens.hasNumber() || !tokens.word("the rule").startsWith("+++")) {
            throw tokens.error("a rule of plus signs should follow 'problem " + title.get() + "'");
        }
        NamedProblem problem = readInstance(tokens).finish(tokens.fileName() + "#" + index++);
        return Optional.of(problem.withNotes(List.of("Titled " + title.get())));
    }

    /** Prose, with a worked example in it, comes before the first instance. Only rules stand between the others. */
    private Optional<String> findTitle() {
        while (tokens.hasNext()) {
            boolean startsLine = tokens.atLineEnd();
            String word = tokens.word("a title");
            if (startsLine && word.equalsIgnoreCase("problem") && !tokens.atLineEnd()) {
                String title = tokens.word("a title");
                if (tokens.atLineEnd()) {
                    return Optional.of(title);
                }
            }
            if (index > 0 && !word.startsWith("+++")) {
                throw tokens.error(Decimals.quote(word) + " follows the optimum, where 'problem NAME' should be");
            }
        }
        return Optional.empty();
    }
}
