package dev.haversack.formats.table;

import static dev.haversack.formats.table.Tables.DEFAULTS;
import static dev.haversack.formats.table.Tables.assertRefused;
import static dev.haversack.formats.table.Tables.assertWarned;
import static dev.haversack.formats.table.Tables.numbers;
import static dev.haversack.formats.table.Tables.options;
import static dev.haversack.formats.table.Tables.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.haversack.formats.NamedProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merged cells and formulas, in workbooks that are written by hand so as to be as Excel stores them. */
class SheetCellsTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name,npv,cost,exclusive group / a,9,4,S / b,7,3 / c,6,3 / max,,9 # D2:D3 # # 9 7 6 | 4 3 3 <= 9 | 1 1 0 <= 1 #
            name,npv,cost,mandatory / a,9,4,1 / b,7,3 / c,6,3 / max,,9 # D2:D3 # # 9 7 6 | 4 3 3 <= 9 | take 1..1 1..1 0..1 #
            name,npv,cost,area / a,9,4,N / b,7,3 / c,6,3,S # D2:D3 # --rule cost[area = N] <= 5 # 9 7 6 | 4 3 0 <= 5 #
            name,npv,year / a,9,2027 / b,7 / c,6,2028 # C2:C3 # --rule count per year <= 1 # 9 7 6 | 1 1 0 <= 1 | 0 0 1 <= 1 #
            ,a,b,c,limit / npv,9,7,6 / cost,4,3,3,9 / exclusive group,S # B4:C4 # # 9 7 6 | 4 3 3 <= 9 | 1 1 0 <= 1 #
            name,npv,cost,capacity / a,9,4,6 / b,7,3 # D2:D3 # # 9 7 | 4 3 <= 6 #
            Plan / name,npv,cost / a,9,4 /  / b,7,3 / Budget,,6 # A1:XFD1 A3:A4 B3:B4 C3:C4 A6:B6 # # 9 7 | 4 3 <= 6 #
            name,npv,cost,note / a,9,4,x / ,,,y / b,7,3 / max,,6 # A2:A3 B2:B3 C2:C3 # # 9 7 | 4 3 <= 6 # merged with line 2
            name,npv,x,y / a,9,0 / b,7,3,2 / max,,6,5 # C2:D2 # # 9 7 | 0 3 <= 6 | 0 2 <= 5 #
            name,npv,x,y / a,9,4,1 / b,7,3,2 / ,,>= / rhs,,3,2 # C4:D4 # # 9 7 | 4 3 >= 3 | 1 2 >= 2 #
            name,npv,cost,staff / a,9,4,1 / b,7,3,2 / Max cost,,6 # C4:D4 # # 9 7 | 4 3 <= 6 #
            name,Money,,mandatory / ,npv,cost / a,9,4 / b,7,3,yes / max,,6 # A1:A2 B1:C1 D1:D2 # # 9 7 | 4 3 <= 6 | take 0..1 1..1 #
            name,npv,Other / ,,cost,mandatory / a,9,4 / b,7,3,yes # A1:A2 B1:B2 C1:D1 # --capacity cost=6 # 9 7 | 4 3 <= 6 | take 0..1 1..1 #
            name,npv,cash / ,,2027,2028 / a,9,4,1 / b,7,3,2 / max,,6,2 # A1:A2 B1:B2 C1:D1 # --capacity cash 2028=3 # 9 7 | 4 3 <= 6 | 1 2 <= 3 #
            name,npv,cost,requires / a,9,4 / b,7,3,,a / max,,6 # D1:E1 # # 9 7 | 4 3 <= 6 # is merged across
            name,npv,x,y / a,9,4,1 / Limits,,6 / ,,,2 # A3:A4 # # 9 | 4 <= 6 # Its label is merged with 'Limits'
            """)
    void mergedCellsMeanWhatTheyShow(
            String table, String merged, @Nullable String flags, String expected, @Nullable String warning)
            throws IOException {
        NamedProblem problem = read(workbook(table, merged, ""), options(flags));
        assertEquals(expected, numbers(problem));
        assertWarned(warning, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name,npv,cost / a,9,4 / b,7 / max,,6             # C2:C3 # # line 3: sheet 'Plan': column 'cost': the cell is merged with '4'
            name,npv,cost / a,9,4 / b,,3 / max,,6            # B2:B3 # # column 'npv': the cell is merged with '9'
            name,npv,cost,x / a,9,4,1 / b,7,3 / max,,6       # D2:D3 # --rule x <= 1 # column 'x': the cell is merged
            name,npv,cost,qty / a,9,4,5 / b,7,3 / max,,6     # D2:D3 # # column 'qty': the cell is merged with '5'
            name,npv,x,y / a,9,4,1 / b,7,3,2 / Budget,,6     # C4:D4 # # the limit of 'y': the cell is merged with '6'
            Budget,,6 / name,npv,x,y / a,9,4,1 / b,7,3,2     # C1:D1 # # the limit of 'y': the cell is merged with '6'
            name,npv,x,y / a,9,4,1 / min,,3,1 / max,,,2      # C3:C4 # # the limit of 'x': the cell is merged with '3'
            name,npv,x,y / a,9,4,1 / ,,3,2 / Limits,,6       # A2:A3 # # Its label is merged with 'a'
            name,npv,cost / a,9,4 / ,7,3 / max,,6            # A2:A3 # --rule take a # 2 items of
            """)
    void aMergedCellThatLeavesDoubtIsRefused(String table, String merged, @Nullable String flags, String cause)
            throws IOException {
        byte[] book = workbook(table, merged, "");
        assertRefused(cause, () -> read(book, options(flags)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"t='str'><f>A1</f><v></v>", "t='str'><f t='shared' si='0'/><v/>", "t='str'><v></v>", "t='str'>"})
    void anEmptyTextIsAnEmptyCell(String cell) throws IOException {
        String table = "name,npv,cost,mandatory / a,9,4," + cell + " / b,7,3,t='str'><f>A1</f><v>yes</v> / max,,6";
        NamedProblem problem = read(workbook(table, "", ""), DEFAULTS);
        assertEquals("9 7 | 4 3 <= 6 | take 0..1 1..1", numbers(problem));
        assertWarned(null, problem);
    }

    @Test
    void anEmptyResultMayBeAPlaceholder() throws IOException {
        String table = "name,npv,cost / a,t='str'><f>A1</f><v></v>,4 / b,7,3 / max,,6";
        String recalculate = "<calcPr fullCalcOnLoad='1'/>";
        assertEquals("7 | 3 <= 6", numbers(read(workbook(table, "", ""), DEFAULTS)));
        assertRefused("no stored result", () -> read(workbook(table, "", recalculate), DEFAULTS));
        assertRefused("no stored result", () -> read(workbook(table.replace("t='str'", ""), "", ""), DEFAULTS));
        assertWarned(
                "may never have been computed",
                read(workbook(table.replace("7", "><f>A1</f><v>7</v>"), "", recalculate), DEFAULTS));
    }

    @Test
    void formulasWithoutResultsAreNoGroup() throws IOException {
        String table = "name,npv,cost,%s / a,9,4,><f>A1</f> / b,7,3,><f>A2</f> / max,,6";
        NamedProblem problem = read(workbook(table.formatted("exclusive group"), "", ""), DEFAULTS);
        assertEquals("9 7 | 4 3 <= 6", numbers(problem));
        assertWarned("no stored result", problem);
        assertRefused(
                "no stored result",
                () -> read(workbook(table.formatted("team"), "", ""), options("--rule count per team <= 1")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CAPEX2027!A2*1",
                "DAYS360(E2;F2)",
                "'Costs US$'!A2",
                "SUM($F:$F)",
                "Q1_2027*LOG10(E2)",
                "SUM($2:$2)"
            })
    void anySharedFormulaCountsAsItsResult(String formula) throws IOException {
        String table = "name,npv,cost / a,9,><f t='shared' ref='C2:C3' si='0'>" + formula
                + "</f><v>4</v> / b,7,><f t='shared' si='0'/><v>3</v> / max,,6";
        assertEquals("9 7 | 4 3 <= 6", numbers(read(workbook(table, "", ""), DEFAULTS)));
    }

    @Test
    void aSharedSumStillMakesATotal() throws IOException {
        String table = "name,cost,npv / a,4,9 / b,3,7 / c,><f t='shared' ref='B4:C4' si='0'>SUM(B2:B3)*FY2027!A1</f>"
                + "<v>14</v>,><f t='shared' si='0'/><v>32</v> / max,6";
        assertEquals("9 7 | 4 3 <= 6", numbers(read(workbook(table, "", ""), DEFAULTS)));
    }

    /** A slash between spaces ends a row. A cell with a tag in it is given as XML, from its attributes on. */
    private static byte[] workbook(String table, String merged, String settings) throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
        String[] rows = table.split(" / ", -1);
        for (int row = 1; row <= rows.length; row++) {
            sheet.append("<row r='" + row + "'>");
            char column = 'A';
            for (String text : rows[row - 1].split(",", -1)) {
                sheet.append("<c r='" + column++ + row + "' " + content(text) + "</c>");
            }
            sheet.append("</row>");
        }
        sheet.append("</sheetData><mergeCells>" + merged.replaceAll("\\S+", "<mergeCell ref='$0'/>")
                + "</mergeCells></worksheet>");
        return zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='Plan' r:id='b'/></sheets>" + settings
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Target='/xl/plan.xml' Id='b'/></Relationships>",
                "xl/other.xml", "<mergeCell ref='A1:Z9'/>",
                "xl/plan.xml", sheet.toString()));
    }

    private static String content(String text) {
        if (text.contains("</") || text.endsWith(">")) {
            return text;
        }
        return text.matches("\\d*") ? "><v>" + text + "</v>" : "t='inlineStr'><is><t>" + text + "</t></is>";
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
