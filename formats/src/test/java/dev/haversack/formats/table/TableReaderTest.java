package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertNoted;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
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
    void aCapacityMayNameItsConstraintByNumber() {
        String text = NO_CAPACITIES + " / limit,,5,9";
        assertEquals("10 6 | 2 4 <= 5 | 7 8 <= 1", numbers(read(text, DEFAULTS.withCapacity("1", BigDecimal.ONE))));
        assertRefused("no constraint '2'", () -> read(text, DEFAULTS.withCapacity("2", BigDecimal.ONE)));
        String numbered = "name,npv,1,2 / a,10,2,7 / limit,,5,9";
        assertEquals("10 | 2 <= 1 | 7 <= 9", numbers(read(numbered, DEFAULTS.withCapacity("1", BigDecimal.ONE))));
    }

    @Test
    void endlessLimitsOnOneColumnAreRefused() {
        assertRefused("over 100 limits", () -> read("name,npv,w / a,1,2" + " / limit,,5".repeat(101), DEFAULTS));
    }

    @Test
    void aLimitedTotalIsQueriedIfItIncludesTheProfits() {
        String text = ",a,b,limit / value,9,4 / parts,5,6,9 / ";
        assertWarned("'Total' was obeyed", read(text + "Total,14,10,9", DEFAULTS));
        assertWarned(null, read(text + "labour,1,1,2 / Total,6,7,9", DEFAULTS));
    }

    @Test
    void aPlainCapacityForPercentagesIsQueried() {
        String text = "name,npv,share / a,10,60% / b,6,70%";
        assertWarned("For 100%, give 1", read(text, DEFAULTS.withCapacity("share", BigDecimal.valueOf(100))));
        assertWarned(null, read(text, DEFAULTS.withCapacity("share", BigDecimal.ONE)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "budget,<= 5\nstaff hours,>= 9",
                "budget,<=,5\nstaff hours,>=,9",
                "resource,min,max\nbudget,,5\nstaff hours,9,",
                "limit,budget,staff hours\nmin,,9\nmax,5,"
            })
    void aSecondFileMayHoldLowerLimits(String text, @TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("limits.csv"), text);
        NamedProblem problem = read(NO_CAPACITIES, DEFAULTS.withCapacitiesFile(file));
        assertEquals("10 6 | 2 4 <= 5 | 7 8 >= 9", numbers(problem));
        assertWarned(null, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bid,fee,w / 101,1,2 / 205,3,4 / limit,,5                | 101 205
            ,points,w / 7,1,2 / 9,3,4 / limit,,5                    | 7 9
            Store,area,Score,w / 7,east,1,2 / 9,east,3,4 / max,,,5  | 7 9
            Rank,site,Score,w / 1,Mill,1,2 / 2,Dam,3,4 / max,,,5    | Mill Dam
            volume,value,w / 7,1,2 / 9,3,4 / limit,,5               | ''
            Site,value,w,Capacity / 1,1,2,5 / 2,3,4,                | 1 2
            """)
    void aFirstColumnOfNumbersMayNameTheItems(String text, String names) {
        NamedProblem problem = read(text, DEFAULTS);
        assertEquals("1 3 | 2 4 <= 5", numbers(problem));
        assertEquals(names, String.join(" ", problem.itemNames()));
        assertWarned(null, problem);
    }

    @Test
    void theNotesSayWhatWasAndWasNotUsed() {
        NamedProblem problem =
                read("Plan / name,value,w,qty,requires,site / a,1,2,3, / b,1,2,1,a / limit,,5", DEFAULTS);
        assertNoted(
                "names 'name'; profit 'value'; constraints 'w'; quantities 'qty'; prerequisites 'requires'", problem);
        assertNoted("not used (no capacity): 'site'", problem);
        assertNoted("line 1: Plan", problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,profit,w / a,1,2                                  | --capacity NAME=VALUE
            name,merit,w / a,1,2                                   | --profit COLUMN
            name,profit,value,w / a,1,2,3                          | any of the columns 'profit', 'value'
            a,1,2 / b,3,4                                          | needs a header row
            profit,u,v,capacity / 1,2,3,4                          | could limit any of 'u', 'v'
            profit,w,capacity / 1,2,3 / 1,2,4                      | has several values
            name,profit,w / a,1,200,3 / limit,,5                   | line 2: this row has more cells
            name,profit,w, / a,1,200,3, / limit,,5,                | line 2: this row has more cells
            name,profit,w / a,1 / limit,,5                         | line 2: column 'w': the cell is empty
            name,profit,w / a,,1 / limit,,5                        | line 2: column 'profit': the cell is empty
            name,profit,w / a,1,2 / limit,,-5                      | line 3: the capacity of 'w' is negative
            name,profit,w / a,1,2 / limit,,lots                    | line 3: column 'w': 'lots' is not a number
            name,profit,w / a,1,2 / limit,5,6                      | line 3: the row 'limit' has a number under the profits
            name,points,w / a,1,2 / limit,5                        | --profit COLUMN
            name,profit,w / a,$1.2M,$5k / Budget,,$1M              | 'M' stands for thousands or more
            name,profit,w / a,1,500k / Budget,,1M                  | line 2: column 'w': '500k' is not a number: 'k' stands
            name,profit,w / a,1,2.5 kg / b,1,500 g / limit,,3 kg   | it has the unit 'kg'. Convert
            name,profit,w / a,1,2 / limit,,max 3 kg                | it has the unit 'kg'
            Budget: $1M / name,profit,cost / a,1,2                 | line 1: column 'cost': '$1M'
            name,profit,w / a,1,2026-01-05 / limit,,3              | but a date
            name,profit,w / a,1,3-5 / limit,,3                     | but a range
            name,profit,w / a,#DIV/0!,3 / limit,,3                 | the error of a formula
            name,profit,w / a,1,50% / b,1,40% / limit,,100         | line 4: column 'w': it mixes percentages
            name,profit,w / a,1,50% / b,1,0.4 / limit,,100%        | line 3: column 'w': it mixes percentages
            name,profit,w / a,1,2 / Cash in the bank,,5            | line 3: the row 'Cash in the bank' has no profit
            Max staff,1 / name,profit,w / a,1,2                    | not clear which column '1' ('Max staff', line 1)
            ,a,b,limit / profit,1,2 / w,3,x,5                      | line 3: row 'w': 'x' is not a number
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
    void theItemsKeepTheirCells() {
        String text = "name,site,value,w,pin / Total,,3,4, / a,north,$1,2,7 / b,,$2,2,8 / limit,,,5";
        NamedProblem problem = read(text, DEFAULTS.withColumn(ReadOptions.Role.IGNORE, "pin"));
        assertEquals(List.of("name", "site", "value", "w"), problem.columnNames());
        assertEquals(List.of("a", "north", "$1", "2"), problem.cells(0));
        assertEquals(List.of("b", "", "$2", "2"), problem.cells(1));
        assertEquals(List.of(), NamedProblem.of("bare", problem.knapsack()).cells(1));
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
