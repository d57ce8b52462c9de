package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.rules.Lookup;
import dev.haversack.formats.rules.Nearest;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the items that a cell such as "P1; P4" speaks of, by their names or their ids. Those that were left out are
 * numbered after the others.
 */
public final class ItemReferences {
    /** A name may itself hold any of these, so each is tried only where the text is no name. */
    private static final List<Pattern> SEPARATORS = Stream.of("[;|\\r\\n]", ",", "(?i)[+&]|\\band\\b", "\\h++")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WRAPPING = Pattern.compile("^[\\[{'\"\\s]++|[]}'\"\\s]{1,9}+$");
    /** Finding the nearest name takes a pass over all of them. */
    private static final int MOST_HINTS = 10;

    private final List<Integer> columns;
    private final List<Row> items;
    private final List<Row> leftOut;
    private final List<Lookup> lookups = new ArrayList<>();
    private final List<Lookup> leftOutLookups = new ArrayList<>();
    private int hints;

    /** The columns are those of the names and ids. */
    public ItemReferences(List<Integer> columns, List<Row> items, List<Row> leftOut) {
        this.columns = columns;
        this.items = items;
        this.leftOut = leftOut;
    }

    List<Integer> keys() {
        return columns;
    }

    /** @throws IllegalArgumentException with a reason fit for users, if part of the text names no one item */
    List<Integer> in(String text) {
        List<Integer> found = new ArrayList<>();
        collect(text, 0, found);
        return found;
    }

    boolean isName(String text) {
        return !named(text).isEmpty();
    }

    private void collect(String text, int level, List<Integer> found) {
        String name = isName(text) ? text : WRAPPING.matcher(text).replaceAll("");
        List<Integer> named = named(name);
        if (named.size() > 1) {
            throw new IllegalArgumentException(named.size() + " items are named " + quote(name));
        }
        found.addAll(named);
        if (!named.isEmpty() || Words.key(name).isEmpty() || Vocabulary.NOTHING.isCell(name)) {
            return;
        }
        String[] parts = SEPARATORS.get(level).split(name, -1);
        boolean last = level == SEPARATORS.size() - 1;
        if (last && !Stream.of(parts).allMatch(this::isName)) {
            throw unknown(name);
        }
        for (String part : parts) {
            collect(part.strip(), last ? level : level + 1, found);
        }
    }

    private IllegalArgumentException unknown(String name) {
        if (columns.isEmpty()) {
            return new IllegalArgumentException(
                    quote(name) + " names no item, as the items have no names; add a column 'id' or give --name");
        }
        String hint = hints++ >= MOST_HINTS
                ? ""
                : Nearest.hint(
                        name,
                        lookups.stream()
                                .flatMap(lookup -> lookup.texts().stream())
                                .toList());
        return new IllegalArgumentException("there is no item " + quote(name) + hint);
    }

    /** The items that go by the name or id. */
    public List<Integer> named(String name) {
        List<Integer> found = named(name, items, lookups);
        return found.isEmpty() && !leftOut.isEmpty()
                ? named(name, leftOut, leftOutLookups).stream()
                        .map(item -> items.size() + item)
                        .toList()
                : found;
    }

    private List<Integer> named(String name, List<Row> rows, List<Lookup> byColumn) {
        for (int k = 0; k < columns.size() && !name.isBlank(); k++) {
            int column = columns.get(k);
            if (k == byColumn.size()) {
                byColumn.add(new Lookup(
                        rows.size(),
                        item -> Names.unescape(rows.get(item).visible(column).text())));
            }
            List<Integer> found = byColumn.get(k).named(name);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
