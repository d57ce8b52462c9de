package dev.haversack.formats.benchmark;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.NumberRow;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Data for MiniZinc's mknapsack model: N items, M constraints, profits c, capacities b, weights a, optimum z. */
public final class DznReader {
    private static final Pattern TOKEN = Pattern.compile("/\\*|\\*/|[-+.\\w]++|\\S");
    private static final String NAMES = "N, M, c (profits), b (capacities), a (weights) and z (optimum)";

    /** The numbers of one statement, in the rows that bars divide them into. */
    private record Statement(long line, List<List<BigDecimal>> rows) {
        List<BigDecimal> values() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    private final Source source;
    private final Lines lines;
    private final Map<String, Statement> statements = new HashMap<>();
    private Matcher rest = TOKEN.matcher("");

    /** Empty at the end of the file. */
    private String token = "";

    private DznReader(Source source) {
        this.source = source;
        this.lines = new Lines(source);
    }

    public static NamedProblem read(Source source) {
        DznReader reader = new DznReader(source);
        reader.advance();
        while (!reader.token.isEmpty()) {
            reader.readStatement();
        }
        try {
            return reader.build();
        } catch (IllegalArgumentException e) {
            throw source.error(0, String.valueOf(e.getMessage()));
        }
    }

    private void advance() {
        boolean inComment = false;
        while (true) {
            if (!rest.find() || (!inComment && rest.group().equals("%"))) {
                String line = lines.next();
                rest = TOKEN.matcher(line == null ? "" : line);
                if (line == null) {
                    token = "";
                    return;
                }
            } else if (inComment || rest.group().equals("/*")) {
                inComment = !rest.group().equals("*/");
            } else {
                token = rest.group();
                return;
            }
        }
    }

    private boolean accept(String expected) {
        boolean found = token.equals(expected);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String expected) {
        if (!accept(expected)) {
            throw lines.error("expected '" + expected + "', but "
                    + (token.isEmpty() ? "the file ends" : "found " + quote(token)));
        }
    }

    private void readStatement() {
        String name = token.toLowerCase(Locale.ROOT);
        if (!name.matches("[nmzcba]")) {
            throw lines.error(quote(token) + " is not one of " + NAMES);
        }
        Statement statement = new Statement(lines.number(), new ArrayList<>());
        if (statements.put(name, statement) != null) {
            throw lines.error(token + " is given twice");
        }
        advance();
        expect("=");
        boolean reshaped = accept("array2d") || accept("array1d");
        // The index sets only repeat N and M.
        while (reshaped && !token.isEmpty() && !token.equals("[") && !token.equals(";")) {
            advance();
        }
        if (accept("[")) {
            readArray(name, statement.rows());
        } else {
            statement.rows().add(List.of(readNumber(name)));
        }
        if (reshaped) {
            expect(")");
        }
        if (!token.isEmpty()) {
            expect(";");
        }
    }

    private void readArray(String name, List<List<BigDecimal>> rows) {
        accept("|");
        while (!accept("]")) {
            List<BigDecimal> row = new ArrayList<>();
            while (!token.equals("]") && !accept("|")) {
                row.add(readNumber(name));
                if (!token.equals("]") && !token.equals("|")) {
                    expect(",");
                }
            }
            rows.add(row);
        }
    }

    private BigDecimal readNumber(String name) {
        if (token.isEmpty()) {
            throw lines.error("the file ends in the middle of " + name);
        }
        BigDecimal value = lines.decimal(token, name);
        advance();
        return value;
    }

    private NamedProblem build() {
        int items = Decimals.count(values("n", 1).getFirst(), "N", SizeLimits.ITEMS);
        int constraints = Decimals.count(values("m", 1).getFirst(), "M", SizeLimits.CONSTRAINTS);
        NumberRow profits = row(values("c", items));
        List<BigDecimal> capacities = values("b", constraints);
        List<BigDecimal> matrix = values("a", (long) items * constraints);
        List<List<BigDecimal>> written = statement("a").rows();
        if (written.size() > 1 && written.stream().anyMatch(row -> row.size() != items)) {
            throw fault("a", "each row of a must have N = " + items + " numbers");
        }
        if (capacities.stream().anyMatch(capacity -> capacity.signum() < 0)) {
            throw fault("b", "a capacity is negative; each must be at least 0");
        }
        List<NumberRow> weights = new ArrayList<>();
        for (int i = 0; i < constraints; i++) {
            weights.add(row(matrix.subList(i * items, (i + 1) * items)));
        }
        NamedProblem problem = NamedProblem.of(source.name(), NumberRow.toKnapsack(profits, weights, capacities));
        BigDecimal optimum = statements.containsKey("z") ? values("z", 1).getFirst() : BigDecimal.ZERO;
        return optimum.signum() > 0 ? problem.withStatedOptimum(optimum) : problem;
    }

    private static NumberRow row(List<BigDecimal> values) {
        NumberRow row = new NumberRow(values.size());
        values.forEach(row::add);
        return row;
    }

    private List<BigDecimal> values(String name, long count) {
        List<BigDecimal> values = statement(name).values();
        if (values.size() != count) {
            throw fault(name, name + " has " + values.size() + " numbers, but should have " + count);
        }
        return values;
    }

    private Statement statement(String name) {
        Statement statement = statements.get(name);
        if (statement == null) {
            throw source.error(0, name + " is missing; the file should give " + NAMES);
        }
        return statement;
    }

    private InputException fault(String name, String reason) {
        return source.error(statement(name).line(), reason);
    }
}
