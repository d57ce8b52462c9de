package dev.haversack.formats.table.grid;

import java.util.List;

/**
 * What a JSON object holds beside its records, such as {@code "capacities": {"weight": 70}}.
 *
 * @param path the keys that lead to it
 * @param values one, or those of an array
 */
public record Member(List<String> path, List<Cell> values) {
    public String name() {
        return String.join(".", path);
    }
}
