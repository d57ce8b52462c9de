package dev.haversack.formats.model;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Decimals;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.SizeLimits;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts the data lines of each MPS section into a model. */
final class MpsRecords {
    private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("BV", "FR", "MI", "PL");

    /** Holds the place of a right side or range that is spelled as infinity. No number in a file can be so large. */
    private static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(2 * SizeLimits.EXPONENT);

    private final Model model;
    private final Lines lines;
    private final Map<String, ModelRow> rows = new HashMap<>();
    private final Map<ModelRow, String> types = new HashMap<>();
    private final Map<ModelRow, BigDecimal> rightSides = new HashMap<>();
    private final Map<ModelRow, BigDecimal> ranges = new HashMap<>();
    private final Map<String, String> setNames = new HashMap<>();
    private @Nullable String objectiveName;
    private String column = "";
    private boolean inIntegers;

    MpsRecords(Model model, Lines lines) {
        this.model = model;
        this.lines = lines;
    }

    void nameObjective(String name) {
        require(rows.isEmpty(), "OBJNAME must come before ROWS");
        objectiveName = name;
    }

    void row(List<String> fields) {
        String type = fields.getFirst().toUpperCase(Locale.ROOT);
        require(fields.size() == 2 && type.matches("[NLGE]"), "a line of ROWS must be N, L, G or E and then a name");
        String name = fields.get(1);
        ModelRow row = model.addRow(name, lines.number());
        require(rows.put(name, row) == null, "row " + quote(name) + " is declared twice");
        types.put(row, type);
        if (type.equals("N") && (objectiveName == null || objectiveName.equals(name))) {
            objectiveName = name;
            model.objective = row;
        }
    }

    boolean isRow(String name) {
        return rows.containsKey(name);
    }

    boolean isDeclared(String name) {
        return isRow(name) || model.variables.containsKey(name);
    }

    void column(List<String> fields) {
        if (fields.size() == 3 && fields.get(1).equalsIgnoreCase("'MARKER'")) {
            inIntegers = fields.get(2).equalsIgnoreCase("'INTORG'");
            require(inIntegers || fields.get(2).equalsIgnoreCase("'INTEND'"), "a marker must be 'INTORG' or 'INTEND'");
            return;
        }
        require(
                fields.size() == 3 || fields.size() == 5,
                "a line of COLUMNS must be a variable and then one or two pairs of row and value");
        if (!fields.getFirst().equals(column)) {
            column = fields.getFirst();
            require(
                    !model.variables.containsKey(column),
                    "the lines of variable " + quote(column) + " are not together");
            model.variable(column).integer = inIntegers;
        }
        Variable variable = model.variable(column);
        for (int k = 1; k < fields.size(); k += 2) {
            ModelRow row = declared(fields.get(k));
            String what = "variable " + quote(column) + " in row " + quote(row.name);
            require(row.variables.isEmpty() || !row.variables.getLast().equals(variable), what + " is given twice");
            row.add(variable, model.number(fields.get(k + 1), what));
        }
    }

    /** A line of RHS or RANGES: perhaps the name of a set, then one or two pairs of row and value. */
    void side(String section, List<String> fields) {
        require(
                fields.size() >= 2 && fields.size() <= 5,
                "a line of " + section + " must hold one or two pairs of row and value");
        int first = fields.size() % 2;
        checkSet(section, first == 1 ? fields.getFirst() : "");
        for (int k = first; k < fields.size(); k += 2) {
            ModelRow row = declared(fields.get(k));
            String what = "the " + section + " value of row " + quote(row.name);
            BigDecimal value = sideValue(section, row, fields.get(k + 1), what);
            require((section.equals("RHS") ? rightSides : ranges).put(row, value) == null, what + " is given twice");
        }
    }

    private BigDecimal sideValue(String section, ModelRow row, String text, String what) {
        int infinity = Model.signOfInfinity(text);
        if (infinity == 0) {
            return model.number(text, what);
        }
        require(
                section.equals("RANGES") || (infinity > 0 ? "L" : "G").equals(types.get(row)),
                what + " is " + text + ", which nothing can meet");
        return infinity > 0 ? INFINITY : INFINITY.negate();
    }

    private void checkSet(String section, String name) {
        require(
                setNames.computeIfAbsent(section, key -> name).equals(name),
                section + " holds a second set, " + quote(name) + "; keep just one");
    }

    void bound(List<String> fields) {
        String type = fields.getFirst().toUpperCase(Locale.ROOT);
        boolean valueless = BOUNDS_WITHOUT_VALUE.contains(type);
        require(
                fields.size() >= (valueless ? 2 : 3) && fields.size() <= 4,
                "a line of BOUNDS must be a type, a set, a variable and a value");
        boolean hasSet = fields.size() == 4 || (valueless && fields.size() == 3 && isSet(fields.get(1), fields.get(2)));
        checkSet("BOUNDS", hasSet ? fields.get(1) : "");
        // OR-Tools and lp_solve leave a variable out of COLUMNS if it is in no row.
        setBound(model.variable(fields.get(hasSet ? 2 : 1)), type, fields.getLast());
    }

    /** Tells a set and a variable from a variable and a value that its type has no use for. */
    private boolean isSet(String first, String second) {
        return model.variables.containsKey(second)
                || !(model.variables.containsKey(first) || "".equals(setNames.get("BOUNDS")));
    }

    private void setBound(Variable variable, String type, String value) {
        String what = "the " + type + " bound of variable " + quote(variable.name);
        variable.integer |= type.equals("BV") || type.equals("UI") || type.equals("LI");
        Bounds bounds = model.bounds;
        switch (type) {
            case "UP", "UI" -> bounds.setUpper(variable, model.bound(value, true, what));
            case "LO", "LI" -> bounds.setLower(variable, model.bound(value, false, what));
            case "MI" -> bounds.setLower(variable, null);
            case "PL" -> bounds.setUpper(variable, null);
            case "FR" -> bounds.declare(variable, null, null);
            case "BV" -> bounds.declare(variable, BigDecimal.ZERO, BigDecimal.ONE);
            case "FX" -> {
                bounds.setLower(variable, model.number(value, what));
                bounds.setUpper(variable, variable.lower);
            }
            default -> throw lines.error(what + " is not a kind that an integer variable can have");
        }
    }

    void finish() {
        require(
                rows.containsValue(model.objective),
                "ROWS has no N row" + (objectiveName == null ? "" : " " + quote(objectiveName)) + " for the objective");
        model.rows.forEach(this::setSides);
        warnOfUnusedRows();
        setConstant();
        completeBounds();
    }

    private void warnOfUnusedRows() {
        List<String> unused = model.rows.stream()
                .filter(row -> "N".equals(types.get(row)) && !row.equals(model.objective))
                .filter(row -> row.variablesInUse().findAny().isPresent())
                .map(row -> row.name)
                .toList();
        if (!unused.isEmpty()) {
            model.warnings.add("The objective is " + quote(model.objective.name) + ", so these other N rows are not"
                    + " used: " + Decimals.quoteAll(unused) + ". An OBJNAME section chooses the objective");
        }
    }

    private void setConstant() {
        BigDecimal side = rightSides.getOrDefault(model.objective, BigDecimal.ZERO);
        model.objective.constant = side.negate();
        if (side.signum() != 0) {
            model.warnings.add("The RHS entry of the objective is read as a constant of "
                    + Decimals.format(side.negate()) + ", as most solvers read it. GLPK means "
                    + Decimals.format(side) + " by it; the best selection is the same");
        }
    }

    /** Solvers disagree on the bounds that go without saying. */
    private void completeBounds() {
        assume(
                v -> v.integer && !v.lowerGiven && !v.upperGiven,
                v -> v.upper = BigDecimal.ONE,
                "Integer variables with no bounds are taken as 0-1, though some solvers let them be larger");
        assume(
                v -> v.integer && v.lowerGiven && !v.upperGiven,
                v -> v.upper = null,
                "Integer variables with only a lower bound get no upper one, though GLPK gives them 1");
        assume(
                v -> !v.lowerGiven && v.upper != null && v.upper.signum() < 0,
                v -> v.lower = null,
                "Variables with only a negative upper bound get no lower one, though some solvers give them 0");
    }

    private void assume(Predicate<Variable> isOpen, Consumer<Variable> settle, String warning) {
        List<Variable> open = model.variables.values().stream().filter(isOpen).toList();
        open.forEach(settle);
        if (!open.isEmpty()) {
            model.warnings.add(warning + ": "
                    + Decimals.quoteAll(open.stream().map(v -> v.name).toList()));
        }
    }

    private void setSides(ModelRow row) {
        String type = types.getOrDefault(row, "N");
        BigDecimal side = rightSides.getOrDefault(row, BigDecimal.ZERO);
        BigDecimal range = type.equals("E") ? ranges.getOrDefault(row, BigDecimal.ZERO) : ranges.get(row);
        if (isInfinite(side)) {
            return;
        }
        BigDecimal width = range == null || isInfinite(range) ? null : range.abs();
        if (type.equals("L") || (type.equals("E") && range != null && range.signum() < 0)) {
            row.upper = side;
            row.lower = width == null ? null : side.subtract(width);
        } else if (!type.equals("N")) {
            row.lower = side;
            row.upper = width == null ? null : side.add(width);
        }
    }

    private static boolean isInfinite(BigDecimal value) {
        return value.abs().compareTo(INFINITY) == 0;
    }

    private ModelRow declared(String name) {
        ModelRow row = rows.get(name);
        if (row == null) {
            throw lines.error("row " + quote(name) + " is not declared in ROWS");
        }
        return row;
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw lines.error(fault);
        }
    }
}
