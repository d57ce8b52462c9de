package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.model.KnapsackForm;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.spelling.ControlCharacters;
import dev.haversack.formats.table.TableReader;
import dev.haversack.formats.table.TableWriter;
import dev.haversack.formats.text.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;

/** What tables have in common with other formats: names that are safe to print. */
final class Tables {
    private Tables() {}

    static NamedProblem read(Source source, Format format, ReadOptions options, GivenRules rules) {
        return renamed(TableReader.read(source, format, options, rules), ControlCharacters::restore);
    }

    static void write(NamedProblem problem, Writer out) throws IOException {
        TableWriter.write(renamed(withoutConstant(problem), ControlCharacters::spell), out);
    }

    /** A table has no place for a constant, which only the knapsack form leaves out. */
    private static NamedProblem withoutConstant(NamedProblem problem) {
        if (problem.knapsack().constant().signum() == 0) {
            return problem;
        }
        return KnapsackForm.of(problem)
                .orElseThrow(() -> new IllegalArgumentException(problem.name()
                        + " has a constant in its objective, which csv cannot hold; write it as lp, mps or json"));
    }

    private static NamedProblem renamed(NamedProblem problem, UnaryOperator<String> change) {
        return problem.withItemNames(problem.itemNames().stream().map(change).toList())
                .withConstraintNames(
                        problem.constraintNames().stream().map(change).toList());
    }
}
