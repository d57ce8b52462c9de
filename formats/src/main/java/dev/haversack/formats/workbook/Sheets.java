package dev.haversack.formats.workbook;

import dev.haversack.formats.text.CellText;
import dev.haversack.formats.text.Decimals;
import java.io.IOException;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cells of a workbook, with their formulas. The library that reads tables gives neither shared nor array formulas whole. */
final class Sheets {
    /** Spreadsheets keep 15 digits of what is typed; the rest of what they store is binary noise. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    /**
     * @param origin the cell for which the text was written
     * @param isArray whether its result is spread over the cells from there, and not worked out again for each
     */
    record Formula(String text, Address origin, boolean isArray) {}

    private final List<String> strings = new ArrayList<>();
    private final Map<Address, Value> stored = new HashMap<>();
    private final Map<Address, Formula> formulas = new HashMap<>();
    private final Map<String, Address> corners = new HashMap<>();
    private final Map<String, Formula> shared = new HashMap<>();
    private Address at = new Address("", -1, -1);
    private String type = "";

    Sheets(Parts parts) throws IOException {
        parts.walk("xl/sharedStrings.xml", element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(textIn(element));
            }
        });
        for (String sheet : parts.sheets()) {
            at = new Address(sheet, -1, -1);
            shared.clear();
            parts.walk(parts.partOf(sheet), this::visit);
        }
    }

    private void visit(XMLStreamReader element) throws XMLStreamException {
        String place = Parts.attribute(element, "r");
        switch (element.getLocalName()) {
            case "row" ->
                at = new Address(at.sheet(), place.isEmpty() ? at.row() + 1 : Integer.parseInt(place) - 1, -1);
            case "c" -> {
                at = place.isEmpty() ? at.moved(0, 1) : Address.of(at.sheet(), place);
                type = Parts.attribute(element, "t");
                corners.merge(
                        at.sheet(),
                        at,
                        (far, cell) -> new Address(
                                cell.sheet(), Math.max(far.row(), cell.row()), Math.max(far.column(), cell.column())));
            }
            case "v" -> store(element.getElementText().strip());
            case "is" -> stored.put(at, new Value.Text(textIn(element)));
            case "f" -> addFormula(element);
            // What follows the cells has elements of the same names.
            case "extLst" -> at = new Address("", -1, -1);
            default -> {}
        }
    }

    private void store(String text) {
        if (text.isEmpty() && !type.equals("str")) {
            return;
        }
        stored.put(
                at,
                switch (type) {
                    case "s" -> new Value.Text(strings.get(Integer.parseInt(text)));
                    case "str", "d" -> new Value.Text(text);
                    case "e" -> new Value.Failure(text);
                    default -> Value.of(Decimals.parse(text).round(TYPED_DIGITS));
                });
    }

    private void addFormula(XMLStreamReader element) throws XMLStreamException {
        String kind = Parts.attribute(element, "t");
        String index = Parts.attribute(element, "si");
        String span = Parts.attribute(element, "ref");
        Formula formula = new Formula(element.getElementText(), at, kind.equals("array"));
        formulas.put(at, kind.equals("shared") ? shared.computeIfAbsent(index, _ -> formula) : formula);
        if (formula.isArray && span.contains(":")) {
            new Area(at, Address.of(at.sheet(), span.substring(span.indexOf(':') + 1)))
                    .cells()
                    .forEach(cell -> formulas.put(cell, formula));
        }
    }

    /** The runs of a rich text, without its phonetic guide. */
    private static String textIn(XMLStreamReader element) throws XMLStreamException {
        String outer = element.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (element.next() != XMLStreamConstants.END_ELEMENT
                || !element.getLocalName().equals(outer)) {
            guide |= element.isStartElement() && element.getLocalName().equals("rPh");
            if (element.isStartElement() && element.getLocalName().equals("t") && !guide) {
                text.append(element.getElementText());
            }
        }
        return CellText.decode(text.toString()).strip();
    }

    /** Empty for a blank cell, and for a formula that was never computed. */
    Optional<Value> stored(Address cell) {
        return Optional.ofNullable(stored.get(cell));
    }

    Optional<Formula> formula(Address cell) {
        return Optional.ofNullable(formulas.get(cell));
    }

    /** The last row and column in use. */
    Address corner(String sheet) {
        return corners.getOrDefault(sheet, new Address(sheet, 0, 0));
    }
}
