package dev.haversack.cli.options;

import dev.haversack.cli.result.Text;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import java.util.Optional;

/** The chosen instances of one file. It reads no further than the last of them. */
final class ChosenInstances implements ProblemReader {
    private final ProblemReader all;
    private final String file;
    private final Instances chosen;
    private long position;

    ChosenInstances(ProblemReader all, String file, Instances chosen) {
        this.all = all;
        this.file = file;
        this.chosen = chosen;
    }

    @Override
    public Optional<NamedProblem> next() {
        while (position <= chosen.highest()) {
            long instance = position++;
            try {
                Optional<NamedProblem> problem = all.next();
                if (problem.isEmpty()) {
                    throw missing(instance);
                }
                if (chosen.contains(instance)) {
                    return problem;
                }
            } catch (InputException e) {
                // A bad record matters only if it was chosen; any other fault spoils the rest of the file.
                if (e.recordName().isEmpty() || chosen.contains(instance)) {
                    throw e;
                }
            }
        }
        return Optional.empty();
    }

    private InputException missing(long count) {
        String holds = "the file holds " + Text.count(count, "instance") + ", counted from 0";
        return new InputException(file, 0, "there is no instance " + chosen.highest() + "; " + holds);
    }

    @Override
    public void close() {
        all.close();
    }
}
