package dev.haversack.cli.report;

import dev.haversack.Knapsack;
import dev.haversack.cli.result.NamedSelection;
import dev.haversack.cli.result.Text;
import dev.haversack.cli.result.Usage;
import java.util.ArrayList;
import java.util.HashMap;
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

    /** For each rule that is named as a prerequisite or an exclusion, the chosen items that it is about. */
    private static Map<Integer, List<String>> pairs(NamedSelection selection) {
        Knapsack knapsack = selection.problem().knapsack();
        Map<Integer, List<String>> pairs = new TreeMap<>();
        Map<Integer, List<Integer>> members = new HashMap<>();
        for (int item = 0; item < knapsack.items(); item++) {
            for (int rule : knapsack.constraintsOf(item)) {
                String name = selection.constraintName(rule);
                if (name.contains(" requires ") || name.contains(" excludes ")) {
                    members.computeIfAbsent(rule, _ -> new ArrayList<>()).add(item);
                }
            }
        }
        members.forEach((rule, items) -> {
            if (items.size() == 2) {
                pairs.put(
                        rule,
                        items.stream()
                                .filter(item -> selection.quantity(item) != 0)
                                .map(selection::itemName)
                                .toList());
            }
        });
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
