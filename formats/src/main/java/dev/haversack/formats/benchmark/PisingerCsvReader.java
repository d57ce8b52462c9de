package dev.haversack.formats.benchmark;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Pisinger's own files: blocks of a name, {@code n}, {@code c}, {@code z}, {@code time}, the items and a rule. */
public final class PisingerCsvReader implements ProblemReader {
    private final String file;
    private final Lines lines;
    private int index;

    public PisingerCsvReader(Source source) {
        file = source.name();
        lines = new Lines(source);
    }

    @Override
    public Optional<NamedProblem> next() {
        String title = lines.nextFilled();
        if (title == null) {
            if (index == 0) {
                throw lines.error("the file is empty");
            }
            return Optional.empty();
        }
        try {
            return Optional.of(readBlock().withNotes(List.of("Titled " + title)));
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    private NamedProblem readBlock() {
        int items = Decimals.count(header("n"), "n", SizeLimits.ITEMS);
        BigDecimal capacity = header("c");
        if (capacity.signum() < 0) {
            throw lines.error("the capacity is negative (" + capacity + "); it must be at least 0");
        }
        BigDecimal optimum = header("z");
        header("time");
        NumberRow profits = new NumberRow();
        NumberRow weights = new NumberRow();
        for (int item = 1; item <= items; item++) {
            String[] fields = line("item " + item + " of " + items).split("\\s*,\\s*", -1);
            if (fields.length != 4 || !fields[0].equals(Integer.toString(item))) {
                throw lines.error("expected '" + item + ",profit,weight,x'");
            }
            profits.add(lines.decimal(fields[1], "the profit"));
            weights.add(lines.decimal(fields[2], "the weight"));
        }
        String rule = lines.nextFilled();
        if (rule != null && !rule.startsWith("-")) {
            throw lines.error("expected '-----' after " + items + " items, but found " + Decimals.quote(rule));
        }
        return NamedProblem.of(file + "#" + index++, NumberRow.toKnapsack(profits, List.of(weights), List.of(capacity)))
                .withStatedOptimum(optimum);
    }

    private BigDecimal header(String key) {
        String line = line("the line '" + key + "'");
        String[] fields = line.split("\\s+", -1);
        if (fields.length != 2 || !fields[0].equalsIgnoreCase(key)) {
            throw lines.error("expected '" + key + "' and a number, but found " + Decimals.quote(line));
        }
        return lines.decimal(fields[1], key);
    }

    private String line(String what) {
        String line = lines.nextFilled();
        if (line == null) {
            throw lines.error("the file ends before " + what);
        }
        return line;
    }
}
