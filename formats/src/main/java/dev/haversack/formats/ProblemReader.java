package dev.haversack.formats;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Gives the problems of one file in order, reading no further than it must. Not thread-safe. */
public interface ProblemReader extends AutoCloseable {
    /**
     * {@return a reader of problems that are already in memory}
     *
     * @param problems the problems
     */
    static ProblemReader of(List<NamedProblem> problems) {
        Iterator<NamedProblem> rest = problems.iterator();
        return new ProblemReader() {
            @Override
            public Optional<NamedProblem> next() {
                return rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
            }
        };
    }

    /**
     * Reads one problem. It is always safe to call again after an exception: the reader goes on after a fault that
     * has a {@linkplain InputException#recordName record's name}, and otherwise has no more problems.
     *
     * @return the next problem, or nothing at the end
     * @throws InputException if the input is at fault or cannot be read
     */
    Optional<NamedProblem> next();

    /**
     * {@return the format that was named or detected; nothing for a file of bare numbers, whose layout only reading
     * tells, or for problems that come from no file}
     *
     * @throws InputException if the input is in no format or cannot be read
     */
    default Optional<Format> format() {
        return Optional.empty();
    }

    /**
     * {@return whether the input takes the options for tables, as CSV, TSV, a workbook and JSON with one object an
     * item do}
     *
     * @throws InputException if the input is in no format or cannot be read
     */
    default boolean isTable() {
        return format().filter(known -> known == Format.CSV || known == Format.TSV || known == Format.XLSX)
                .isPresent();
    }

    /**
     * {@return all the problems not yet read}
     *
     * @throws InputException at the first fault
     */
    default List<NamedProblem> readAll() {
        List<NamedProblem> problems = new ArrayList<>();
        for (Optional<NamedProblem> problem = next(); problem.isPresent(); problem = next()) {
            problems.add(problem.get());
        }
        return problems;
    }

    /** Closes the input. */
    @Override
    default void close() {}
}
