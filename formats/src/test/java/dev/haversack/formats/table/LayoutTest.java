package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.options;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.layout.Decision;
import dev.haversack.formats.table.layout.Explanation;
import dev.haversack.formats.table.layout.HeaderFinder;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.LayoutFinder;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout has a decision for every row and column, and its doubts are the warnings. */
class LayoutTest {
    private static final String TABLE = """
            Plan
            Project,Cost,NPV,Staff,Parent,Region,Owner,Max share
            ,$k,$k
            Kiln,200,610,9,,N,Al,1
            Dock,150,540,7,Kiln,S,Bo,0.5
            # checked
            Lab,130,480,4,,S,Cy,1
            Total,480,1630,20
            Engineers available,15""";

    private static Layout layout() {
        ReadOptions options = options("--ignore Owner --rule count per Region <= 1");
        Grid grid = Grid.of(
                "plan", TABLE.lines().map(line -> List.of(line.split(",", -1))).toList());
        return LayoutFinder.find(HeaderFinder.find(grid, Optional.empty()), options, GivenRules.of(options));
    }

    @Test
    void everyRowAndColumnHasARoleAReasonAndACertainty() {
        Layout layout = layout();
        assertEquals(
                "NOTE POSITION, HEADER WORDS, UNITS POSITION, ITEM CELLS, ITEM CELLS, COMMENT WORDS, ITEM CELLS, TOTAL ARITHMETIC, LIMITS WORDS",
                shown(layout.rows().values()));
        assertEquals(
                "NAMES WORDS, WEIGHTS WORDS?, OBJECTIVE WORDS, UNUSED WORDS, REQUIRES WORDS?, IN_RULES OPTION, IGNORED OPTION, UNUSED WORDS?",
                shown(layout.columns().values()));
    }

    @Test
    void theWarningsAreTheDoubts() {
        Layout layout = layout();
        Set<String> doubts = Stream.concat(layout.rows().values().stream(), layout.columns().values().stream())
                .flatMap(decision -> decision.certainty().doubts().stream())
                .collect(Collectors.toSet());
        assertEquals(3, doubts.size());
        assertEquals(doubts, Set.copyOf(Explanation.warnings(layout, List.of())));
    }

    private static <R> String shown(Collection<Decision<R>> decisions) {
        return decisions.stream()
                .map(decision -> decision.role() + " " + decision.reason()
                        + (decision.certainty().isSure() ? "" : "?"))
                .collect(Collectors.joining(", "));
    }
}
