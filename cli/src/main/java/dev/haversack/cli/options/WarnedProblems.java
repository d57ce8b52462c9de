package dev.haversack.cli.options;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The problems of a file, each with further warnings. */
record WarnedProblems(ProblemReader plain, List<String> warnings) implements ProblemReader {
    @Override
    public Optional<NamedProblem> next() {
        return plain.next()
                .map(problem -> problem.withWarnings(Stream.concat(problem.warnings().stream(), warnings.stream())
                        .toList()));
    }

    @Override
    public void close() {
        plain.close();
    }
}
