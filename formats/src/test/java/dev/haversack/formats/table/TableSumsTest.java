package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that sum up others are no items, and items are not lost for looking like sums. */
class TableSumsTest {
    @Test
    void numberedRowsAreItemsButMayBeQueried() {
        String text = "id,Project,NPV,Cost / 1,*a / 2,*b / 3,Both,210,90 / 4,*c / ,Budget,,100";
        NamedProblem problem = read(withItems(text), DEFAULTS);
        assertEquals("120 90 210 60 | 50 40 90 35 <= 100", numbers(problem));
        assertWarned("'Both' (line 4) was taken as an item", problem);
    }

    /** Stars stand for the four items. */
    private static String withItems(String text) {
        return text.replace("*a", "Alpha,120,50")
                .replace("*b", "Beta,90,40")
                .replace("*c", "Gamma,60,35")
                .replace("*d", "Delta,30,10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            *a / *b / IT Total,210,90 / *c / *d / Ops Total,90,45 / Grand Total,300,135 |
            *a / *b / *c / *d / All projects,300,135                               |
            *a / *b / *c / *d / Portfolio,300,135                                  |
            *a / *b / *c / *d / Wish list,300,135                                  | 'Wish list' (line 6) was left out
            Wish list,300,135 / *a / *b / *c / *d                                  | 'Wish list' (line 2) was left out
            Total,300,135 / *a / *b / *c / *d                                      |
            *a / *b / IT,210,90 / *c / *d / Ops,90,45                              | 'Ops' (line 7) was left out
            *a / *b / IT,210,90 / *c / *d / Ops,90,45 / Firm,300,135               | 'Firm'
            IT,210,90 / *a / *b / Ops,90,45 / *c / *d                              | 'IT'
            IT,210,90 / *a / *b / Ops,90,45 / *c / *d / Grand Total,300,135        | 'IT'
            IT,120,50 / *a / Ops,180,85 / *b / *c / *d / Firm,300,135              | 'Firm'
            Firm,300,135 / IT,210,90 / *a / *b / Ops,90,45 / *c / *d               | 'Firm'
            *a / IT,120,50 / *b / *c / *d / Ops,180,85                             | 'IT'
            *a / *b / *c / IT,270,125 / *d / Ops,30,10                             | 'Ops'
            *a / *b / *c / IT,270,125 / *d                                         | 'IT'
            *a / IT Total,120,50 / *b / *c / Sum of Ops,150,75 / *d                |
            IT Total,120,50 / *a / Ops Total,180,85 / *b / *c / *d                 |
            *a / *b / Subtotal,210,90 / *c / Subtotal,60,35 / East total,270,125 / *d / Total,300,135 |
            *a / *b / Zwischensumme,210,90 / *c / *d / Итого,300,135               |
            *a / *b / ,210,90 / *c / *d / ,90,45                                   |
            *a / *b / IT total,211,89 / *c / *d / Total,301,135                    |
            *a / *b / *c / *d / Wish list,301,135                                  | 'Wish list'
            *a / *b / *c / *d / Total,300,33.75                                    |
            *a / *b / *c / *d / Total,300,135 / Average,75,33.75 / Max,120,50 / Min,30,10 |
            *a / *b / *c / *d / IT total,180,85 / Ops total,120,50                 | 'Ops total'
            *a / *b / Subtotal IT,999,90 / *c / *d                                 | no sum of other rows
            *a / *b / *c / *d / Used,150,60                                        | 'Used'
            *a / *b / *c / *d / Used,0,0                                           | 'Used'
            *a / *b / *c / *d / Total cost,,135 / Total NPV,300                    |
            *a / *b / IT total,,90 / *c / *d / Asked for,,135                      |
            *a / *b / *c / *d / Budget,,100 / My pick,180,85                       | 'My pick'
            *a / *b / *c / *d / Budget,,100 / Total,300,135 / Over budget,,-35 / % of budget,,135% |
            *a / *b / *c / *d / Budget,,100 / Last year,,80                        | 'Last year' (line 7) was not used
            *a / *b / *c / *d / Budget,,100 / Discount rate,0.08                   | 'Discount rate'
            *a / *b / *c / *d / Budget,,100 / Used,,85 / Available,,15             |
            """)
    void sumsAreLeftOut(String text, @Nullable String warning) {
        String limit = text.contains("Budget") ? "" : " / Budget,,100";
        NamedProblem problem = read("Project,NPV,Cost / " + withItems(text) + limit, DEFAULTS);
        assertEquals("120 90 60 30 | 50 40 35 10 <= 100", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            *a,1 / *b,0 / *c,1 / *d,0 / Used,180,85, / Remaining,,15,              |
            *a,0 / *b,1 / *c,0 / *d,0 / Used,90,40,                                |
            *a,0 / *b,0 / *c,0 / *d,0 / Used,0,0,0                                 |
            *a,1 / *b,0 / *c,1 / *d,0 / Total,180,85,2 / Not chosen,120,50,        |
            *a,1 / *b,0 / *c,1 / *d,0 / Plan,180,85, / Total,300,135,              | 'Plan'
            *a,0 / *b,1 / *c,0 / *d,0 / Plan,90,40,                                | 'Plan'
            Plan,180,85, / *a,yes / *b,no / *c,yes / *d,no                         | 'Plan'
            *a,x / *b, / *c,x / *d, / In plan,180,85,                              | 'In plan'
            *a,1 / *b,0.5 / *c,0 / *d,0 / Spent,165,70,                            |
            *a,north / *b,south / *c,north / *d,south / North,180,85, / South,120,50, | 'North'
            *a,north / *b,south / *c,north / *d,south / North total,180,85, / Total south,120,50, |
            *a,Ann / *b,Bo / IT,210,90, / *c,Cy / *d,Di                            | 'IT'
            """)
    void sumsOverAnotherColumnAreLeftOut(String text, @Nullable String warning) {
        NamedProblem problem = read("Project,NPV,Cost,Other / " + withItems(text) + " / Budget,,100", DEFAULTS);
        assertEquals("120 90 60 30 | 50 40 35 10 <= 100", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            P1,10,5 / P2,20,10 / P3,30,15                               | 10 20 30 |
            A,10,5 / B,20,10 / C,30,15 / D,25,5                         | 10 20 30 25 |
            P1,10,5 / P2,20,10 / P3,30,15 / P4,60,30                    | 10 20 30 60 | 'P4' (line 5) was taken as an item
            Tent,10,5 / Stove,20,10 / Rope,30,15 / Map,25,5             | 10 20 30 25 | 'Rope' (line 4) was taken as an item
            Tent,10,5 / Stove,20,10 / Rope,30,15 / Total,60,30          | 10 20 30 | 'Rope'
            Tent,10,5 / Stove,20,10 / Rope,30,14                        | 10 20 30 |
            Tent,10,5 / Tent,10,5 / Rope,7,1 / Cord,7,1                 | 10 10 7 7 |
            Tent,10,5 / Budget tool,20,10 / Capacity upgrade,8,4        | 10 20 8 |
            Tent,10,5 / Used car,20,10 / All terrain bike,8,4 / Max,9,3 | 10 20 8 9 | 'Max'
            Slack,10,5 / Zoom,20,10 / Balance bike,8,4                  | 10 20 8 |
            Zoom,20,10 / Jira,7,3 / Slack,10,5                          | 20 7 10 | 'Slack' (line 4) was taken as an item
            Jaws,10,5 / Total Recall,20,10 / Up,8,4                     | 10 20 8 | 'Total Recall' (line 3) was taken as an item
            Jaws,10,5 / Total Recall,20,10 / Up,8,4 / Total,38,19       | 10 20 8 |
            Tent,3,1 / Map,4,1 / A total,7,2 / Rope,9,5 / Cord,9,5 / B total,18,10 | 3 4 9 9 |
            Portfolio 1,10,5 / Portfolio 2,20,10 / Portfolio 3,30,15 | 10 20 30 |
            Lens,10,5 / Objective,20,10 / Bag,8,4 | 10 20 8 | 'Objective'
            Up,1,2 / Jaws,2,1 / Cars,3,3 / Big,4,1 / Total Recall,5,3 | 1 2 3 4 5 | taken as an item
            Tent,10,5 / Budget tool,0,10                                | 10 0 |
            Tent,10,5 / Budget,,100 / Stove,20,10                       | 10 20 | stands below the limits
            """)
    void itemsThatLookLikeSumsOrLimitsStay(String text, String profits, @Nullable String warning) {
        NamedProblem problem = read("name,value,cost / " + text + " / limit,,100", DEFAULTS);
        assertEquals(profits, numbers(problem).split(" \\| ", 2)[0]);
        assertWarned(warning, problem);
    }
}
