package dev.haversack.cli;

import static dev.haversack.cli.Run.BUDGET;
import static dev.haversack.cli.Run.COVER;
import static dev.haversack.cli.Run.TEN_ITEMS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingFlagsTest {
    private static final String NAMED =
            "{\"profits\":[3,4],\"weights\":[1,2],\"capacities\":[1],\"constraint_names\":[\"Cash\"]}\n";
    private static final String MODEL = "Min\n 3 a + 4 b\nst\n need: a + 2 b + 1 >= 1\nBin\n a b\nEnd\n";

    @ParameterizedTest
    @CsvSource({"--profit, NPV", "--sheet, Plan", "--decimal-mark, .", "--capacities, limits.csv"})
    void aFlagThatNoFileCanUseIsRefused(String flag, String value) {
        Run.of("solve", TEN_ITEMS, flag, value).refuses(flag + " is only for", TEN_ITEMS);
        Run.of("convert", COVER, flag, value).refuses(flag, "read as lp");
        Run.withInput(NAMED, "batch", "-", flag, value).refuses(flag, "jsonl");
        Run.of("batch", TEN_ITEMS, COVER, flag, value).refuses(flag, "none of the files");
    }

    @Test
    void aFlagThatSomeFilesCanUseIsAWarningForTheOthers() {
        Run.of("solve", BUDGET, "--sheet", "Plan").refuses("--sheet", "csv");
        Run run =
                Run.of("solve", BUDGET, COVER, "--decimal-mark", ".", "--json").prints(0);
        assertFalse(run.out().lines().toList().getFirst().contains("warnings"));
        assertTrue(run.out().lines().toList().getLast().contains("\"warnings\":[\"--decimal-mark is only for"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {"profits":[3,4],"weights":[1,2],"capacities":[1],"constraint_names":["Cash"]}; cash=2;  4
            {"profits":[3,4],"weights":[[1,2],[0,0]],"capacities":[1,0],"constraint_names":["1","0"]}; 1=3; 7
            2 1 3/3 4/1 2/1;                                          0=2.5;   4
            2 1/3 1/4 2;                                              0=3;     7
            name,profit,cost/a,3,1/b,4,2/capacity,,1;                 0=2;     4
            name,profit,cost,0/a,3,1,1/b,4,2,5/capacity,,9,;          0=2;     3
            Min/ 3 a + 4 b/st/ need: a + 2 b + 1 >= 1/Bin/ a b/End;   need=3;  4
            Max/ 3 a + 4 b/st/ 0 <= a + 2 b <= 1/Bin/ a b/End;        0=2;     4
            Max/ 3 a + 4 b/st/ r: a + 2 b - s = 0/Bounds/ s <= 1/Bin/ a b/End; r=3; 7
            """)
    void aCapacityReplacesTheFilesOwnInEveryFormat(String text, String capacity, int profit) {
        Run.withInput(text.replace('/', '\n'), "solve", "-", "--json", "--capacity", capacity)
                .prints(0, "\"profit\":" + profit + ",");
    }

    @Test
    void aConvertedModelTakesItsCapacityInTheModelsTerms() {
        String json = Run.withInput(MODEL, "convert", "-", "--to", "json", "--capacity", "need=4")
                .out();
        Run.withInput(json, "solve", "-", "--json").prints(0, "\"profit\":7,");
        Run.withInput(json, "solve", "-", "--json", "--capacity", "need=2").prints(0, "\"profit\":3,");
        Run.withInput(json, "solve", "-", "--capacity", "need=5").prints(3, "infeasible");
    }

    @Test
    void aCapacityThatFitsNoConstraintIsRefused() {
        Run.withInput(NAMED, "solve", "-", "--capacity", "Staff=1").refuses("no constraint 'Staff'", "'Cash'");
        Run.withInput(NAMED, "solve", "-", "--capacity", "Cash=-1").refuses("at least 0");
        Run.withInput(NAMED, "solve", "-", "--capacity", "Cash=1", "--capacity", "0=2")
                .refuses("twice");
        Run.withInput(MODEL, "solve", "-", "--capacity", "1=1").refuses("no constraint '1'");
        Run.of("solve", BUDGET, "--capacity", "3=1").refuses("no constraint '3'", "from 0 to 2");
        Run.withInput(NAMED.replace("Cash", "Staff") + NAMED, "batch", "-", "--capacity", "Cash=3")
                .prints(2, "\"status\":\"error\"", "\"profit\":7,");
    }

    @Test
    void convertSaysWhatAFormatLoses() {
        assertTrue(Run.of("convert", TEN_ITEMS, "--to", "mps").err().contains("write LP"));
        assertTrue(Run.of("convert", COVER, "--to", "orlib").err().contains("only the model's knapsack form"));
        assertEquals("", Run.of("convert", COVER, "--to", "csv").err());
        assertFalse(Run.of("convert", COVER, "--to", "mps").err().contains("warning"));
        assertEquals("", Run.of("convert", TEN_ITEMS, "--to", "lp").err());
    }
}
