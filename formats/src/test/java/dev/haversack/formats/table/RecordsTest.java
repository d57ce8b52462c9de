package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON with one object an item, and what JSON problems do at their limits. */
class RecordsTest {
    private static final String ITEMS = "{'name':'a','value':9,'weight':4},{'weight':3,'name':'b','value':7.5}";
    private static final String PROBLEM = "{'profits':[9,7.5],'weights':[4,3],'capacities':[6]}";

    private static ProblemReader open(String json, ReadOptions options) {
        String text = json.replace("ITEMS", ITEMS)
                .replace("PROBLEM", PROBLEM)
                .replace('\'', '"')
                .replace(" / ", "\n");
        return Formats.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", options);
    }

    private static NamedProblem only(String json, ReadOptions options) {
        try (ProblemReader reader = open(json, options)) {
            List<NamedProblem> problems = reader.readAll();
            assertEquals(1, problems.size());
            return problems.getFirst();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            [ITEMS]                                              # --capacity weight=6 #
            [ITEMS]                                              # --rule weight <= 6 #
            {'value':9,'weight':4} / {'value':7.5,'weight':3}    # --capacity weight=6 #
            {'votes':9,'w':4} / {'votes':7.5,'w':3}              # --profit votes --capacity w=6 #
            {'capacity':6,'items':[ITEMS]}                       # #
            { / 'items':[ITEMS], / 'maxWeight':6,'id':3}         # #
            [{'capacity':1,'things':[ITEMS]}]                    # --capacity weight=6 #
            {'capacities':[6],'rows':[ITEMS]}                    # #
            {'limits':{'weight':6,'size':Infinity},'items':[ITEMS]} # #
            {'constraints':{'weight':{'max':6}},'items':[ITEMS]} # #
            {'bag':{'capacity':6,'items':[ITEMS]}}               # # was taken as the capacity
            {'capacity':6,'value':9,'items':[ITEMS]}             # # does not obey 'value'
            {'capacity':6,'items':[{'name':'c','value':NaN,'weight':1},ITEMS]} # # record 1: c
            {'capacity':6,'items':{'a':{'value':9,'weight':4},'b':{'value':7.5,'weight':3}}} # #
            {'a':{'value':9,'weight':4},'b':{'value':7.5,'weight':3}} # --capacity weight=6 #
            [{'value':9,'weight':4,'capacity':6},{'value':'7.5','weight':3,'capacity':6}] # #
            {'items':[{'value':1,'weight':1}],'profits':[9,7.5],'weights':[4,3],'capacities':[6]} # # 'items' is not known
            {'profits':[9,7.5],'weights':[[4,3],[1,1]],'capacities':[6,Infinity],'minimums':[-Infinity,null]} # #
            {'profits':[9,7.5],'rows':[{'weights':[4,3],'min':-Infinity,'max':6},{'max':Infinity}]} # #
            """)
    void everyShapeGivesTheSameProblem(String json, @Nullable String flags, @Nullable String warning) {
        NamedProblem problem = only(json, options(flags));
        assertEquals("9 7.5 | 4 3 <= 6", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            {'capacities':[6,2],'items':[{'profit':9,'weights':[4,1]},{'profit':7,'weights':[3,2]}]} # 9 7 | 4 3 <= 6 | 1 2 <= 2
            {'max':{'cpu':6},'min':{'ram':2},'jobs':[{'value':9,'uses':{'cpu':4,'ram':1}}]} # 9 | 4 <= 6 | 1 >= 2
            {'budget':6,'items':[{'id':1,'npv':9,'cost':4,'requires':[]},{'id':2,'npv':7,'cost':3,'requires':[1],'mandatory':true}]} # 9 7 | 4 3 <= 6 | -1 1 <= 0 | take 0..1 1..1
            {'capacity':6,'max_items':2,'items':[{'value':9,'weight':4,'stock':Infinity}]} # 9 | 4 <= 6 | 1 <= 2 | take 0..
            {'profits':[9],'weights':[4],'capacities':[6],'max_quantities':[Infinity]} # 9 | 4 <= 6 | take 0..
            """)
    void nestedValuesAndRulesAreRead(String json, String expected) {
        NamedProblem problem = only(json, DEFAULTS);
        assertEquals(expected, numbers(problem));
        assertWarned(null, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            [ITEMS]                                            # no capacities were found
            [{'votes':9,'w':4}]                                # --profit COLUMN
            {'votes':9,'w':4} / {'votes':7,'w':3}              # give --profit MEMBER
            {'capacity':6,'items':[ITEMS,{'name':'c','value':1}]} # record 3: column 'weight': the cell is empty
            {'capacity':6,'items':[ITEMS,5]}                   # record 3 is no object
            {'capacity':6,'old':[ITEMS],'new':[ITEMS]}         # any of 'old', 'new'
            {'capacities':[6,2],'items':[ITEMS]}               # not clear which column
            { / 'capacity':6,'items':[ITEMS, /                 # line 2:
            {'profits':[Infinity],'weights':[4],'capacities':[6]} # profits[0] must be a number
            {'profits':[9],'weights':[4],'capacities':[-Infinity]} # capacities[0] must be a number
            {'profits':[9],'weights':[4],'capacities':[NaN]}   # capacities[0] must be a number
            """)
    void aFaultIsNamed(String json, String cause) {
        assertRefused(cause, () -> only(json, DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndsWillDo(String end) {
        assertEquals(
                "9 7.5 | 4 3 <= 6", numbers(only("{" + end + "'capacity':6,'items':[ITEMS]" + end + "}", DEFAULTS)));
    }

    @Test
    void aLineThatLooksLikeAnItemSpoilsNoProblem() {
        for (ReadOptions options : List.of(DEFAULTS, DEFAULTS.withFormat(Format.JSONL))) {
            try (ProblemReader reader =
                    open("{'value':1} / PROBLEM / {'name':'x','capacity':6,'items':[ITEMS]}", options)) {
                assertRefused("line 1", reader::next);
                assertEquals(
                        List.of("in#1", "x"),
                        reader.readAll().stream().map(NamedProblem::name).toList());
            }
        }
    }

    @Test
    void rowsCountTowardsTheLimitOnConstraints() {
        String json =
                "{'profits':[1],'weights':[1],'capacities':[1],'rows':[" + "{'max':1},".repeat(999_999) + "{'max':1}]}";
        assertRefused("more than 1000000 constraints", () -> only(json, DEFAULTS));
    }
}
