package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that give quantities, forced items, prerequisites and exclusions. */
class RuleColumnsTest {
    private static final String PLAIN = "10 6 3 | 2 4 1 <= 5";

    /** The columns are the header and a cell for each item, with slashes between. */
    private static String table(String columns) {
        Object[] cells = columns.split(" ?/ ?", -1);
        return "id,name,value,cost,%s / P1,Mill,10,2,%s / P2,Big dam,6,4,%s / P3,Weir,3,1,%s / ,Budget,,5"
                .formatted(cells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Quantity / 3 / 0 / 2                     ;                  ; 0..3 0..0 0..2 ;
            Max qty / 3 / 3 / 3                      ;                  ; 0..3 0..3 0..3 ;
            Units in stock / 3.0 / "1,000" / 2       ;                  ; 0..3 0..1000 0..2 ;
            Stock / 3 / - / unlimited                ;                  ; 0..3 0..0 0..  ;
            Stock / 3 / / 2                          ;                  ; 0..3 0..1 0..2 ; read as 1
            Quantity (max) / 3 / / 2                 ;                  ; 0..3 0.. 0..2  ; read as no limit
            min qty,max qty / 1,3 / 1,3 / 1,3        ;                  ; 1..3 1..3 1..3 ;
            Min units,Qty / 2,3 / ,1 / 0,2           ;                  ; 2..3 0..1 0..2 ;
            Min quantity / 2 / 0 / 1                 ;                  ; 2..2 0..1 1..1 ; greatest quantities
            Qty,Stock / 1,3 / 0,2 / 0,2              ;                  ; 0..3 0..2 0..2 ; does not obey 'Qty'
            Qty / 1 / 0 / 1                          ;                  ; 0..1 0..0 0..1 ; how many were chosen
            Available / 3 / 1 / 2                    ;                  ; 0..3 0..1 0..2 ; obeyed as quantities
            Available / yes / no / yes               ;                  ; 0..1 0..0 0..1 ;
            Min order,Max order / 2,3 / 0,1 / 1,2    ;                  ; 2..3 0..1 1..2 ; obeyed as least quantities
            Crates / 3 / 1 / 2                       ; --quantity crates ; 0..3 0..1 0..2 ;
            Mandatory / yes / no / No                ;                  ; 1..1 0..1 0..1 ;
            Must do? / / x / ✓                       ;                  ; 0..1 1..1 1..1 ;
            Required (Y-N) / TRUE / FALSE / 0        ;                  ; 1..1 0..1 0..1 ;
            Locked,Qty / 1,4 / 0,2 / ,2              ;                  ; 1..4 0..2 0..2 ;
            Excluded / / yes / no                    ;                  ; 0..1 0..0 0..1 ;
            Key / yes / / no                         ; --must key       ; 1..1 0..1 0..1 ;
            Min,Max / 2,3 / 0,1 / 1,2                ; --must min --quantity max ; 2..3 0..1 1..2 ;
            """)
    void quantitiesAreObeyed(String columns, @Nullable String flags, String expected, @Nullable String warning) {
        NamedProblem problem = read(table(columns), options(flags));
        assertEquals(PLAIN + " | take " + expected, numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Requires / / Mill / -                 #                 # Big dam requires Mill                     #
            Depends on project / none / p1 /      #                 # Big dam requires Mill                     #
            Prerequisites / / / "Mill, Big dam"   #                 # Weir requires Mill, Weir requires Big dam #
            Prerequisites / / / P1;P2             #                 # Weir requires Mill, Weir requires Big dam #
            Needs / / / P1 and P2                 #                 # Weir requires Mill, Weir requires Big dam #
            Needs / [] / [] / "['P1', 'P2']"      #                 # Weir requires Mill, Weir requires Big dam #
            Predecessors / / / P1 P2              #                 # Weir requires Mill, Weir requires Big dam #
            Parent / / Mill /                     #                 # Big dam requires Mill                     # as prerequisites
            After / / Mill /                      # --requires after # Big dam requires Mill                    #
            Excludes / Weir / / Mill              #                 # Mill excludes Weir                        #
            Incompatible with / / / P1            #                 # Mill excludes Weir                        #
            Exclude / Weir / /                    #                 # Mill excludes Weir                        #
            exclusive_group / A / B / a           #                 # at most one with exclusive_group = A      #
            Mutually exclusive / A / / A          #                 # at most one with Mutually exclusive = A   # exclusive groups
            Site group / A / B / A                # --excludes site group # at most one with Site group = A     #
            """)
    void linksAreObeyed(String columns, @Nullable String flags, String expected, @Nullable String warning) {
        NamedProblem problem = read(table(columns), options(flags));
        assertEquals("cost, " + expected, String.join(", ", problem.constraintNames()));
        assertWarned(warning, problem);
    }

    @Test
    void aLinkHoldsForEveryQuantity() {
        NamedProblem problem = read(table("qty,requires,exclusive group / 3,Weir,A / 1,,A / 1,,"), DEFAULTS);
        assertEquals(PLAIN + " | 1 0 -3 <= 0 | 1 3 0 <= 3 | take 0..3 0..1 0..1", numbers(problem));
    }

    @Test
    void aNumberWithAPointNamesTheSameItem() {
        NamedProblem problem = read("id,value,cost,requires / 1,9,2, / 2,4,3,1.0 / limit,,4", DEFAULTS);
        assertEquals("9 4 | 2 3 <= 4 | -1 1 <= 0", numbers(problem));
        assertWarned(null, problem);
    }

    @Test
    void aLabelAfterItsLimitsIsNoSign() {
        String text = "cost,value,name / 2,9,a / 3,4,b / 4,,max / 1,,min";
        assertEquals("9 4 | 2 3 >= 1 <= 4", numbers(read(text, DEFAULTS)));
    }

    @Test
    void itemsInColumnsHaveRulesToo() {
        String text = ",a,b,limit / value,9,4 / weight,5,6,20 / stock,2,3 / mandatory,,yes / requires,b,";
        assertEquals("9 4 | 5 6 <= 20 | 1 -2 <= 0 | take 0..2 1..3", numbers(read(text, DEFAULTS)));
    }

    @Test
    void aLimitUnderQuantitiesIsOnTheNumberTakenOnlyIfTheyAreNamed() {
        String text = "name,value,quantity / a,9,2 / b,4,3 / limit,,4";
        assertEquals("9 4 | 2 3 <= 4", numbers(read(text, DEFAULTS)));
        assertWarned("read as weights", read(text, DEFAULTS));
        assertEquals("9 4 | 1 1 <= 4 | take 0..2 0..3", numbers(read(text, options("--quantity quantity"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Quantity / 0 / 0 / 0               ;                   ; 0 throughout
            Stock / ACME / INIT / HOOL         ;                   ; 'ACME' is no quantity
            Requires / a permit / / a crane    ;                   ; on line 2, there is no item 'a permit'
            Requires / / Mlil /                ;                   ; the nearest is 'Mill'
            Parent / Acme / Mill / Acme        ;                   ; does not obey 'Parent'
            Quantity (kg) / 3 / 1 / 2          ;                   ; does not obey
            Quantity / 3 / 1 / 2               ; --ignore quantity ;
            Requires,Qty / ,1 / none,1 / -,1   ;                   ;
            """)
    void whatDoesNotFitItsHeaderIsWarnedOf(String columns, @Nullable String flags, @Nullable String warning) {
        NamedProblem problem = read(table(columns), options(flags));
        assertEquals(PLAIN, numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Quantity / 3 / 2.5 / 2       ;                          ; line 3: column 'Quantity': '2.5' is no quantity
            Quantity / 3 / -2 / 2        ;                          ; line 3: column 'Quantity': '-2' is a negative
            Mandatory / yes / maybe / no ;                          ; line 3: column 'Mandatory': 'maybe' is neither
            Requires / Weir / Mlil /     ;                          ; there is no item 'Mlil'; the nearest is 'Mill'
            After / / Mlil /             ; --requires after         ; line 3: column 'After': there is no item 'Mlil'
            After / / Mill /             ; --requires aftr          ; --requires: there is no column 'aftr'; the nearest is 'After'
            After / / Mill /             ; --requires after --ignore after ; to both --requires and --ignore
            After / / Mill /             ; --quantity cost --capacity cost=3 ; to both --quantity and --capacity
            After / / Mill /             ; --name id --name after   ; choose one
            After / / Mill /             ; --ignore value           ; no column is left for the profits
            qty,excludes / 2,Weir / 1, / 2, ;                       ; Mill excludes Weir: at least one of the two
            """)
    void aSlipIsRefusedWithItsPlace(String columns, @Nullable String flags, String expected) {
        assertRefused(expected, () -> read(table(columns), options(flags)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            name,unit profit,weight,qty / a,9,2,3 / limit,,5      ;
            name,profit per unit,weight / a,9,2 / limit,,5        ; taken at most once
            name,total value,weight,qty / a,9,2,3 / limit,,5      ; once for every unit
            name,value,weight,min / a,9,2,1 / b,8,2,2 / limit,,5  ; --must if it is the least
            name,value,time / ,,min / a,9,2 / b,8,2 / limit,,3    ;
            """)
    void numbersAreForOneUnit(String text, @Nullable String warning) {
        NamedProblem problem = read(text, DEFAULTS);
        assertEquals(Optional.empty(), problem.knapsack().lowerLimit(0));
        assertWarned(warning, problem);
    }

    @Test
    void theNamesMayBeChosen() {
        assertEquals(
                List.of("P1", "P2", "P3"),
                read(table("x / / /"), options("--name id")).itemNames());
    }

    @Test
    void anUnlimitedItemNeedsSomethingThatBoundsIt() {
        String text = "name,value,cost,qty / a,9,2,unlimited / b,4,3,1";
        assertEquals("9 4 | 2 3 <= 7 | take 0.. 0..1", numbers(read(text, options("--rule cost <= 7"))));
        assertRefused("a has no upper limit", () -> read(text, options("--rule cost >= 7")));
    }
}
