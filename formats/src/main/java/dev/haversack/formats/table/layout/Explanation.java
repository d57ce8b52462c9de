package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;
import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.table.grid.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints a layout: notes on what was used, and a warning for every doubt. */
public final class Explanation {
    private static final int MAX_WARNINGS = 30;

    private Explanation() {}

    public static List<String> notes(Layout layout) {
        Header header = layout.header();
        List<String> notes = new ArrayList<>(List.of(columnsUsed(layout)));
        List<Integer> unused = layout.columns(ColumnRole.UNUSED);
        if (!unused.isEmpty()) {
            notes.add("Columns not used (no capacity): " + header.listed(unused) + ".");
        }
        List<Integer> ignored = layout.columns(ColumnRole.IGNORED);
        if (!ignored.isEmpty()) {
            notes.add("Columns ignored: " + header.listed(ignored) + ".");
        }
        List<Row> rows = layout.rows().entrySet().stream()
                .filter(row -> row.getValue().role().isUnused())
                .map(Map.Entry::getKey)
                .toList();
        if (!rows.isEmpty()) {
            notes.add("Rows not used: " + listed(rows) + ".");
        }
        notes.addAll(layout.grid().notes());
        notes.addAll(layout.notes());
        return notes;
    }

    private static String columnsUsed(Layout layout) {
        Map<String, List<Integer>> uses = new LinkedHashMap<>();
        Objective objective = layout.objective();
        uses.put(ColumnRole.NAMES.noun, layout.columns(ColumnRole.NAMES));
        uses.put(
                objective.minimises() ? "minimised" : ColumnRole.OBJECTIVE.noun,
                objective.sum().map(Goal::named).orElse(List.of(objective.column())));
        uses.put(ColumnRole.WEIGHTS.noun, layout.constraints());
        ColumnRole.ITEM_RULES.forEach(role -> uses.put(role.noun, layout.columns(role)));
        uses.put(ColumnRole.IN_RULES.noun, layout.inRules());
        return uses.entrySet().stream()
                .filter(use -> !use.getValue().isEmpty())
                .map(use -> use.getKey() + " " + layout.header().listed(use.getValue()))
                .collect(Collectors.joining("; ", "Columns used: ", "."));
    }

    /** Those about rows come last, as they may be many. The others are those of the numbers and of the given rules. */
    public static List<String> warnings(Layout layout, List<String> others) {
        Set<String> all = new LinkedHashSet<>(layout.grid().warnings());
        layout.notation().doubt().ifPresent(all::add);
        leftOut(layout).ifPresent(all::add);
        layout.limits().forEach(limits -> all.addAll(limits.certainty().doubts()));
        all.addAll(layout.certainty().doubts());
        layout.columns()
                .values()
                .forEach(column -> all.addAll(column.certainty().doubts()));
        all.addAll(others);
        layout.rows().values().forEach(row -> all.addAll(row.certainty().doubts()));
        List<String> shown = new ArrayList<>(all.stream().limit(MAX_WARNINGS).toList());
        if (all.size() > MAX_WARNINGS) {
            shown.add("There are " + (all.size() - MAX_WARNINGS) + " more warnings about this table.");
        }
        return shown;
    }

    private static Optional<String> leftOut(Layout layout) {
        List<Row> rows = layout.rows(RowRole.NO_PROFIT);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((rows.size() == 1 ? "1 row was" : rows.size() + " rows were") + " left out because "
                + quote(layout.header().name(layout.objective().column())) + " is empty there: " + listed(rows)
                + ". To keep an item, write its number, or 0; if a row holds limits, label it 'max' or 'min'.");
    }

    private static String listed(List<Row> rows) {
        return quoteAll(rows.stream().map(Row::described).toList());
    }
}
