package dev.haversack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A record's own options go before the flags, and hold for it alone. */
class RecordOptionsTest {
    private static final String SMALL =
            "{\"profits\":[3,4,5],\"weights\":[0.1,0.2,0.30000000000000004],\"capacities\":[0.3]}";
    private static final String HARD =
            Run.of("generate", "-n", 250, "-m", 30, "--to", "jsonl").out().strip();

    private static String with(String record, String options) {
        return "{\"options\":{" + options + "}," + record.substring(1) + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "time_limit":0.01;                                time_limit
            "time_limit":"10ms";                              time_limit
            "time_limit":"none","work_limit":5,"threads":3;   work_limit
            "gap":"20%","seed":7;                             gap
            "target":1,"start":null;                          target
            """)
    void aStopRuleIsObeyed(String options, String reason) {
        Run.withInput(with(HARD, options), "batch", "-", "--time-limit", "1h").prints(0, "\"stop_reason\":\"" + reason);
    }

    @Test
    void theNextRecordHasTheFlagsAgain() {
        List<String> answers = Run.withInput(with(SMALL, "\"solutions\":2,\"min_difference\":3") + SMALL, "batch", "-")
                .prints(0)
                .out()
                .lines()
                .toList();

        assertEquals(
                1, answers.stream().filter(answer -> !answer.contains("rank")).count(), answers::toString);
        assertTrue(answers.getFirst().contains("\"rank\":1"), answers::toString);
    }

    @Test
    void aToleranceAndAStartAreObeyedUnderOtherFlags() {
        String tight = "{\"profits\":[9,1],\"weights\":[0.30000000000000004,0.1],\"capacities\":[0.3]}";
        Run.withInput(with(tight, "\"tolerance\":1e-9"), "batch", "-", "--rule", "count <= 1")
                .prints(0, "\"profit\":9");

        String found = Run.withInput(with(HARD, "\"work_limit\":200"), "batch", "-")
                .out()
                .strip();
        String profit = found.replaceFirst(".*(\"profit\":\\d+,).*", "$1");
        Run.withInput(with(HARD, "\"time_limit\":0,\"start\":" + found), "batch", "-")
                .prints(0, profit);
    }

    @Test
    void itemsAsObjectsTakeThemToo() {
        String holder = "{\"capacity\":9,\"items\":[{\"value\":10,\"weight\":5},{\"value\":7,\"weight\":4}]}";

        Run.withInput(with(holder, "\"solutions\":3"), "batch", "-").prints(0, "\"rank\":3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "time_limit":-1;    options.time_limit
            "seed":1.5;         options.seed
            "gap":[1];          options.gap
            "threads":0;        thread count
            "start":[7];        options.start
            """)
    void aBadOneSpoilsOnlyItsRecord(String options, String place) {
        Run.withInput(with(SMALL, options) + SMALL, "batch", "-")
                .prints(2, "\"status\":\"error\"", place, "\"profit\":7");
    }

    @Test
    void anUnknownOneGetsAWarning() {
        Run.withInput(with(SMALL, "\"timelimit\":1"), "batch", "-").prints(0, "'timelimit' is not known");
    }
}
