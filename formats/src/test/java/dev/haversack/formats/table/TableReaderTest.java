package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertNoted;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String NO_CAPACITIES = "name,npv,budget,Staff Hours / a,10,2,7 / b,6,4,8";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Weights,Profits,Capacity / 2,10,5 / 4,6,",
                "Weights,Profits,Capacity / 2,10,5 / 4,6,5",
                "id,year,cost,value,budget / 1,2026,2,10,5 / 2,2027,4,6",
                "item,value,volume,age,max_volume / a,10,2,1,5 / b,6,4,1,",
                "item,value,capacity / a,10,2 / b,6,4 / limit,,5",
                "item,value,w,rank / capacity,,5,- / a,10,2,1 / Budget,6,4,2",
                "w,profit / 2,10 / 4,6 / 5,capacity",
                "profit,2026 / 10,2 / 6,4 / capacity,5"
            })
    void capacitiesAreFoundInTheTable(String text) {
        assertEquals("10 6 | 2 4 <= 5", numbers(read(text, DEFAULTS)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "resource,capacity\nbudget,5\nstaff_hours,9.5",
                "staff hours;9,5\nBUDGET;5",
                "Limits\n\nbudget,staff hours\n5,9.5",
                "resource,unit,limit\nbudget,USD,5\nstaff hours,h,9.5"
            })
    void capacitiesAreReadFromASecondFile(String text, @TempDir Path temp) throws IOException {
        ReadOptions options = DEFAULTS.withCapacitiesFile(Files.writeString(temp.resolve("limits.csv"), text));
        assertEquals("10 6 | 2 4 <= 5 | 7 8 <= 9.5", numbers(read(NO_CAPACITIES, options)));
    }

    @Test
    void aCapacityForAnUnknownColumnIsRefused(@TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("limits.csv"), "budget,5\nhuors,9");
        assertRefused("limits.csv, line 2", () -> read(NO_CAPACITIES, DEFAULTS.withCapacitiesFile(file)));
        assertRefused("no column 'huors'", () -> read(NO_CAPACITIES, DEFAULTS.withCapacity("huors", BigDecimal.ONE)));
    }

    @Test
    void optionsOverrideTheTable() {
        ReadOptions options = DEFAULTS.withProfitColumn("staff hours").withCapacity("Budget", BigDecimal.TWO);
        NamedProblem problem = read(NO_CAPACITIES + " / limit,,5,", options);
        assertEquals("7 8 | 2 4 <= 2", numbers(problem));
        assertNoted("replace the table's own for 'budget'", problem);
    }

    @Test
    void theNotesSayWhatWasAndWasNotUsed() {
        NamedProblem problem = read("Plan / name,value,w,qty,requires / a,1,2,3, / b,1,2,1,a / limit,,5", DEFAULTS);
        assertNoted("names 'name'; profit 'value'; constraints 'w'", problem);
        assertNoted("not used (no capacity): 'qty', 'requires'", problem);
        assertNoted("does not obey 'qty', 'requires'", problem);
        assertNoted("line 1: Plan", problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,profit,w / a,1,2                                  | --capacity NAME=VALUE
            name,score,w / a,1,2                                   | --profit COLUMN
            name,profit,value,w / a,1,2,3                          | any of the columns 'profit', 'value'
            a,1,2 / b,3,4                                          | needs a header row
            item,a,b / profit,1,2 / w,3,4                          | transpose
            profit,u,v,capacity / 1,2,3,4                          | could limit any of 'u', 'v'
            profit,w,capacity / 1,2,3 / 1,2,4                      | has several values
            name,profit,w / a,1,200,3 / limit,,5                   | line 2: this row has more cells
            name,profit,w, / a,1,200,3, / limit,,5,                | line 2: this row has more cells
            name,profit,w / a,1 / limit,,5                         | line 2: column 'w': the cell is empty
            name,profit,w / a,,1 / limit,,5                        | line 2: column 'profit': the cell is empty
            name,profit,w / a,1,2 / limit,,-5                      | line 3: the capacity of 'w' is negative
            name,profit,w / a,1,2 / limit,,lots                    | line 3: column 'w': 'lots' is not a number
            name,profit,w / a,1,2 / limit,5                        | line 3: the row 'limit' has a profit
            name,profit,w / limit,,5 / a,1,2 / limit,,6            | line 4: a second row of capacities
            name,profit,w / a,1,2 / Total,7,2 / limit,,6           | line 3: the row 'Total' is not the sum
            name;profit;w / a;1.5;2,5 / limit;;6                   | mixes decimal marks
            name,profit,w / a,1.200 €,2 / limit,,6                 | --decimal-mark
            name,profit,w / a,$1,2 / b,€1,2 / limit,,6             | line 3: column 'profit': it mixes $ and €
            name,profit,w / a,1e999999,2 / limit,,6                | out of range
            profit,w,note / limit,6, / 1,2,"open / 3,4,x           | quote
            """)
    void doubtIsRefusedWithItsCause(String text, String expected) {
        assertRefused(expected, () -> read(text, DEFAULTS));
    }

    @Test
    void thePublicSamplesAreRead() {
        Path samples = Path.of(System.getProperty("haversack.data", "absent"), "formats");
        assumeTrue(Files.isDirectory(samples), "the public data is absent");
        ReadOptions limits = DEFAULTS.withCapacitiesFile(samples.resolve("knapsack_capacidades.csv"));
        NamedProblem projects =
                Formats.read(samples.resolve("knapsack_proyectos.csv"), limits).getFirst();
        assertEquals(List.of("presupuesto", "horas", "gpu"), projects.constraintNames());
        assertEquals("P10", projects.itemNames().getLast());
        NamedProblem single =
                Formats.read(samples.resolve("capacity_column.csv"), DEFAULTS).getFirst();
        assertEquals(BigDecimal.valueOf(19), single.knapsack().capacity(0));
        assertRefused("--capacity", () -> Formats.read(samples.resolve("projects_example.csv"), DEFAULTS));
    }
}
