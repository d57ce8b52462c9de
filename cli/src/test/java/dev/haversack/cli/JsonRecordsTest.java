package dev.haversack.cli;

import org.junit.jupiter.api.Test;

/** JSON with one object an item takes the flags that are for tables. */
class JsonRecordsTest {
    private static final String ITEMS = """
            {"title": "Park", "votes": 9, "price": 4, "key project": false}
            {"title": "Pool", "votes": 7, "price": 3, "key project": true}
            {"title": "Path", "votes": 3, "price": 2, "key project": false}
            """;

    @Test
    void linesOfItemsAreOneProblem() {
        Run.withInput(ITEMS, "solve", "-", "--json", "--profit=votes", "--must=key project", "--capacity=price=6")
                .prints(0, "\"profit\":10,", "[\"Pool\",\"Path\"]");
    }

    @Test
    void aBatchTakesProblemsThatHoldTheirItems() {
        String problem =
                "{\"budget\": 6, \"items\": [" + String.join(",", ITEMS.lines().toList()) + "]}\n";
        Run.withInput(problem + problem.replace("6", "7"), "batch", "-", "--profit=votes")
                .prints(0, "\"profit\":12,", "\"profit\":16,");
    }
}
