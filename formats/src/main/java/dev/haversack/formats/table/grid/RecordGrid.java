package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.json.JsonValue;
import dev.haversack.formats.json.JsonValue.Elements;
import dev.haversack.formats.json.JsonValue.Members;
import dev.haversack.formats.json.JsonValue.Scalar;
import dev.haversack.formats.json.Records;
import dev.haversack.formats.table.grid.Cell.Trait;
import dev.haversack.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays JSON records out as a table: a row for each item, and a column for each key. */
public final class RecordGrid {
    private static final Set<Trait> NUMBER = Set.of(Trait.NUMBER);

    private final Grid grid;
    private final Keys keys;
    /** A path leads through the objects and arrays within an item. */
    private final Map<List<String>, Integer> columns = new LinkedHashMap<>();

    private final Map<String, Boolean> isRule = new HashMap<>();

    /** What must be known of the keys to tell the items from the rest, and to name their columns. */
    public interface Keys {
        boolean namesProfit(String key);

        /** Whether an array under the key lists other items. */
        boolean namesRule(String key);

        /** Gives each of the paths its column's name. */
        Function<List<String>, String> naming(Collection<List<String>> paths);
    }

    private RecordGrid(Grid grid, Keys keys) {
        this.grid = grid;
        this.keys = keys;
    }

    /** The grid's first row is its header. */
    public static Grid read(Records records, Keys keys) {
        Grid grid = new Grid(records.file(), "", Grid.NO_SEPARATOR);
        grid.setProblemName(records.name());
        if (!records.remarks().isEmpty()) {
            grid.note("Members not used: " + quoteAll(records.remarks()));
        }
        new RecordGrid(grid, keys).fill(records.content());
        return grid;
    }

    private void fill(JsonValue content) {
        Map<List<String>, JsonValue> lists = new LinkedHashMap<>();
        findLists(List.of(), content, lists);
        List<List<String>> likely = lists.entrySet().stream()
                .filter(list -> hasProfits(list.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        List<List<String>> found = likely.isEmpty() ? List.copyOf(lists.keySet()) : likely;
        if (found.size() != 1) {
            throw grid.error(
                    content.line(),
                    found.isEmpty()
                            ? "this object holds no items; write an array with an object for each"
                            : "the items could be in any of "
                                    + quoteAll(found.stream()
                                            .map(path -> String.join(".", path))
                                            .toList()) + "; keep one list");
        }
        addItems(lists.getOrDefault(found.getFirst(), content));
        addMembers(List.of(), content, found.getFirst());
    }

    /** A list is an array of objects, or an object whose keys name the objects in it, each with a profit. */
    private void findLists(List<String> path, JsonValue value, Map<List<String>, JsonValue> lists) {
        if (value instanceof Elements array && array.values().stream().anyMatch(Members.class::isInstance)) {
            lists.put(path, value);
        } else if (value instanceof Members object) {
            if (object.values().values().stream().allMatch(Members.class::isInstance) && hasProfits(object)) {
                lists.put(path, value);
            } else {
                object.values().forEach((key, inner) -> findLists(longer(path, key), inner, lists));
            }
        }
    }

    private boolean hasProfits(JsonValue list) {
        return parts(list).values().stream()
                .flatMap(item -> parts(item).entrySet().stream())
                .filter(member -> member.getValue() instanceof Scalar)
                .map(Map.Entry::getKey)
                .distinct()
                .anyMatch(keys::namesProfit);
    }

    /** The members of an object, or the elements of an array by their numbers from 0. */
    private static Map<String, JsonValue> parts(JsonValue value) {
        if (value instanceof Members object) {
            return object.values();
        }
        Map<String, JsonValue> parts = new LinkedHashMap<>();
        if (value instanceof Elements array) {
            array.values().forEach(element -> parts.put(Integer.toString(parts.size()), element));
        }
        return parts;
    }

    private static List<String> longer(List<String> path, String key) {
        return path.isEmpty()
                ? List.of(key)
                : Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    private void addItems(JsonValue list) {
        Map<String, JsonValue> items = parts(list);
        boolean named = items.values().stream()
                .flatMap(item -> parts(item).keySet().stream())
                .distinct()
                .anyMatch(Vocabulary.NAME::matches);
        List<Row> rows = new ArrayList<>();
        items.forEach((key, item) -> {
            if (!(item instanceof Members)) {
                throw grid.error(item.line(), "record " + (rows.size() + 1) + " is no object, though other items are");
            }
            List<Cell> cells = new ArrayList<>();
            if (list instanceof Members) {
                put(List.of(named ? "key" : "name"), new Cell(item.line(), key, Set.of()), cells);
            }
            parts(item).forEach((member, value) -> addCells(List.of(member), value, cells));
            rows.add(Row.ofRecord(rows.size() + 1L, item.line(), cells));
            grid.add(rows.getLast());
        });
        Function<List<String>, String> naming = keys.naming(columns.keySet());
        Row names = Row.ofRecord(
                0,
                list.line(),
                columns.keySet().stream()
                        .map(path -> new Cell(0, naming.apply(path), Set.of()))
                        .toList());
        if (names.first() < 0) {
            throw grid.error(list.line(), "the items have no members");
        }
        grid.addHeader(names);
    }

    /** An array of texts, or of the items in a rule, is one cell. Any other has a column for each element. */
    private void addCells(List<String> path, JsonValue value, List<Cell> cells) {
        if (value instanceof Scalar scalar) {
            put(path, cell(scalar), cells);
        } else if (value instanceof Elements array && isOneCell(path.getLast(), array)) {
            String list = array.values().stream()
                    .map(element -> ((Scalar) element).text())
                    .collect(Collectors.joining("; "));
            put(path, new Cell(value.line(), list, Set.of()), cells);
        } else {
            parts(value).forEach((key, inner) -> addCells(longer(path, key), inner, cells));
        }
    }

    private boolean isOneCell(String key, Elements array) {
        return array.values().stream().allMatch(Scalar.class::isInstance)
                && (isRule.computeIfAbsent(key, keys::namesRule)
                        || array.values().stream().noneMatch(element -> ((Scalar) element).isNumber()));
    }

    private void put(List<String> path, Cell cell, List<Cell> cells) {
        int column = columns.computeIfAbsent(path, _ -> columns.size());
        while (cells.size() <= column) {
            cells.add(new Cell(cell.line(), "", Set.of()));
        }
        cells.set(column, cell);
    }

    private static Cell cell(Scalar value) {
        return new Cell(value.line(), value.text(), value.isNumber() ? NUMBER : Set.of());
    }

    private void addMembers(List<String> path, JsonValue value, List<String> items) {
        if (path.equals(items)) {
            return;
        }
        if (value instanceof Elements array && array.values().stream().allMatch(Scalar.class::isInstance)) {
            grid.addMember(new Member(
                    path,
                    array.values().stream()
                            .map(element -> cell((Scalar) element))
                            .toList()));
        } else if (value instanceof Scalar scalar) {
            grid.addMember(new Member(path, List.of(cell(scalar))));
        } else if (value instanceof Members object) {
            object.values().forEach((key, inner) -> addMembers(longer(path, key), inner, items));
        } else {
            grid.addMember(new Member(path, List.of(new Cell(value.line(), "a list", Set.of()))));
        }
    }
}
