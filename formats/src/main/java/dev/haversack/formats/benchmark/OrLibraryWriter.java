package dev.haversack.formats.benchmark;

import dev.haversack.Knapsack;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** Writes the OR-Library layout, with a count of instances unless there is just one. It has no place for names. */
public final class OrLibraryWriter {
    private OrLibraryWriter() {}

    public static void write(List<NamedProblem> problems, Writer out) throws IOException {
        if (problems.size() > 1) {
            out.write(problems.size() + "\n");
        }
        for (NamedProblem problem : problems) {
            Knapsack knapsack = problem.knapsack();
            String optimum = Decimals.format(problem.statedOptimum().orElse(BigDecimal.ZERO));
            out.write(knapsack.items() + " " + knapsack.constraints() + " " + optimum + "\n");
            writeRow(knapsack.items(), knapsack::profit, out);
            for (int i = 0; i < knapsack.constraints(); i++) {
                int constraint = i;
                writeRow(knapsack.items(), item -> knapsack.weight(constraint, item), out);
            }
            writeRow(knapsack.constraints(), knapsack::capacity, out);
        }
    }

    private static void writeRow(int length, IntFunction<BigDecimal> values, Writer out) throws IOException {
        for (int k = 0; k < length; k++) {
            out.write(Decimals.format(values.apply(k)));
            out.write(k + 1 < length ? ' ' : '\n');
        }
    }
}
