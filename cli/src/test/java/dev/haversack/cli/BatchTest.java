package dev.haversack.cli;

import static dev.haversack.cli.Run.TEN_ITEMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest {
    static String record(String name) {
        return "{\"name\":\"" + name + "\",\"profits\":[3,4],\"weights\":[[1,2]],\"capacities\":[2]}\n";
    }

    @Test
    void answersComeInInputOrder() {
        String problems = Run.of("generate", "-n", 12, "-m", 2, "--count", 400, "--to", "jsonl")
                .out();
        List<String> answers = Run.withInput(problems, "batch", "-", "--threads", 3)
                .prints(0)
                .out()
                .lines()
                .toList();
        assertEquals(400, answers.size());
        for (int k = 0; k < answers.size(); k++) {
            assertTrue(answers.get(k).contains("-seed-" + k + "\""), answers.get(k));
        }
    }

    @Test
    void aBadRecordGetsAnErrorAndTheRestGoOn() {
        Run run = Run.withInput("not json\n" + record("a") + "{\"name\":\"b\"}\n" + record("c"), "batch", "-");
        List<Boolean> errors =
                run.out().lines().map(line -> line.contains("\"error\"")).toList();
        assertEquals(List.of(true, false, true, false), errors);
        run.prints(2, "\"name\":\"b\"", "line 3", "\"profit\":4");
    }

    @Test
    void aMissingFileGetsAnErrorAndTheRestGoOn() {
        Run run = Run.of("batch", "absent.txt", TEN_ITEMS).prints(2, "profit 354");
        assertTrue(run.err().contains("absent.txt"), run.err());
    }

    @Test
    void anEmptyPipeIsAnEmptyBatch() {
        assertEquals("", Run.of("batch", "-").prints(0).out());
    }
}
