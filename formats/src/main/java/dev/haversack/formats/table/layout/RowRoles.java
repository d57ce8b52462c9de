package dev.haversack.formats.table.layout;

import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Notation;
import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.table.layout.Decision.Reason;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers what each row is. {@link #decide(Row, boolean)} holds the order in which the evidence counts. */
final class RowRoles {
    private static final Decision<RowRole> ITEM = Decision.sure(RowRole.ITEM, Reason.CELLS);

    private final Body body;
    private final StatedLimits stated;
    private final MainColumns main;
    private final Set<Row> signs;
    private final Set<Row> others;
    private final Map<Row, Decision<RowRole>> totals;
    private final IncompleteRows incomplete;

    private RowRoles(
            Body body,
            StatedLimits stated,
            MainColumns main,
            Map<Row, Decision<RowRole>> totals,
            IncompleteRows incomplete) {
        this.body = body;
        this.stated = stated;
        this.main = main;
        this.totals = totals;
        this.incomplete = incomplete;
        signs = new HashSet<>(body.signRows());
        others = new HashSet<>(body.rows());
    }

    static Map<Row, Decision<RowRole>> decide(Body body, StatedLimits stated, MainColumns main, Notation notation) {
        List<Row> candidates = stated.otherRows();
        Map<Row, Decision<RowRole>> totals =
                TotalRows.find(body, ProfitRows.of(body, candidates, notation, main.names(), main.numbers()));
        List<Row> complete = candidates.stream()
                .filter(row -> totals.getOrDefault(row, ITEM).role() == RowRole.ITEM
                        && IncompleteRows.isComplete(row, body, main))
                .toList();
        return new RowRoles(body, stated, main, totals, new IncompleteRows(body, notation, main, complete)).decideAll();
    }

    private Map<Row, Decision<RowRole>> decideAll() {
        Grid grid = body.header().grid();
        Map<Row, Decision<RowRole>> decisions = new LinkedHashMap<>();
        for (Row title : grid.titles()) {
            decisions.put(
                    title,
                    withText(title, Decision.sure(stated.isIn(title) ? RowRole.LIMITS : RowRole.NOTE, Reason.WORDS)));
        }
        boolean beforeItems = true;
        for (Row row : grid.rows()) {
            Decision<RowRole> decision = decide(row, beforeItems);
            beforeItems &= decision.role() != RowRole.ITEM;
            decisions.put(row, withText(row, decision));
        }
        return Collections.unmodifiableMap(decisions);
    }

    private Decision<RowRole> decide(Row row, boolean beforeItems) {
        Row header = body.header().row();
        if (row.equals(header)) {
            return Decision.sure(RowRole.HEADER, Reason.WORDS);
        }
        if (signs.contains(row)) {
            return new Decision<>(RowRole.SIGNS, Reason.CELLS, LimitSigns.ofRow(row, body.header(), stated, main));
        }
        if (stated.isIn(row)) {
            return Decision.sure(RowRole.LIMITS, Reason.WORDS);
        }
        if (row.position() < header.position()) {
            return new Decision<>(RowRole.NOTE, Reason.POSITION, UnusedText.aboveHeader(row, body));
        }
        if (!others.contains(row)) {
            return Decision.sure(RowRole.COMMENT, Reason.WORDS);
        }
        Decision<RowRole> itemOrTotal = totals.getOrDefault(row, ITEM);
        if (itemOrTotal.role() == RowRole.TOTAL) {
            return itemOrTotal;
        }
        if (beforeItems && incomplete.isUnits(row)) {
            return Decision.sure(RowRole.UNITS, Reason.POSITION);
        }
        return incomplete
                .decide(row)
                .map(decision -> decision.with(itemOrTotal.certainty()))
                .orElse(itemOrTotal);
    }

    /** A row that is not used may still state a rule in words. */
    private static Decision<RowRole> withText(Row row, Decision<RowRole> decision) {
        return decision.role().isUnused() ? decision.with(UnusedText.inRow(row)) : decision;
    }
}
