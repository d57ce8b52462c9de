package dev.haversack.formats.table;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.json.Records;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.grid.DelimitedText;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.RecordGrid;
import dev.haversack.formats.table.grid.Workbook;
import dev.haversack.formats.table.layout.HeaderFinder;
import dev.haversack.formats.table.layout.Layout;
import dev.haversack.formats.table.layout.LayoutFinder;
import dev.haversack.formats.table.layout.RecordKeys;
import dev.haversack.formats.table.layout.SheetChoice;
import dev.haversack.formats.table.problem.TableProblem;
import dev.haversack.formats.text.Source;
import java.util.Optional;

/**
 * Reads a problem from a CSV, TSV or .xlsx table, or from JSON records, in three stages. The {@link Grid} holds the
 * cells. The {@link Layout} says what each row and column is, and how surely; every guess is made there. {@link
 * TableProblem} builds what the layout describes.
 */
public final class TableReader {
    private TableReader() {}

    public static NamedProblem read(Source source, Format format, ReadOptions options, GivenRules rules) {
        return TableProblem.build(layout(grid(source, format, options), options, rules), rules);
    }

    public static Grid grid(Source source, Format format, ReadOptions options) {
        return format == Format.XLSX
                ? SheetChoice.among(Workbook.read(source, options.sheet()), source, options)
                : DelimitedText.read(source, options.format().equals(Optional.of(Format.TSV)));
    }

    public static Layout layout(Grid grid, ReadOptions options, GivenRules rules) {
        return LayoutFinder.find(HeaderFinder.find(grid, options.profitColumn()), options, rules);
    }

    public static NamedProblem read(Records records, ReadOptions options, GivenRules rules) {
        Grid grid = RecordGrid.read(records, new RecordKeys(options));
        Layout layout = LayoutFinder.find(HeaderFinder.inFirstRow(grid, options.profitColumn()), options, rules);
        return TableProblem.build(layout, rules);
    }

    /** Whether a key of JSON would head the profits, which tells records from whole problems. */
    public static boolean namesProfit(String key, ReadOptions options) {
        return new RecordKeys(options).namesProfit(key);
    }
}
