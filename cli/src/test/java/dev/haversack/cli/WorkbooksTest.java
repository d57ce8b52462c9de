package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solver's models in, and the user's own table out. */
class WorkbooksTest {
    private static final String PLAN =
            "Plan 2027\n\nid;name;npv;cost;note\n007;Dam;9,5;5;=1+1\n008;Bay;4;2;\"two\nlines\"\n009;Pier;3;2;\n;max;;7;\n";

    @TempDir
    Path folder;

    /** Three variables in B1:D1, with profits 6, 5, 4 and weights 5, 3, 3 under them. */
    private Path model(String objective, String load, String... names) throws IOException {
        String cells = "<row r='2'><c r='B2'><v>6</v></c><c r='C2'><v>5</v></c><c r='D2'><v>4</v></c><c r='E2'><f>"
                + objective + "</f><v>0</v></c></row>"
                + "<row r='3'><c r='B3'><v>5</v></c><c r='C3'><v>3</v></c><c r='D3'><v>3</v></c><c r='E3'><f>" + load
                + "</f></c><c r='F3'><f>VLOOKUP(1,B2:D3,2)</f><v>6</v></c></row>"
                + "<row r='4'><c r='B4'><f t='shared' si='0' ref='B4:D4'>B$1*B3</f></c><c r='C4'><f t='shared' si='0'/></c><c r='D4'><f t='shared' si='0'/></c></row>";
        Map<String, String> defined = new TreeMap<>(Map.of(
                "adj",
                "M!$B$1:$D$1",
                "opt",
                "M!$E$2",
                "typ",
                "1",
                "num",
                "2",
                "lhs1",
                "M!$B$1:$D$1",
                "rel1",
                "5",
                "lhs2",
                "M!$E$3",
                "rel2",
                "1",
                "rhs2",
                "M!$F$3",
                "neg",
                "1"));
        IntStream.range(0, names.length / 2).forEach(k -> defined.put(names[2 * k], names[2 * k + 1]));
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                defined.entrySet().stream()
                        .map(name -> "<definedName name='solver_" + name.getKey() + "' localSheetId='0'>"
                                + name.getValue() + "</definedName>")
                        .collect(Collectors.joining(
                                "",
                                "<workbook xmlns:r='" + relations
                                        + "'><sheets><sheet name='M' r:id='a'/></sheets><definedNames>",
                                "</definedNames></workbook>")),
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='m.xml'/></Relationships>",
                "xl/m.xml",
                "<worksheet><sheetData>" + cells + "</sheetData></worksheet>");
        Path file = folder.resolve("model.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            SUMPRODUCT(B1:D1,B2:D2);                 SUM(B4:D4);                          9
            SUMPRODUCT(B1:D1*B2:D2)-10%;             SUM(B4:D4)/3*3;                      8.9
            MMULT(B1:D1,TRANSPOSE(B2:D2));           SUMIF(B2:D2,">=5",B4:D4);            10
            SUMPRODUCT(--(B3:D3=3),B1:D1)+B1*MAX(B2:D2);  SUMIFS(B4:D4,B3:D3,3)+2^2*B1;   6
            SUM(IF(B3:D3>4,B1:D1,2*B1:D1));       AVERAGE(B4:D4)*3;                    4
            """)
    void linearFormulasAreRead(String objective, String load, String best) throws IOException {
        Run.of("solve", model(objective, load), "--json")
                .prints(0, "\"status\":\"optimal\"", "\"profit\":" + best + ",");
    }

    @Test
    void theSettingsAreObeyed() throws IOException {
        String profit = "SUMPRODUCT(B1:D1,B2:D2)";
        Run.of("solve", model(profit, "SUM(B4:D4)", "rel1", "4"), "--json").prints(0, "\"profit\":10,");
        Run.of("solve", model(profit, "SUM(B4:D4)", "typ", "2", "rel2", "3"), "--json")
                .prints(0, "\"profit\":9,", "minimise");
        Run.of("solve", model(profit, "SUM(B4:D4)", "typ", "3", "val", "5"), "--json")
                .prints(0, "\"profit\":5,");
        Run.of("solve", model(profit, "SUM(B4:D4)", "num", "1"), "--json", "--format", "solver")
                .prints(0, "\"profit\":15,");
    }

    @Test
    void aThirdIsExactInAConstraintAndRoundedWithAWarningInTheObjective() throws IOException {
        Run.of("solve", model("SUM(B1:D1)/3", "SUM(B4:D4)/3+4"), "--json")
                .prints(0, "\"selected\":[1,2]", "rounded to 16 digits");
    }

    @Test
    void anythingElseIsRefusedWithItsCell() throws IOException {
        Run.of("solve", model("B1*C1", "SUM(B4:D4)")).refuses("cell E2", "not linear");
        Run.of("solve", model("B1", "MAX(B4:D4)")).refuses("cell E3", "not linear");
        Run.of("solve", model("B1", "ROUND(B4,0)")).refuses("cell E3", "ROUND");
        Run.of("solve", model("B1", "E3+B1")).refuses("cell E3", "itself");
        Run.of("solve", model("B1", "B1", "rel1", "6")).refuses("cell B1");
    }

    @Test
    void aTableComesBackWholeWithItsQuantities() throws IOException {
        Path out = folder.resolve("out.csv");
        Run.of("solve", Files.writeString(folder.resolve("plan.csv"), PLAN), "--table-output", out)
                .prints(0, "npv 13.5", "using cost: 7 of 7", "left out 1 item");
        assertEquals(
                "Plan 2027;;;;;\n\nid;name;npv;cost;note;Taken\n007;Dam;9,5;5;=1+1;1\n008;Bay;4;2;\"two\nlines\";1\n009;Pier;3;2;;0\n\"\";max;;7;;\n",
                Files.readString(out));
    }

    @Test
    void textStaysTextThroughWorkbooks() throws IOException {
        Path first = folder.resolve("first.xlsx");
        Path second = folder.resolve("second.xlsx");
        Path last = folder.resolve("last.csv");
        Run.of("solve", Files.writeString(folder.resolve("plan.csv"), PLAN), "--table-output", first)
                .prints(0);
        Run.of("solve", first, "--capacity", "cost=4", "--table-output", second).prints(0);
        Run.of("solve", second, "--capacity", "cost=5", "--table-output", last).prints(0);
        assertEquals(
                List.of("id,name,npv,cost,note,Taken,Taken 2,Taken 3", "007,Dam,9.5,5,'=1+1,1,0,1"),
                Files.readAllLines(last).subList(2, 4));
    }

    @Test
    void itemsInColumnsGetARow() throws IOException {
        Path book = folder.resolve("book.xlsx");
        Path patched = folder.resolve("patched.xlsx");
        Path out = folder.resolve("out.csv");
        Run.of(
                        "solve",
                        Files.writeString(folder.resolve("wide.csv"), "name,A,B,limit\nValue,9,4,\nWeight,5,6,9\n"),
                        "--table-output",
                        book)
                .prints(0);
        Run.of("solve", book, "--rule", "leave A", "--table-output", patched).prints(0);
        Run.of("solve", patched, "--table-output", out).prints(0);
        assertEquals(
                List.of("Taken,1,0,", "Taken 2,0,1,", "Taken 3,1,0,"),
                Files.readAllLines(out).subList(3, 6));
    }

    @Test
    void theInputIsNeverOverwrittenAndNoSelectionWritesNothing() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), PLAN);
        Path out = folder.resolve("out.csv");
        Run.of("solve", plan, "--table-output", plan).refuses("would overwrite");
        Run.of("solve", Run.COVER, "--table-output", out).refuses("only for CSV");
        Run.of("solve", plan, "--rule", "count >= 3", "--table-output", out).prints(3);
        assertFalse(Files.exists(out));
        assertEquals(PLAN, Files.readString(plan));
    }
}
