package dev.haversack.formats.table.grid;

import static dev.haversack.formats.text.Decimals.quote;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A region of merged cells. A workbook stores its value in the first cell alone, and the layout of a table is judged as
 * it is stored. A text then holds for every item that the region covers. A number could be for each or be shared.
 *
 * @param position that of the row of its first cell
 * @param column that of its first cell
 */
public record Merge(Cell value, long position, int column, int lastColumn) {
    /** Tells the rows of a sheet which regions cover them. The addresses are such as D2:D3. */
    static void markAll(Grid grid, List<String> addresses) {
        if (addresses.isEmpty()) {
            return;
        }
        NavigableMap<Long, Row> rows = new TreeMap<>();
        grid.rows().forEach(row -> rows.put(row.position(), row));
        for (String address : addresses) {
            CellRangeAddress region = CellRangeAddress.valueOf(address);
            Row top = rows.get(region.getFirstRow() + 1L);
            int column = region.getFirstColumn();
            if (top != null && !top.text(column).isEmpty()) {
                Merge merge = new Merge(top.cell(column), top.position(), column, region.getLastColumn());
                for (Row row : rows.subMap(top.position(), true, region.getLastRow() + 1L, true)
                        .values()) {
                    grid.countCells(row.line(), 1);
                    row.cover(column, merge);
                }
            }
        }
    }

    /** Why the region's number cannot be read for a cell that it covers. */
    public String doubt() {
        return "the cell is merged with " + quote(value.shown()) + " on line " + value.line()
                + ", which could be for each or be shared; unmerge the cells, and write a number in each";
    }
}
