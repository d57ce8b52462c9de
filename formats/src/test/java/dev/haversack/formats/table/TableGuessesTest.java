package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static dev.haversack.formats.table.Tables.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.io.Formats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guess that could change the answer is shown as one, and a clean table gets no warning, as text or as a workbook. */
class TableGuessesTest {
    /** The rows of a table with a name, a weight, a profit and a second weight. */
    private static final String ITEMS = "Kiln,200,610,9 / Dock,150,540,7 / Lab,130,480,4";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Project,Cost,NPV,Staff / * / Engineers available,15        # # 'Cost' only because it stands
            Project,Cost,NPV,Staff / * / Crew limit,15                 # # --capacity
            Project,Cost,NPV,Staff / * / Max headcount,15              # # only because it stands
            Project,Cost,NPV,Staff / * / Min engineers,15              # # --rule
            Project,Cost,NPV,Staff / * / Engineers,<= 15               # # only because it stands
            Engineers available,15 / Project,Cost,NPV,Staff / *        # # only because it stands
            Project,Hours,NPV,Cost / * / Budget,15                     # # 'Hours' only because it stands
            Project,Hours,NPV,Staff / * / People available,15          # # only because it stands
            Project,Capex,NPV,Running cost / * / Budget,300            # # only because it stands
            Item,Rank,Value,Weight / * / Capacity,15                   # # only because it stands
            Item,Volume,Value,Weight / * / Max payload,15              # # only because it stands
            Project,NPV,Cost,Staff / * / Engineers available,,15       # # only because it stands
            Project,NPV,Cost,Staff / * / Staff available,,15           # # only because it stands
            Project,NPV,Cost,Devs / * / Developers available,,15       # # only because it stands
            Project,Cost,NPV / a,2,5 / b,3,4 / Hours available,4       # # only because it stands
            Project,Cost 2027,NPV / a,2,5 / b,3,4 / Budget 2028,4      # # only because it stands
            Project,Cost,NPV,Staff cost / * / Staff available,15       # # match only in part
            Max staff cost,15 / Project,Cost,NPV,Staff / *             # # match only in part
            Max cost,15 / Project,Investment,NPV,Running cost / *      # # match only in part
            Project,Cost,NPV,Staff / * / Engineers available,15        # --capacity Cost=300 --capacity Staff=15 #
            Project,Cost,NPV,Staff / * / Staff available,15            # #
            Project,Cost,NPV,Staff / * / Engineers available,,,15      # #
            Project,Cost,NPV,Staff / * / Budget,300                    # #
            Project,Cost,NPV,Staff / * / Funds available,300           # #
            Project,Cost,NPV,Staff / * / Capacity,300                  # #
            Project,Cost,NPV,Staff / * / Annual budget,300,,15         # #
            Project,NPV,Cost,Staff / * / Credit limit,,900             # #
            Player,Salary,Points,Games / * / Salary cap,300            # #
            Item,Weight,Value,Volume / * / Max load,300                # #
            Project,Cost,NPV,Staff hours / * / Hours available,15      # #
            Task,Hours,Value,Cost / * / Time budget,300                # #
            Task,Effort,Value / a,2,5 / b,3,4 / Sprint capacity,4      # #
            Project,Cost FY27,NPV,Staff / * / Budget 2027,300          # #
            """)
    void aLimitThatOnlyItsPlaceOrPartOfANameTiesToAColumn(
            String table, @Nullable String flags, @Nullable String warning) throws IOException {
        assertEverywhere(warning, table, flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Project,Cost,NPV,Payback / * / Max payback per project,8   # # not on each item
            Project,Cost,NPV,Payback / * / Max payback,12              # # --rule 'leave NAME'
            Project,Cost,NPV,Payback (years) / * / max,300,,8          # # not on each item
            Project,Cost,NPV,Staff / * / Max cost per project,160      # # not on each item
            Project,Cost,NPV,Staff / * / Cost limit (each),160         # # not on each item
            Project,Cost,NPV,Staff / * / Max cost/project,160          # # not on each item
            Project,Cost,NPV,Staff / * / Max staff for each project,8  # # not on each item
            Project,Cost,NPV,Staff / * / Max single cost,160           # # not on each item
            Project,Cost,NPV,Staff / * / Budget per department,160     # # each group
            Project,Cost,NPV,Year / * / Budget per year,160            # # each group
            Site,Cost,NPV,Staff / * / Max site cost,160                # # not on each item
            Max item weight,160 / Item,Weight,Value,Volume / *         # # not on each item
            Project,Cost,NPV,IRR / * / Min IRR,,,5                     # # not on each item
            Project,Cost,NPV,Rating / * / Min rating,5                 # # not on each item
            Project,Cost,NPV,Risk / * / Max average risk,,,12          # # their average
            Project,Cost,NPV,Max cost per project / a,2,5,3 / b,3,4,3  # # not on each item
            Project,Cost,NPV,Payback / *                               # --rule Payback <= 8 # not on each item
            Project,Cost,NPV,Rating / *                                # --rule rating >= 5 # not on each item
            Project,Cost,NPV,Payback / *                               # --capacity Payback=8 # not on each item
            Project,Cost,NPV,Payback / * / Budget,300 / Payback limit,8 # --ignore Payback # '8' ('Payback limit', line 6) looks like a limit, but is not obeyed
            Project,Cost,NPV,Payback / * / Max total payback,8         # #
            Project,Cost,NPV,Rating / *                                # --rule Rating >= 12 #
            Project,Cost,NPV,Risk / * / Max risk,15                    # #
            Project,Cost,NPV,Hours / * / Max hours per year,15         # #
            Project,Cost,NPV,Staff / * / Budget per year,300           # #
            Project,Cost,NPV,Staff / * / Project budget,300            # #
            Item,Cost per unit,Value,Staff / * / Budget,300            # #
            Item,Item weight,Value,Staff / * / Max item weight,300     # #
            """)
    void aLimitThatMayBeForEachItem(String table, @Nullable String flags, @Nullable String warning) throws IOException {
        assertEverywhere(warning, table, flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Cost ($k)          # Budget ($)                # 300    # true
            Cost ($)           # Budget ($k)               # 300    # true
            Cost (£m)          # Budget (£k)               # 300    # true
            Cost (EUR)         # Budget (USD)              # 300    # true
            Cost [€]           # Budget [$]                # 300    # true
            Cost ($000)        # Budget ($ millions)       # 300    # true
            Cost in kEUR       # Budget in EUR             # 300    # true
            cost_k             # max_cost_usd              # 300    # true
            Cost ($k)          # Budget                    # 300000 # true
            Cost (thousands)   # Max cost                  # 300000 # true
            Cost               # Budget ($k)               # 0.3    # true
            Monthly cost       # Annual budget             # 300    # true
            Weight (g)         # Max weight (kg)           # 300    # true
            Weight in g        # Max weight kg             # 300    # true
            Weight (lb)        # Capacity (kg)             # 300    # true
            weight_g           # max_weight_kg             # 300    # true
            Time (min)         # Time available (h)        # 300    # true
            Time (minutes)     # Hours available           # 300    # true
            Length (cm)        # Max length (m)            # 300    # true
            Size (MB)          # Max size (GB)             # 300    # true
            Power (kW)         # Max power (MW)            # 300    # true
            Space (boxes)      # Space available (pallets) # 300    # true
            Cost ($k)          # Budget (k$)               # 300    # false
            Cost ($000)        # Budget (USD thousands)    # 300    # false
            Cost ($k)          # Budget                    # 300    # false
            Cost ($k)          # Budget                    # 1000   # false
            Cost ($k)          # Budget                    # $300   # false
            Cost               # Budget ($k)               # 300    # false
            Cost ($)           # Budget (USD)              # 300    # false
            Cost (est.)        # Budget (approved)         # 300    # false
            Cost B             # Budget ($)                # 300    # false
            Weight (kg)        # Max weight (kilograms)    # 300    # false
            Weight (kg)        # Capacity                  # 300    # false
            Time (hrs)         # Time available (h)        # 300    # false
            Time (h)           # Min time                  # 300    # false
            """)
    void aLimitInAnotherUnit(String column, String label, String limit, boolean warned) throws IOException {
        String header = "Project," + column + ",NPV,Staff";
        String warning = warned ? "in another unit than '" + column + "'" : null;
        assertEverywhere(warning, header + " / * / " + label + "," + limit, null);
        assertEverywhere(warning, header + " / * / " + label + "," + limit + ",,15", null);
        assertEverywhere(warning, label + "," + limit + ",,15 / " + header + " / *", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Project,Cost ($k),NPV,Staff / *                            # --rule Cost ($) <= 300 # Write the --rule in
            Project,Cost ($k),NPV,Staff / *                            # --rule Cost <= 300000 # seems by its size
            Project,Cost ($k),NPV,Staff / *                            # --rule Cost <= €300 # in another unit
            Project,Weight (g),NPV,Staff / *                           # --rule Weight (kg) per Staff <= 300 # in another unit
            Project,Cost ($k),NPV,Staff / *                            # --capacity Cost ($)=300 # Give --capacity in
            Project,Cost ($k),NPV,Staff / *                            # --capacity Cost=300000 # seems by its size
            Project,Cost,NPV,Staff / ,$k,$k,FTE / * / Budget ($),300   # # in another unit
            Project,Cost,NPV,Staff / ,$k,$k,FTE / *                    # --rule Cost <= 300000 # in another unit
            Max weight,3,kg / Item,Weight (g),Value,Staff / *          # # in another unit
            Item,Weight (g),Value,Max weight (kg) / a,2,5,3 / b,3,4,3  # # in another unit
            ,a,b,Budget ($) / NPV,5,4 / Cost ($k),2,3,4                # # in another unit
            Project,Cost ($k),NPV,Staff / *                            # --rule Cost <= $300 #
            Project,Cost ($k),NPV,Staff / *                            # --rule Cost (k$) <= 300 #
            Project,Cost ($k),NPV,Staff / *                            # --capacity cost=300 #
            Project,Cost ($k),NPV,Staff / *                            # --capacity Cost ($k)=300000 #
            Project,Cost ($k),NPV,Staff / * / Available ($k),300,,5    # #
            """)
    void unitsCountWhereverALimitIsGiven(String table, @Nullable String flags, @Nullable String warning)
            throws IOException {
        assertEverywhere(warning, table, flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Cost ($),300                      # in another unit
            Cost,300,EUR                      # in another unit
            Resource,Limit ($m) / Cost,300    # in another unit
            Cost,300000                       # seems by its size
            Cost,300,k$                       #
            Cost,300                          #
            """)
    void unitsCountInAFileOfCapacities(String limits, @Nullable String warning, @TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("limits.csv"), limits.replace(" / ", "\n"));
        assertWarned(warning, read("Project,Cost ($k),NPV,Staff / " + ITEMS, DEFAULTS.withCapacitiesFile(file)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            "max_weight_kg":6            # "weight_g":4                      # # in another unit
            "max_weight_per_item":6      # "weight":4                        # # not on each item
            "capacity":6                 # "weight":4,"tags":["x","y"]       # --rule count per tags <= 1 # not as a list
            "max_weight_kg":6            # "weight_kg":4                     # #
            """)
    void recordsAreJudgedAsTablesAre(String limit, String members, @Nullable String flags, @Nullable String warning) {
        String json = "{" + limit + ",\"items\":[{\"name\":\"a\",\"value\":9," + members + "}]}";
        try (var reader = Formats.open(new ByteArrayInputStream(json.getBytes(UTF_8)), "in.json", options(flags))) {
            assertWarned(warning, reader.next().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Stock,Price,Return / 4101,28,19 / 5230,33,26               # # --name COLUMN
            Stock,Price,Return / 5,28,19 / 700,33,26                   # # --quantity COLUMN
            Inventory,Price,Return / 17,28,19 / 12,33,26               # # codes
            Stock,Price,Return / 4101.0,28,19 / 5230.0,33,26           # # codes
            Copies,Price,Return / 101,28,19 / 102,33,26                # # codes
            Sector,Price,Return,Stock / IT,28,19,4101 / Oil,33,26,5230 # # codes
            Stock,Price,Return / 4101,28,19 / 5230,33,26               # --name Stock #
            Stock,Price,Return / 4101,28,19 / 5230,33,26               # --quantity Stock #
            Stock,Price,Return / 3,28,19 / 3,33,26                     # #
            Quantity,Price,Return / 3,28,19 / 5,33,26                  # #
            Price,Return,Stock / 28,19,3 / 33,26,5                     # #
            Item,Price,Return,Stock / a,28,19,1200 / b,33,26,3500      # #
            """)
    void quantitiesThatMayBeCodes(String table, @Nullable String flags, @Nullable String warning) throws IOException {
        assertEverywhere(warning, table, "--capacity Price=90" + (flags == null ? "" : " " + flags));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            auth;session    # cart            # true
            auth|session    # cart            # true
            "auth, session" # "session, cart" # true
            "['a', 'b']"    # "['b']"         # true
            PG/SG           # SG              # true
            iron + zinc     # zinc            # true
            red and blue    # Blue            # true
            auth            # cart            # false
            R&D             # Sales           # false
            N/A             # North           # false
            "Smith, Ann"    # "Smith, Bo"     # false
            1/2/2027        # 2/1/2027        # false
            """)
    void cellsThatAreLists(String first, String second, boolean warned) {
        String rows = " / a,5,2," + first + " / b,4,3," + second + " / c,3,1," + second + " / max,,5,";
        assertWarned(
                warned ? "not as a list" : null,
                read("name,value,cost,covers" + rows, options("--rule count per covers >= 1")));
        assertWarned(
                warned ? "not as a list" : null,
                read("name,value,cost,covers" + rows, options("--rule cost per covers <= 4")));
        assertWarned(warned ? "not as a list" : null, read("name,value,cost,exclusive group" + rows, DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ,,Cost,Jobs / ,Used,0,0 / ,,<=,>= / ,Limit,5,9 / *
            ,,<=,>= / Limit,,5,9 / *
            Limit,,5,9 / Sign,,≤,≥ / *
            ,Limit,5,9 / ,,<=,>= / ,Used,0,0 / *
            Required,,2,7 / ,,<=,>= / Available,,5,9 / *
            Total,,2,7 / ,,<=,>= / Required,,5,9 / *
            ,,<=,>= / ,,5,9 / *
            ,,5,9 / ,,<=,>= / *
            ,,<=,>= / Target,,5,9 / *
            Type,,max,min / Limit,,5,9 / *
            ,,at most,at least / ,,5,9 / *
            ,,<=,>= / * / Limit,,5,9
            Limit,,5,9 / * / ,,<=,>=
            """)
    void signsAboveTheHeaderAreObeyed(String table) throws IOException {
        for (NamedProblem problem :
                everywhere(table.replace("*", "Project,NPV,Cost,Jobs / a,10,2,7 / b,6,4,8"), null)) {
            assertEquals("10 6 | 2 4 <= 5 | 7 8 >= 9", numbers(problem));
            assertTrue(
                    problem.warnings().stream().allMatch(text -> text.contains("'Required' (line 1)")),
                    problem.warnings()::toString);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ,<=,,>= / Project,Cost,NPV,Jobs / *                # --capacity Cost=300 --capacity Jobs=9 # '>=' for 'Jobs'
            ,<=,,= / Limit,300 / Project,Cost,NPV,Jobs / *     # # '=' for 'Jobs'
            Project,Cost,NPV,Jobs / * / ,<=,,>= / Limit,300    # # '>=' for 'Jobs'
            ,<=,,>= / Project,Cost,NPV,Jobs / *                # --capacity Cost=300 --rule Jobs >= 9 #
            """)
    void aSignWithoutALimitIsNamed(String table, @Nullable String flags, @Nullable String warning) throws IOException {
        assertEverywhere(warning, table, flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Project,NPV,Cash, / ,,2027,2028         # Cash 2027;Cash 2028
            Project,NPV,Cash / ,,2027,2028          # Cash 2027;Cash 2028
            Project,NPV,Cash,Cash / ,,2025,2030     # Cash 2025;Cash 2030
            Project,NPV,Year, / ,($k),1,2           # Year 1;Year 2
            Project,NPV,Cash, / Year,,2027,2028     # Cash 2027;Cash 2028
            Project,NPV,Cash, / ,,Q1,Q2             # Q1;Q2
            Project,NPV,Cash, / ,,Year 1,Year 2     # Year 1;Year 2
            Project,NPV,Resources, / ,,Cost,Staff   # Cost;Staff
            ,,Cash, / Project,NPV,2027,2028         # 2027;2028
            Project,NPV,Cost,Staff / ,$k,$k,FTE     # Cost;Staff
            """)
    void aHeaderOfTwoRowsIsJoined(String header, String names) throws IOException {
        for (NamedProblem problem : everywhere(header + " / a,10,2,7 / b,6,4,8 / Available,,5,9", null)) {
            assertEquals("10 6 | 2 4 <= 5 | 7 8 <= 9", numbers(problem));
            assertEquals(List.of(names.split(";")), problem.constraintNames());
            assertWarned(null, problem);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Project,NPV,Cash, / ,,30,90
            Project,NPV,Cost,Staff / ,,2027,2027
            Project,NPV,Cash / ,,12,24
            """)
    void aSecondRowThatMayBeLimitsIsRefusedWithTrueAdvice(String header) {
        assertRefused(
                "second row of a header", () -> read(header + " / a,10,2,7 / b,6,4,8 / Available,,5,9", DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Max Exposure    # true
            min_exposure    # true
            MaxOwnership    # true
            Exposure cap    # true
            Position limit  # true
            Share (max)     # true
            Minimum stake   # true
            Allowed weight  # true
            Exposure        # false
            Max speed       # false
            Market cap      # false
            Time (min)      # false
            Duration min    # false
            Floor space     # false
            Staff required  # false
            """)
    void anUnusedColumnThatIsNamedLikeALimit(String column, boolean warned) throws IOException {
        String table = "Name,Salary,Points," + column + " / *";
        assertEverywhere(warned ? "'" + column + "' looks like a limit" : null, table, "--capacity Salary=300");
        assertEverywhere(null, table, "--capacity Salary=300 --ignore " + column);
    }

    private static void assertEverywhere(@Nullable String warning, String table, @Nullable String flags)
            throws IOException {
        everywhere(table.replace("*", ITEMS), flags).forEach(problem -> assertWarned(warning, problem));
    }

    /** The table as read from commas, from tabs and from a workbook. */
    private static List<NamedProblem> everywhere(String table, @Nullable String flags) throws IOException {
        return List.of(
                read(table, options(flags)),
                read(table.replace(',', '\t'), options(flags)),
                read(workbook(table), options(flags)));
    }

    private static byte[] workbook(String table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Plan");
            String[] rows = table.split(" / ", -1);
            for (int row = 0; row < rows.length; row++) {
                String[] cells = rows[row].split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("[\\d.]+")) {
                        sheet.value(row, column, new BigDecimal(cells[column]));
                    } else if (!cells[column].isEmpty()) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
