package dev.haversack.formats.rules;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.Knapsack;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import dev.haversack.formats.text.Decimals;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleLanguageTest {
    private static final String TABLE = """
            Name,Position,Team,Points,Salary ($),Cost per week,2026,Risk,Space [m2]
            Roof repair,QB,NE,20,65,1,4,10%,1
            O'Brien,RB,ne,14,72,2,5,20%,2
            Kiosk #3,WR,New York,9,41,3,6,30%,3
            """;

    static NamedProblem read(String text, ReadOptions options) {
        try (var reader = Formats.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", options)) {
            return reader.next().orElseThrow();
        }
    }

    private static NamedProblem read(String text, String... rules) {
        ReadOptions options = ReadOptions.defaults();
        for (String rule : rules) {
            options = options.withRule(rule);
        }
        return read(text, options);
    }

    /** Such as {@code 2..3: 1 1 0}, for each constraint from the given one on. */
    private static String rows(NamedProblem problem, int first) {
        Knapsack knapsack = problem.knapsack();
        return IntStream.range(first, knapsack.constraints())
                .mapToObj(i -> knapsack.lowerLimit(i).map(Decimals::format).orElse("") + ".."
                        + knapsack.upperLimit(i).map(Decimals::format).orElse("") + ":"
                        + IntStream.range(0, knapsack.items())
                                .mapToObj(item -> " " + Decimals.format(knapsack.weight(i, item)))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Salary <= 100                          ; ..100: 65 72 41
            salary ($)≤$1e2                        ; ..100: 65 72 41
            100 >= Salary                          ; ..100: 65 72 41
            -1.5 <= Points <= 30                   ; -1.5..30: 20 14 9
            30 >= Points >= 2                      ; 2..30: 20 14 9
            count = 2                              ; 2..2: 1 1 1
            Count == 2                             ; 2..2: 1 1 1
            1 <= count[Position = RB] <= 3         ; 1..3: 0 1 0
            count[position=rb|WR]=1                ; 1..1: 0 1 1
            Salary[Team = New York] >= 40          ; 40..: 0 0 41
            "Salary" ["Team" = 'New York'] >= 40   ; 40..: 0 0 41
            count[Team = NE][Position = QB|WR] = 1 ; 1..1: 1 0 0
            count per Team <= 1                    ; ..1: 1 1 0, ..1: 0 0 1
            count[Position = QB] per Team <= 1     ; ..1: 1 0 0
            count per Team[Position = QB] >= 1     ; 1..: 1 0 0, 1..: 0 0 0
            Cost per week <= 4                     ; ..4: 1 2 3
            Cost per week per Team <= 4            ; ..4: 1 2 0, ..4: 0 0 3
            Space [m2] <= 4                        ; ..4: 1 2 3
            Space[Team = NE] <= 4                  ; ..4: 1 2 0
            2026 <= 9                              ; ..9: 4 5 6
            Risk <= 45%                            ; ..0.45: 0.1 0.2 0.3
            take "Roof repair"                     ; 1..: 1 0 0
            take “Roof repair”                     ; 1..: 1 0 0
            Take roof  repair                      ; 1..: 1 0 0
            leave O'Brien                          ; ..0: 0 1 0
            leave Kiosk #3                         ; ..0: 0 0 1
            """)
    void aRuleBecomesItsConstraints(String rule, String expected) {
        NamedProblem problem = read(TABLE, "count <= 3", rule);
        assertEquals(expected, rows(problem, 1));
        assertEquals(List.of(), problem.warnings());
    }

    @Test
    void constraintsAreNamedByTheirRules() {
        NamedProblem problem = read(TABLE, " count per Team <= 1", "take O'Brien");
        assertEquals(
                List.of("count per Team <= 1 (NE)", "count per Team <= 1 (New York)", "take O'Brien"),
                problem.constraintNames());
        assertEquals("take O'Brien", problem.knapsack().constraintName(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Salry <= 100                  #  1 # no column 'Salry'; the nearest is 'Salary ($)'
            cuont = 2                     #  1 # the nearest is 'count'
            count[Postion = RB] = 1       #  7 # the nearest is 'Position'
            count[Position = QB|RV] = 1   # 21 # has 'RV' in 'Position'; the nearest is 'RB'
            count per Taem <= 1           # 11 # the nearest is 'Team'
            count per <= 1                # 10 # the name of a column is missing
            O'Brien + Kiosk <= 1          #  1 # as in count[name = A|B]
            count(Team = NE) = 1          #  6 # square brackets
            count[Position = QB, RB] = 1  # 18 # for either value
            take Roof                     #  6 # no item 'Roof'; the nearest is 'Roof repair'
            tkae Roof repair              #  1 # the nearest is 'take'
            take "Roof repair             #  6 # never closed
            take                          #  5 # name of an item is missing
            Salary 100                    # 11 # <=, >= or = is missing
            Salary < 100                  #  8 # write <=
            Salary != 100                 #  8 # is no sign
            Salary <=                     # 10 # a number is missing
            <= 3                          #  1 # a column or 'count' is missing
            Salary <= 50,000              # 11 # no separators
            Salary <= 50k                 # 11 # not a number
            Salary <= Pionts              # 11 # the nearest is
            Salary <= 1e999               # 11 # out of range
            1 <= count >= 2               # 12 # two limits are written like
            1 <= count <= 2 <= 3          # 17 # too many signs
            count[Team = NE <= 2          #  6 # never closed
            count[Team = NE]              # 17 # a limit is missing
            count[NE] <= 2                #  7 # a filter is written
            count[Team >< NE] <= 2        # 12 # a filter is written
            count[Team = NE|] <= 2        # 17 # a value is missing
            count[Team = NE] x <= 2       # 18 # not expected here
            count[Team = NE][Position = WR] <= 2 # 1 # passes all of these filters
            Team <= 2                     #  1 # line 2: column 'Team': 'NE' is not a number
            """)
    void aMistakeIsRefusedWithItsPlace(String rule, int character, String reason) {
        String message = assertThrows(InputException.class, () -> read(TABLE, "count <= 3", rule))
                .getMessage();
        assertTrue(message.startsWith("--rule: at character " + character + " of '" + rule + "': "), message);
        assertTrue(message.contains(reason), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Risk <= 45                 ; means 4500%
            Salary <= 20.000           ; write 20000
            count[Position = RB] <= 1  ; does not count the items that have 'RB/WR'
            count per Team <= 1        ; nothing in 'Team': 'Max'
            """)
    void aRuleThatMayNotMeanWhatItSaysIsWarnedOf(String rule, String warning) {
        List<String> warnings = read(TABLE + "Max,RB/WR,,8,30,1,1,5%,1", rule).warnings();
        assertTrue(warnings.stream().anyMatch(text -> text.contains(warning)), warnings::toString);
    }

    @Test
    void aFileHasOneRuleOnEachLine(@TempDir Path temp) throws IOException {
        String text = "# The \"league\r\n\r\ncount = 2  # no more, isn't it\r\n  leave Kiosk #3\r\n";
        ReadOptions options =
                ReadOptions.defaults().withRulesFile(Files.writeString(temp.resolve("r.txt"), text, UTF_16));
        assertEquals(
                List.of("count = 2", "leave Kiosk #3"), read(TABLE, options).constraintNames());
        Files.writeString(temp.resolve("r.txt"), text + "  Salry <= 3");
        InputException fault = assertThrows(InputException.class, () -> read(TABLE, options));
        assertEquals(5, fault.line());
        assertTrue(fault.file().endsWith("r.txt") && fault.reason().startsWith("at character 3 "), fault::getMessage);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            2 1 0/3 4/1 2/2                               ; count = 1             ; 1..1: 1 1
            2 1 0/3 4/1 2/2                               ; take 1                ; 1..: 0 1
            2 1 0/3 4/1 2/2                               ; constraint 0 >= 2     ; 2..: 1 2
            2 1 0/3 4/1 2/2                               ; profit <= 3           ; ..3: 3 4
            Max/ 3 a + 4 b/st/ r: a + 2 b <= 2/Bin/ a b/End ; r >= 1              ; 1..: 1 2
            Max/ 3 a + 4 b/st/ r: a + 2 b <= 2/Bin/ a b/End ; count[name = b] = 0 ; 0..0: 0 1
            Max/ 3 a + 4 b/st/ r: a + 2 b <= 2/Bounds/ -2 <= a <= 2/Gen/ a/Bin/ b/End ; leave a ; 0..0: 1 0
            {"profits":[3,4],"weights":[1,2],"capacities":[2],"constraint_names":["Cash"]} ; cash = 2 ; 2..2: 1 2
            """)
    void otherFormatsTakeRulesToo(String text, String rule, String expected) {
        NamedProblem problem = read(text.replace('/', '\n'), rule);
        assertEquals("..2: 1 2, " + expected, rows(problem, 0));
        assertEquals(rule, problem.constraintNames().getLast());
    }

    @Property(seed = "1", tries = 1000)
    void anyTextIsARuleOrAClearError(@ForAll long seed) {
        List<String> pieces = List.of(
                "count", "Team", "Salary", "NE", " per ", "take ", "[", "]", "|", "=", "<=", "2", " ", "\"", "'", "%");
        Random random = new Random(seed);
        StringBuilder rule = new StringBuilder("1 <= count[Team = NE] per Position <= 2");
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(rule.length());
            rule.replace(at, at + random.nextInt(8), pieces.get(random.nextInt(pieces.size())));
        }
        try {
            assertTrue(read(TABLE, "count <= 3", rule.toString()).knapsack().constraints() > 1);
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith("--rule: at character "), e::getMessage);
        }
    }
}
