package dev.haversack.cli.report;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How a selection meets each rule: in figures, or in words where the rule ties two items together. */
final class RuleTable {
    private RuleTable() {}

    static void write(Html html, NamedSelection selection) {
        Knapsack knapsack = selection.problem().knapsack();
        Map<Integer, List<String>> chosenInPair = pairs(selection);
        html.raw("<section>")
                .element(
                        "h2",
                        knapsack.isPlain() && chosenInPair.isEmpty() ? "Use of each capacity" : "How each rule is met");
        html.openTable("capacities", List.of("constraint", "used", "limit", "spare", "share", ""));
        List<Usage> usages = selection.usages();
        for (int rule = 0; rule < usages.size(); rule++) {
            if (!chosenInPair.containsKey(rule)) {
                figures(html, usages.get(rule));
            }
        }
        html.closeTable();
        chosenInPair.forEach((rule, chosen) -> html.raw("<p class='pair'>")
                .element("b", usages.get(rule).name())
                .element("span", ": " + inWords(chosen))
                .raw("</p>\n"));
        html.raw("</section>");
    }

    private static void figures(Html html, Usage usage) {
        html.raw("<tr>").cells(usage.cells(Text::grouped)).raw("<td>");
        if (!usage.share().isEmpty()) {
            html.raw("<div class='bar' style='--used:" + usage.share() + "'></div>");
        }
        html.raw("</td></tr>\n");
    }

    /** For each prerequisite and exclusion, the chosen items that it is about. */
    private static Map<Integer, List<String>> pairs(NamedSelection selection) {
        Knapsack knapsack = selection.problem().knapsack();
        Map<Integer, List<String>> pairs = new TreeMap<>();
        for (int rule = 0; rule < NamedSelection.ownConstraints(selection.problem()); rule++) {
            if (knapsack.isLink(rule)) {
                pairs.put(rule, new ArrayList<>());
            }
        }
        for (int item : selection.chosen()) {
            for (int rule : knapsack.constraintsOf(item)) {
                List<String> chosen = pairs.get(rule);
                if (chosen != null) {
                    chosen.add(selection.itemName(item));
                }
            }
        }
        return pairs;
    }

    private static String inWords(List<String> chosen) {
        return switch (chosen.size()) {
            case 0 -> "neither is chosen.";
            case 1 -> "only " + chosen.getFirst() + " is chosen.";
            default -> "both are chosen.";
        };
    }
}
