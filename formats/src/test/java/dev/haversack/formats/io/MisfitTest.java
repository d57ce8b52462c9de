package dev.haversack.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file is told when it is in a format that is not read. A backslash stands for the end of a line. */
class MisfitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.lp  | * #variable= 2 #constraint= 1\\min: +7 x1 +6 x2;\\+1 x1 +1 x2 >= 1;      | OPB
            a     | min: +7 x1 -6 ~x2 ;\\+1 x1 +1 x2 >= 1 ;                                  | OPB
            a.opb | min: 7 x1 6 x2;\\1 x1 1 x2 >= 1;                                         | OPB
            a     | min: +7 x1 +6 x2 ;\\+1 x1 +1 x2 >= 1 ;\\int x1, x2;                      | lp_solve
            a.pb  | META\\key;value\\budget;9\\PROJECTS\\project_id;cost;votes\\1;3;9\\2;4;6\\VOTES\\voter_id;vote\\1;2 | Pabulib
            a.txt | % bids\\goods 3\\bids 2\\dummy 0\\0\t12.5\t0\t1\t#\\1\t7.5\t1\t2\t#      | CATS
            a     | import pulp\\v = [1, 2, 3]\\w = [3, 4, 5]                                | the file fits no layout
            a     | values = [1, 2, 3]\\b = [7]                                              | the file fits no layout
            a     | INSERT INTO t VALUES (1,2,3);\\INSERT INTO t VALUES (4,5,6);             | the file fits no layout
            a     | <instance>\\<list> 1,2,3 </list>\\<list> 4,5,6 </list>\\</instance>      | the file fits no layout
            a     | maximize z: 3*x + 2*y;\\subject to c: x + y <= 2;\\var x binary;         | the file fits no layout
            a.arff| @relation k\\@data\\1,2\\3,4\\5,6                                        | it fits no layout
            """)
    void namesTheFormatOrSaysThatItIsNone(String file, String text, String cause) {
        String reason = refusal(file, text);
        assertTrue(reason.contains(cause), reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a     | name,profit,weight\\a,1,2\\b,x,3\\c,4,5\\capacity,,4
            a.txt | name;profit;weight;\\a;1;2;\\b;x;3;\\c;4;5;\\capacity;;4;
            a.gz  | Maximize\\ 3 a + 2 b\\st\\ a + b <= x\\End
            """)
    void leavesAFaultInAKnownFormatAsItIs(String file, String text) {
        String reason = refusal(file, text);
        assertTrue(reason.contains("'x'"), reason);
        assertFalse(reason.contains("layout"), reason);
    }

    @ParameterizedTest
    @CsvSource({"a.pb, ;", "a.csv, ;", "a.csv, ','", "a, ;"})
    void namesAnElectionThoughItsProjectsCouldBeReadAsATable(String file, String separator) {
        String text =
                "META\\key;value\\budget;9\\PROJECTS\\project_id;cost;votes\\1;3;9\\2;4;6\\VOTES\\voter_id;vote\\1;2";
        ReadOptions options = ReadOptions.defaults().withProfitColumn("votes").withCapacity("cost", BigDecimal.TEN);
        String reason = refusal(file, text.replace(";", separator), options);
        assertTrue(reason.contains("Pabulib"), reason);
    }

    private static String refusal(String file, String text) {
        return refusal(file, text, ReadOptions.defaults());
    }

    private static String refusal(String file, String text, ReadOptions options) {
        byte[] bytes = text.replace('\\', '\n').getBytes(UTF_8);
        return assertThrows(
                        InputException.class,
                        () -> Formats.open(new ByteArrayInputStream(bytes), file, options)
                                .readAll())
                .reason();
    }
}
