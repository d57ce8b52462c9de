package dev.haversack.formats.workbook;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds names for a model's cells in the text around them. They are only shown, and change no answer. */
final class Labels {
    private Labels() {}

    /** The text just to the left of a cell, or else just above it; or none. */
    static String beside(Sheets sheets, Address cell) {
        return Stream.of(cell.moved(0, -1), cell.moved(-1, 0), cell.moved(0, -2), cell.moved(-2, 0))
                .map(near -> text(sheets, near))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A variable goes by the name of its row, of its column, or of both. */
    static Function<Address, String> ofVariables(Sheets sheets, Area area) {
        if (area.height() == 1 && area.width() == 1) {
            return cell -> beside(sheets, cell);
        }
        Address first = area.first();
        int column = nearestLine(
                first.column(),
                area.height(),
                (line, k) -> text(sheets, new Address(first.sheet(), first.row() + k, line)));
        int row = nearestLine(
                first.row(),
                area.width(),
                (line, k) -> text(sheets, new Address(first.sheet(), line, first.column() + k)));
        return cell -> (text(sheets, new Address(cell.sheet(), cell.row(), column)) + " "
                        + text(sheets, new Address(cell.sheet(), row, cell.column())))
                .strip();
    }

    /** Of the rows or columns before one, the nearest with the most different texts along the area; -1 for a length of 1. */
    private static int nearestLine(int before, int length, BiFunction<Integer, Integer, String> text) {
        int best = -1;
        long most = 1;
        for (int line = before - 1; line >= 0 && most < length; line--) {
            int at = line;
            long different = IntStream.range(0, length)
                    .mapToObj(k -> text.apply(at, k))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .count();
            if (different > most) {
                best = line;
                most = different;
            }
        }
        return best;
    }

    private static String text(Sheets sheets, Address cell) {
        return sheets.stored(cell).orElse(null) instanceof Value.Text(String text)
                        && text.chars().anyMatch(Character::isLetterOrDigit)
                ? text
                : "";
    }
}
