package dev.haversack.formats.model;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.model.LpLexer.Kind;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the CPLEX LP format strictly. A repeated variable's terms are summed, and constants count where they stand. */
public final class LpReader {
    private final Lines lines;
    private final LpLexer lexer;
    private final Model model;
    private final List<Variable> binaries = new ArrayList<>();

    private LpReader(Source source) {
        lines = new Lines(source);
        model = new Model(lines);
        lexer = new LpLexer(lines, model.variables::containsKey);
    }

    public static NamedProblem read(Source source, Map<String, BigDecimal> capacities) {
        return new LpReader(source).parse().toProblem(source.name(), capacities);
    }

    private Model parse() {
        lexer.take();
        readObjective();
        while (lexer.kind != Kind.SECTION || !lexer.text.equals("end")) {
            Runnable readEntry = sectionReader();
            lexer.take();
            while (!atSectionEnd()) {
                readEntry.run();
            }
        }
        lexer.take();
        expect(Kind.END_OF_FILE, "nothing after End");
        for (Variable variable : binaries) {
            variable.lower = variable.lower == null ? BigDecimal.ZERO : variable.lower.max(BigDecimal.ZERO);
            variable.upper = variable.upper == null ? BigDecimal.ONE : variable.upper.min(BigDecimal.ONE);
        }
        if (!lexer.constantInComment.isEmpty()) {
            model.warnings.add("A comment gives the objective a constant of " + lexer.constantInComment
                    + ", which is not counted; add it to the objective if it should be");
        }
        return model;
    }

    private boolean atSectionEnd() {
        return lexer.kind == Kind.SECTION || lexer.kind == Kind.END_OF_FILE;
    }

    private Runnable sectionReader() {
        expect(Kind.SECTION, "+, -, a section such as Subject To, or End");
        if (lexer.text.startsWith("general") && lexer.text.endsWith("constraints")) {
            return refusal(lexer.text);
        }
        return switch (lexer.text.substring(0, 2)) {
            case "su", "s.", "st", "la", "us" -> this::readConstraint;
            case "bo" -> this::readBound;
            case "bi" -> () -> binaries.add(readInteger());
            case "ge", "in" -> this::readInteger;
            case "ma", "mi" -> throw lines.error("a knapsack has only one objective");
            default -> refusal(lexer.text);
        };
    }

    /** Only an entry is refused, because some writers put out the headers of sections that are empty. */
    private Runnable refusal(String section) {
        return () -> {
            throw lines.error(quote(lexer.text) + " is in a " + section + " section, which a knapsack cannot have");
        };
    }

    private void readObjective() {
        if (lexer.kind != Kind.SECTION || !lexer.text.startsWith("m")) {
            throw lexer.unexpected("Maximize or Minimize");
        }
        model.minimises = lexer.take().startsWith("min");
        long line = lines.number();
        model.objective = new ModelRow(lexer.kind == Kind.LABEL ? lexer.take() : "objective", line);
        if (!atSectionEnd()) {
            readSum(model.objective);
        }
    }

    private void readSum(ModelRow row) {
        String what = "row " + quote(row.name);
        do {
            boolean negative = readSigns();
            boolean hasNumber = lexer.kind == Kind.NUMBER;
            BigDecimal size = hasNumber ? model.number(lexer.text, what) : BigDecimal.ONE;
            BigDecimal value = negative ? size.negate() : size;
            if (hasNumber) {
                lexer.take();
            }
            if (hasNumber && lexer.kind != Kind.NAME) {
                row.constant = row.constant.add(value);
            } else {
                row.add(readVariable(), value);
            }
        } while (lexer.kind == Kind.SIGN);
    }

    /** Tells whether the signs come to a minus. */
    private boolean readSigns() {
        boolean negative = false;
        while (lexer.kind == Kind.SIGN) {
            negative ^= lexer.take().equals("-");
        }
        return negative;
    }

    private Variable readVariable() {
        if (lexer.kind != Kind.NAME || Model.isInfinity(lexer.text) || lexer.text.equalsIgnoreCase("nan")) {
            throw lexer.unexpected("a variable");
        }
        Variable variable = model.variable(lexer.text);
        lexer.take();
        return variable;
    }

    private Variable readInteger() {
        if (lexer.startsLine && lexer.text.equalsIgnoreCase("int")) {
            model.warnings.add(quote(lexer.text) + " in line " + lines.number() + " is read as the variable of that"
                    + " name, though GLPK and SCIP take it for a section. Rename the variable");
        }
        Variable variable = readVariable();
        variable.integer = true;
        return variable;
    }

    /** {@code sum <= value}, {@code value <= sum} or {@code value <= sum <= value}, with any relations. */
    private void readConstraint() {
        long line = lines.number();
        ModelRow row = model.addRow(lexer.kind == Kind.LABEL ? lexer.take() : "R" + model.rows.size(), line);
        if (lexer.kind != Kind.RELATION) {
            readSum(row);
        }
        String relation = readRelation(row.name);
        if (row.variables.isEmpty()) {
            BigDecimal left = row.constant;
            row.constant = BigDecimal.ZERO;
            readSum(row);
            if (row.variables.isEmpty() && lexer.kind != Kind.RELATION) {
                limit(row, relation, row.constant.toString());
                row.constant = left;
            } else {
                limit(row, mirrored(relation), left.toString());
            }
            if (lexer.kind == Kind.RELATION) {
                limit(row, readRelation(row.name), readValue());
            }
        } else {
            limit(row, relation, readValue());
        }
        if (!lexer.startsLine && lexer.kind != Kind.LABEL) {
            throw lexer.unexpected("the end of row " + quote(row.name) + ", with all its variables on one side");
        }
    }

    private void limit(ModelRow row, String relation, String value) {
        String what = "the limit of row " + quote(row.name);
        if ((!relation.equals(">") && row.upper != null) || (!relation.equals("<") && row.lower != null)) {
            throw lines.error(what + " is given twice");
        }
        row.upper = relation.equals(">") ? row.upper : model.bound(value, true, what);
        row.lower = relation.equals("<") ? row.lower : model.bound(value, false, what);
    }

    private void readBound() {
        boolean valueFirst = lexer.kind != Kind.NAME || Model.isInfinity(lexer.text);
        String value = valueFirst ? readValue() : "";
        String relation = valueFirst ? mirrored(readRelation(value)) : "";
        Variable variable = readVariable();
        if (valueFirst) {
            bound(variable, relation, value);
        }
        if (!valueFirst && lexer.text.equalsIgnoreCase("free")) {
            lexer.take();
            model.bounds.declare(variable, null, null);
        } else if (!valueFirst || lexer.kind == Kind.RELATION) {
            bound(variable, readRelation(variable.name), readValue());
        }
    }

    private void bound(Variable variable, String relation, String value) {
        String what = "the bound of variable " + quote(variable.name);
        if (!relation.equals(">")) {
            model.bounds.setUpper(variable, model.bound(value, true, what));
        }
        if (!relation.equals("<")) {
            model.bounds.setLower(variable, model.bound(value, false, what));
        }
    }

    /** Gives {@code <}, {@code >} or {@code =}; the format has no strict inequalities. */
    private String readRelation(String after) {
        expect(Kind.RELATION, "<=, >= or = for " + quote(after));
        String relation = lexer.take();
        return relation.contains("<") ? "<" : relation.contains(">") ? ">" : "=";
    }

    private static String mirrored(String relation) {
        return relation.equals("<") ? ">" : relation.equals(">") ? "<" : relation;
    }

    private String readValue() {
        String sign = readSigns() ? "-" : "";
        if (!Model.isInfinity(lexer.text)) {
            expect(Kind.NUMBER, "a number");
            lines.decimal(lexer.text, "the limit");
        }
        return sign + lexer.take();
    }

    private void expect(Kind kind, String wanted) {
        if (lexer.kind != kind) {
            throw lexer.unexpected(wanted);
        }
    }
}
