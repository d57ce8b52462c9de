package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blank profits, percentages, repeated capacities, ids and size limits: the right reading, or its cause. */
class TableDoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name,profit,w / a,1,2 / b,,3 / limit,,5                 # # 1 | 2 <= 5 # 1 row was left out because 'profit' is empty there: 'line 3: b'
            name,profit,w / limit,,5 / z,,1 / a,1,2 / b,,3          # # 1 | 2 <= 5 # 2 rows were left out
            name,profit,w / a,1,2 / Budget tool,,3 / c,2,2 / max,,5 # # 1 2 | 2 2 <= 5 # Budget tool
            ,a,b,c,limit / profit,1,,3 / w,2,3,4,5                  # # 1 3 | 2 4 <= 5 # column 3: b
            name,profit,team / a,1,X / b,,Y / c,2,X                 # --rule count <= 1 # 1 2 | 1 1 <= 1 # line 3: b
            name,profit,w,t / a,1,2,X / b,,3,Y                      # --rule w[t = Y] <= 1 --rule leave b # 1 | 0 <= 1 # left out
            name,profit,w,t / a,1,2,X / b,,3,Y                      # --rule w per t >= 1 # 1 | 2 >= 1 | 0 >= 1 # left out
            name,profit,w,excludes / a,1,2,b / b,,3, / max,,5,      # # 1 | 2 <= 5 # left out
            name,profit,w / a,1,0.5 / b,2,0.25                      # --rule w <= 60% # 1 2 | 0.5 0.25 <= 0.6 # not as a share
            item,value,weight,Max Capacity / a,1,2,6 / b,2,5,6      # # 1 2 | 2 5 <= 6 #
            item,value,cost,staff,total_budget / a,1,2,1,6 / b,2,5,3,6 # # 1 2 | 2 5 <= 6 #
            item,value,weight,Bag capacity / a,1,2,6 / b,2,5,6      # # 1 2 | 2 5 <= 6 # was taken as the capacity
            item,value,cost,Seat capacity / a,1,2,4 / b,2,5,4       # --rule cost <= 6 # 1 2 | 2 5 <= 6 # not obeyed
            id,name,value,w / P1,a,1,2 / P2,P1,2,5 / P3,c,3,1       # --rule take P1 --rule leave p3 --rule w <= 6 # 1 2 3 | 0 1 0 >= 1 | 0 0 1 <= 0 | 2 5 1 <= 6 #
            name,npv,w,requires / a,1,2, / b,2,5, / c,3,1,a|b / max,,9, # # 1 2 3 | 2 5 1 <= 9 | -1 0 1 <= 0 | 0 -1 1 <= 0 # all of these items, not either
            name,npv,w,requires / a|b,1,2, / c,3,1,a|b / max,,9,    # # 1 3 | 2 1 <= 9 | -1 1 <= 0 #
            name,npv,at / a,1,PG / b,2,PG/SG                        # --rule count[at = PG] = 1 # 1 2 | 1 0 >= 1 <= 1 # give it a row for each
            name,npv,w,exclusive group / a,1,2,S / b,2,5,S. / max,,9 # # 1 2 | 2 5 <= 9 # were read as different values
            name,npv,team / a,1,NE / b,2,ＮＥ                       # --rule count per team <= 1 # 1 2 | 1 0 <= 1 | 0 1 <= 1 # were read as different values
            """)
    void isReadWithAtMostOneWarning(String table, @Nullable String flags, String expected, @Nullable String warning) {
        NamedProblem problem = read(table, options(flags));
        assertEquals(expected, numbers(problem));
        assertWarned(warning, problem);
        assertTrue(problem.warnings().size() <= 1, problem.warnings()::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name,profit,w / a,1,2 / ,,3 / limit,,5              # # line 3: column 'profit': the cell is empty
            name,profit,w,must / a,1,2, / b,,3,yes / max,,5,    # # line 3: the profit of 'b' is empty, but 'must' says
            name,profit,w,needs / a,1,2,b / b,,3, / max,,5,     # # line 3: the profit of 'b' is empty, but line 2 requires
            name,profit,w / a,1,2 / b,,3 / max,,5               # --rule take b # the profit of this item is empty
            name,profit,w / a,1,20 / b,2,30                     # --rule w >= 30% # at character 6 of 'w >= 30%': 30% is a percentage
            name,profit,w / a,1,1 / b,2,0                       # --rule 10% <= w <= 2 # 10% is a percentage, but 'w'
            name,profit,w / a,1,20 / b,2,30                     # --rule count <= 50% # but the count is in plain numbers
            name,profit,w / a,1,20 / b,2,30 / min,,30%          # # line 4: 30% is a percentage
            name,profit,w / a,1,20 / b,2,30 / max,,40 / Min items,50% # # but the count is in plain numbers
            item,value,x,y,Max Capacity / a,1,2,3,6 / b,2,5,4,6 # # 'Max Capacity' could limit any of 'x', 'y'
            name,npv,w,qty,exclusive group / a,1,1,2,G / b,1,1,1,G / c,1,1,3,G / max,,5 # # line 4: 'a' and 'c' exclude each other
            """)
    void isRefusedWithItsCause(String table, @Nullable String flags, String cause) {
        assertRefused(cause, () -> read(table, options(flags)));
    }

    @Test
    void aPercentageInAFileOfCapacitiesNeedsPercentages(@TempDir Path temp) throws IOException {
        ReadOptions options = DEFAULTS.withCapacitiesFile(Files.writeString(temp.resolve("limits.csv"), "w,30%\n"));
        assertRefused("--capacities: 30% is a percentage", () -> read("name,profit,w / a,1,20", options));
        assertEquals("1 | 0.2 <= 0.3", numbers(read("name,profit,w / a,1,20%", options)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,N,2 / max,,5",
                "a,1,-N / max,,5",
                "a,1,2 / Max w,,0.N",
                "a,1,2 / max,,<= N",
                "a,1,2 / Budget,N"
            })
    void aNumberThatIsTooLongIsToldTheLimit(String rows) {
        assertRefused(
                "longer than 1000", () -> read("name,profit,w / " + rows.replace("N", "7".repeat(1003)), DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";"})
    void aHeaderMustBeAmongTheFirstHundredRows(String separator) {
        String table = "name,profit,w / a,1,2 / max,,5".replace(",", separator);
        assertEquals("1 | 2 <= 5", numbers(read("Note / ".repeat(99) + table, DEFAULTS)));
        assertRefused(
                "line 101: this row looks like the header, but that must be among the first 100",
                () -> read("Note / ".repeat(100) + table, DEFAULTS));
    }
}
