package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits are found wherever people put them, and what is not obeyed is warned of. */
class TableLimitsTest {
    private static final String TABLE = "Project,NPV,Cost,Staff / Mill,10,2,7 / Dam,6,4,8";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            * / Budget,,5, / Staff available,,,9                                   |
            * / Available capital,,5 / Headcount limit,,,9                         |
            * / Budget 2027,,5,9                                                   |
            * / Resources on hand,,5,9                                             |
            * / Marketing budget,,5,9                                              |
            * / Not to exceed,,5,9                                                 |
            * / Total available (k$),,5,9                                          |
            * / Limit,,<= 5,≤9                                                     |
            * / Limit,,max 5,9 max                                                 |
            * / Ceiling,,at most $5,up to 9                                        |
            * / Rules,,<=5,<=9                                                     |
            * / ,,<=5,<=9                                                          |
            * / Used,,6,15 / ,,<=,<= / b,,5,9                                      |
            * / ,,≤,≤ / ,,5,9                                                      |
            * / Budget,-,5,9                                                       |
            * / Budget,0,5,9                                                       | was taken as the capacity
            * / Budget,5 / Max staff,9                                             | '5' ('Budget', line 4) was taken as the capacity of 'Cost'
            * / Cost,<=,5 / Staff,<=,9                                             |
            * / Budget: 5 / Staff <= 9                                             |
            * / Budget,,5,9 / Board limit,,7,                                      | '7' ('Board limit', line 5) was not used
            * / Limit,,7,9 / Budget,,5,                                            | '7' ('Limit', line 4) was not used
            * / Budget tool,,3, / Budget,,5,9                                      | '3' ('Budget tool', line 4) was not used
            * / Required,,2,7 / ,,<=,<= / Available,,5,9                           | 'Required' (line 4) was not used
            * / Required,,2,7 / Available,,5,9                                     | was taken for what the items use
            * / Budget,,5, / Floor space available,,,9                             |
            * / No more than,,5,9                                                  |
            * / Limit,,<5,9                                                        | may reach it
            * / Resource,Limit / Cost,5 / Staff,9 |
            Resource,Limit / Cost,5 / Staff,9 / * |
            * / Total cost,6,<=,5 / Total staff,15,<=,9 / Total NPV,16 |
            Our cash,3 / * / limit,,5,9 | 'Our cash' (line 1) above the header
            Agreed,,3 / * / limit,,5,9 | 'Agreed'
            Budget,,5,9 / *                                                        |
            Limits,,<= 5,<= 9 / *                                                  |
            Plan 2027 / Budget,5 / Staff available,9 / Discount rate,8% / *        |
            Budget:,$5,,Max staff:,9 / *                                           |
            Budget,Staff limit / 5,9 / *                                           |
            Limits / Cost,5 / Staff,9 / *                                          |
            Budget = 5 / MaxStaff: 9 / *                                           |
            Budget 2027 / * / limit,,5,9                                           |
            Budget,2027 / * / limit,,5,9                                           | '2027'
            Budget,3 / * / limit,,5,9                                              | '3' ('Budget', line 1) was not used
            * / limit,,5,9 / Target,,,8                                            | 'Target'
            * / limit,,5,9 / Note: Mill requires Dam                               | looks like a rule
            At most one dam / * / limit,,5,9                                       | looks like a rule
            Project,NPV,Cost,Staff,,, / Mill,10,2,7,,Budget,5 / Dam,6,4,8,,Max staff,9 |
            Project,NPV,Cost,Staff,,Budget,5 / Mill,10,2,7,,Max staff,9 / Dam,6,4,8 |
            Project,NPV,Cost,Staff,Budget,Staff available / Mill,10,2,7,5,9 / Dam,6,4,8 |
            ,Mill,Dam,,limit / Value,10,6 / Cost,2,4,<=,5 / Staff,7,8,<=,9         |
            Plan / Project,Mill,Dam,Total,Available / NPV,10,6,16 / Needs / Cost,2,4,6,5 / Staff,7,8,15,9 |
            ,Mill,Dam / Take?,1,0,Used / NPV,10,6,10 / Cost,2,4,2,<=,5 / Staff,7,8,7,<=,9 |
            Project,1,2,Budget / Cost,2,4,5 / Staff,7,8,9 / NPV,10,6               |
            Project,Mill,Dam,Limit / NPV,10,6 / 2026,2,4,5 / 2027,7,8,9            |
            Value,10,6 / Cost,2,4,<= 5 / Staff,7,8,<= 9                            |
            ,Mill,Dam / Value,10,6 / Cost,2,4 / Staff,7,8 / Budget,5 / Max staff,9 |
            """)
    void bothLimitsAreFound(String text, @Nullable String warning) {
        NamedProblem problem = read(text.replace("*", TABLE), DEFAULTS);
        assertEquals("10 6 | 2 4 <= 5 | 7 8 <= 9", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            jobs / a,10,2,7 / b,6,4,8 / limit,,5 / People we have,,,9             | 'People we have'
            jobs / a,10,2,7 / b,6,4,8 / limit,,5 / Remaining,,,9 | 'Remaining'
            jobs <= 9 / a,10,2,7 / b,6,4,8 / limit,,5 | looks like a limit
            take / ,$000,$000 / a,10,2,1 / b,6,4,0 / ,,<= / limit,,5,10 | looks like a limit
            Max projects / a,10,2,1 / b,6,4,1 / limit,,5                          | 'Max projects' looks like a limit
            notes / a,10,2, / b,6,4,only if a is built / limit,,5                 | looks like a rule
            points / a,10,2,3 / b,6,4,4 / limit,,5                                | not from 'points'
            volume,capacity / a,10,2,3,5 / b,6,4,4,                               | was taken as the capacity of 'cost'
            quantity,mandatory / a,10,2,1,no / b,6,4,1,no / limit,,5              |
            Units / a,10,2,3 / b,6,4,1 / limit,,5                                 | does not obey 'Units'
            Required by / a,10,2, / b,6,4,a / limit,,5                            | does not obey 'Required by'
            Quantity sold / a,10,2,3 / b,6,4,1 / limit,,5                         | does not obey 'Quantity sold'
            Max / a,10,2,3 / b,6,4,1 / limit,,5                                   | 'Max' looks like a limit
            jobs / a,10,2,7 / b,6,4,8 / limit,,5 / Total required,,,15            | 'Total required'
            Max speed,Budget / a,10,2,80,3 / b,6,4,90,4 / limit,,5                |
            notes / a,10,2,a fine plan / b,6,4, / limit,,5 / Source: finance 2026 |
            """)
    void whatIsNotObeyedIsWarnedOf(String text, @Nullable String warning) {
        NamedProblem problem = read("name,value,cost," + text, DEFAULTS);
        assertEquals("10 6 | 2 4 <= 5", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            * / max,,5, / min,,,9                                             |
            * / Minimum,,,9 / Maximum,,5,                                     |
            * / At most,,5, / At least,,,9                                    |
            * / Budget,,5, / Required,,,9                                     |
            * / Budget,,5, / Staff needed,,,9                                 |
            * / Budget,,5, / Daily requirement,,,9                            |
            * / Upper limit,,5, / Lower limit,,,9                             |
            * / Limit (max),,5 / Limit (min),,,9                              |
            * / Budget,,5, / No less than,,,9                                 |
            * / max,,5,- / min,,-,9                                           |
            * / limit,,5,>= 9                                                 |
            * / limit,,≤5,≥9                                                  |
            * / limit,,5,at least 9                                           |
            * / limit,,5,9 or more                                            |
            * / limit,,5,> 9                                                  | may reach it
            * / sign,,<=,>= / limit,,5,9                                      |
            * / limit,,5,9 / Type,,max,min                                    |
            * / ,,at most,at least / limit,,5,9                               |
            * / limit,,5,9 / Type,max,max,min                                 |
            * / limit,,5,9 / Type,,,min                                       |
            * / limit,,5,9 / ,,<=,>=                                          |
            * / Total,16,6,15 / ,,<=,>= / Required,,5,9                       |
            * / ,,<=,>= / Target,,5,9                                         |
            * / Budget,,5, / min,,,8 / min,,,9                                | '8' ('min', line 5) was not used
            * / Cost,<=,5 / Staff,>=,9                                        |
            * / Max cost,5 / Min staff,9                                      |
            * / Cost <= 5 / Staff >= 9                                        |
            * / Budget,,5 / Minimum / Staff,9                                 |
            Budget,5 / Minimum staff,9 / *                                    |
            min,,,9 / max,,5, / *                                             |
            Project,NPV,Cost,Staff,max cost,min staff / Mill,10,2,7,5,9 / Dam,6,4,8,5,9 |
            Project,NPV,Cost,Staff,Budget,Staff required / Mill,10,2,7,5,9 / Dam,6,4,8 |
            ,Mill,Dam,min,max / Value,10,6 / Cost,2,4,,5 / Staff,7,8,9,       |
            ,Mill,Dam,,limit / Value,10,6 / Cost,2,4,<=,5 / Staff,7,8,>=,9    |
            """)
    void aLowerLimitIsObeyed(String text, @Nullable String warning) {
        NamedProblem problem = read(text.replace("*", TABLE), DEFAULTS);
        assertEquals("10 6 | 2 4 <= 5 | 7 8 >= 9", numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            * / min,,3 / max,,5          ;                     ; 10 6 | 2 4 >= 3 <= 5                  ;
            * / Required,,3 / Max,,5     ;                     ; 10 6 | 2 4 >= 3 <= 5                  ;
            * / Required,,3 / Budget,,5  ;                     ; 10 6 | 2 4 >= 3 <= 5                  ; as the minimum
            * / limit,,3-5               ;                     ; 10 6 | 2 4 >= 3 <= 5                  ;
            * / min,,3 / max,,5          ; --capacity cost=4   ; 10 6 | 2 4 >= 3 <= 4                  ;
            * / min,,3                   ; --capacity 0=4      ; 10 6 | 2 4 >= 3 <= 4                  ;
            * / limit,,=4                ;                     ; 10 6 | 2 4 >= 4 <= 4                  ;
            * / Exactly,,4               ;                     ; 10 6 | 2 4 >= 4 <= 4                  ;
            * / ,,= / limit,,4           ; --capacity cost=6   ; 10 6 | 2 4 >= 6 <= 6                  ;
            * / limit,,<= -1             ;                     ; 10 6 | 2 4 <= -1                      ;
            * / limit,>= 7,5             ;                     ; 10 6 | 10 6 >= 7 | 2 4 <= 5           ;
            * / limit,,5 / Max projects,1 ;                    ; 10 6 | 2 4 <= 5 | 1 1 <= 1            ;
            * / limit,,5 / Min projects,,1 ;                   ; 10 6 | 2 4 <= 5 | 1 1 >= 1            ;
            Max projects,1 / *           ;                     ; 10 6 | 1 1 <= 1                       ;
            Max projects per year,1 / * / limit,,5 ;           ; 10 6 | 2 4 <= 5                       ; not obeyed
            * / min,,,8                  ; --minimise cost     ; min 2 4 | 7 8 >= 8                    ;
            * / min,,,8 / max,,5,        ; --minimise cost     ; min 2 4 | 2 4 <= 5 | 7 8 >= 8         ;
            Budget,5 / * / min,,,8       ; --minimise cost     ; min 2 4 | 2 4 <= 5 | 7 8 >= 8         ;
            * / Min staff,8 / Budget,5   ; --minimise npv      ; min 10 6 | 2 4 <= 5 | 7 8 >= 8        ; as the capacity
            * / max,,,8                  ; --minimise cost     ; min 2 4 | 7 8 <= 8                    ; choosing nothing
            * / limit,,5,9               ; --ignore staff      ; 10 6 | 2 4 <= 5                       ;
            """)
    void limitsMayHoldOnEitherSideOfAnyTotal(
            String text, @Nullable String flags, String expected, @Nullable String warning) {
        NamedProblem problem = read(text.replace("*", TABLE), Tables.options(flags));
        assertEquals(expected, numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,10,(2) / b,6,0 | in constraint 'cost'
            a,-10,2 / b,-6,1 | profits are all negative
            a,-10,-2 / b,6,1 |
            """)
    void aColumnThatIsAllNegativeIsQueried(String text, @Nullable String warning) {
        NamedProblem problem = read("name,value,cost / " + text + " / limit,,5", DEFAULTS);
        assertWarned(warning, problem);
    }
}
