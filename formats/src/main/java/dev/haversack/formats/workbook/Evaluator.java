package dev.haversack.formats.workbook;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.InputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out cells as linear functions of the variables. A cell that does not depend on those counts as its stored result. */
final class Evaluator {
    /** They reach cells that their arguments do not name. */
    private static final Set<String> INDIRECT = Set.of("INDIRECT", "OFFSET");

    private final String file;
    private final Parts parts;
    private final Sheets sheets;
    private final Map<Address, Value> known = new HashMap<>();
    private final Map<Address, Boolean> depends = new HashMap<>();
    private final Set<Address> open = new HashSet<>();

    /** Where a formula stands, and how far it was copied from where it was written. */
    record Place(String sheet, int rows, int columns) {}

    Evaluator(String file, Parts parts, Sheets sheets) {
        this.file = file;
        this.parts = parts;
        this.sheets = sheets;
    }

    void declare(Address cell, int variable) {
        known.put(cell, Affine.variable(variable));
        depends.put(cell, true);
    }

    Value evaluate(String formula, Place place) {
        return new FormulaParser(FormulaTokens.of(formula), place, this).whole();
    }

    Value valueOf(Area area) {
        return new Value.Block(
                area.height(), area.width(), area.cells().map(this::valueOf).toList());
    }

    private Value valueOf(Address cell) {
        Value value = known.get(cell);
        if (value == null) {
            try {
                value = compute(cell);
            } catch (IllegalArgumentException e) {
                throw fault(cell, String.valueOf(e.getMessage()));
            }
            known.put(cell, value);
        }
        return value;
    }

    private Value compute(Address cell) {
        Sheets.Formula formula = sheets.formula(cell).orElse(null);
        // A program that cannot compute formulas stores 0 for each.
        Optional<Value> stored = sheets.stored(cell);
        boolean mayBePlaceholder = stored.isEmpty()
                || (stored.get() instanceof Affine number && number.constant().signum() == 0);
        if (formula == null || (!dependsOnVariables(cell) && !mayBePlaceholder)) {
            return stored.orElseGet(Value.Blank::new);
        }
        if (!open.add(cell)) {
            throw new IllegalArgumentException("its formula refers to itself");
        }
        try {
            return resultAt(cell, formula);
        } catch (IllegalArgumentException | InputException unread) {
            if (stored.isEmpty() || dependsOnVariables(cell)) {
                throw unread;
            }
            return stored.get();
        } finally {
            open.remove(cell);
        }
    }

    private Value resultAt(Address cell, Sheets.Formula formula) {
        Value.Block result = evaluate(formula.text(), placeOf(cell, formula)).block();
        int row = formula.isArray() ? cell.row() - formula.origin().row() : 0;
        int column = formula.isArray() ? cell.column() - formula.origin().column() : 0;
        boolean fits = formula.isArray()
                ? (row < result.height() || result.height() == 1) && (column < result.width() || result.width() == 1)
                : result.cells().size() == 1;
        if (!fits) {
            throw new IllegalArgumentException("its formula gives a range of another size");
        }
        Value value = result.at(row, column);
        return value instanceof Value.Blank ? value.number() : value;
    }

    private static Place placeOf(Address cell, Sheets.Formula formula) {
        Address origin = formula.isArray() ? cell : formula.origin();
        return new Place(cell.sheet(), cell.row() - origin.row(), cell.column() - origin.column());
    }

    private boolean dependsOnVariables(Address cell) {
        Sheets.Formula formula = sheets.formula(cell).orElse(null);
        if (formula != null && !depends.containsKey(cell)) {
            // A cycle counts as depending, and is refused when it is evaluated.
            depends.put(cell, true);
            depends.put(cell, reachesVariables(formula.text(), placeOf(cell, formula)));
        }
        return depends.getOrDefault(cell, false);
    }

    /** What cannot be followed, such as a table's column in brackets, is taken to. */
    private boolean reachesVariables(String formula, Place place) {
        return FormulaTokens.of(formula).stream().anyMatch(token -> switch (token.kind()) {
            case REFERENCE -> areaOf(token, place).cells().anyMatch(this::dependsOnVariables);
            case NAME ->
                definition(token, place)
                        .filter(text -> reachesVariables(text, new Place(place.sheet, 0, 0)))
                        .isPresent();
            case FUNCTION -> INDIRECT.contains(token.text());
            case SIGN -> "[:!".contains(token.text());
            case TEXT, NUMBER -> false;
        });
    }

    Area areaOf(FormulaTokens.Token reference, Place place) {
        return FormulaTokens.area(
                reference.text(), sheets.corner(sheetOf(reference, place)), place.rows, place.columns);
    }

    private String sheetOf(FormulaTokens.Token token, Place place) {
        String wanted = token.sheet().isEmpty() ? place.sheet : token.sheet();
        return parts.sheets().stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no sheet " + quote(wanted)));
    }

    /** A sheet's own name goes before the workbook's. */
    Optional<String> definition(FormulaTokens.Token name, Place place) {
        int sheet = parts.sheets().indexOf(sheetOf(name, place));
        return parts.names().stream()
                .filter(defined -> defined.name().equalsIgnoreCase(name.text())
                        && (defined.sheet() == sheet || defined.sheet() < 0))
                .max(Comparator.comparingInt(Parts.DefinedName::sheet))
                .map(Parts.DefinedName::formula);
    }

    InputException fault(Address cell, String reason) {
        return new InputException(
                file, 0, "sheet " + quote(cell.sheet()) + ", cell " + cell.reference() + ": " + reason);
    }
}
