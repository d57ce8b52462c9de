package dev.haversack.cli.report;

import dev.haversack.Solution;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Result;
import dev.haversack.cli.result.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Several solutions side by side, with the items on which they differ first. */
final class AlternativesTable {
    private static final int MOST_SIDE_BY_SIDE = 20;

    private AlternativesTable() {}

    static void write(Html html, Result result) {
        List<Solution> shown =
                result.solutions().subList(0, Math.min(result.solutions().size(), MOST_SIDE_BY_SIDE));
        NamedSelection best = result.selection(result.best());
        html.raw("<section>").element("h2", "Solutions: " + result.tally());
        html.element(
                "p", "The other sections are about the first. Items on which they differ are marked, and come first.");
        List<String> headers = new ArrayList<>(List.of("rank"));
        IntStream.rangeClosed(1, shown.size()).forEach(rank -> headers.add(Integer.toString(rank)));
        html.openTable("alternatives", headers);
        row(html, "total", best.valueLabel(), shown, solution -> Text.grouped(solution.profit()));
        row(html, "", "status", shown, Result::status);
        int[] items = shown.stream()
                .flatMapToInt(
                        solution -> IntStream.of(result.selection(solution).chosen()))
                .distinct()
                .sorted()
                .toArray();
        for (boolean differing : new boolean[] {true, false}) {
            for (int item : items) {
                if (differing == shown.stream().anyMatch(solution -> solution.quantity(item) != best.quantity(item))) {
                    row(
                            html,
                            differing ? "differs" : "",
                            best.itemName(item),
                            shown,
                            solution -> mark(solution.quantity(item), result));
                }
            }
        }
        html.closeTable();
        list(html, result, best.valueLabel());
        html.raw("</section>");
    }

    private static void row(
            Html html, String style, String label, List<Solution> shown, Function<Solution, String> cell) {
        html.raw("<tr class='" + style + "'>")
                .element("td", label)
                .cells(shown.stream().map(cell).toList())
                .raw("</tr>\n");
    }

    private static String mark(long quantity, Result result) {
        if (quantity == 0) {
            return "";
        }
        return result.problem().knapsack().hasQuantities() ? Text.grouped(BigDecimal.valueOf(quantity)) : "✓";
    }

    private static void list(Html html, Result result, String valueLabel) {
        html.raw("<details>").element("summary", "All of them as a list");
        html.openTable("ranking", List.of("rank", valueLabel, "bound", "status", "items"));
        int rank = 1;
        for (Solution solution : result.solutions()) {
            html.raw("<tr>")
                    .cells(List.of(
                            Integer.toString(rank++),
                            Text.grouped(solution.profit()),
                            Text.grouped(solution.bound()),
                            Result.status(solution),
                            String.join(", ", result.selection(solution).labels())));
            html.raw("</tr>\n");
        }
        html.closeTable().raw("</details>");
    }
}
