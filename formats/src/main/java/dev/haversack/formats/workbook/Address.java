package dev.haversack.formats.workbook;

import java.util.Locale;

/** A cell of a sheet. Rows and columns count from 0. */
public record Address(String sheet, int row, int column) {
    private static final int LETTERS = 26;

    /** From a text such as C7. */
    public static Address of(String sheet, String reference) {
        String letters = reference.replaceAll("\\d", "");
        return new Address(sheet, Integer.parseInt(reference.substring(letters.length())) - 1, columnOf(letters));
    }

    static int columnOf(String letters) {
        return letters.toUpperCase(Locale.ROOT)
                        .chars()
                        .reduce(0, (higher, letter) -> higher * LETTERS + letter - 'A' + 1)
                - 1;
    }

    private static String lettersOf(int column) {
        return (column < LETTERS ? "" : lettersOf(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    Address moved(int rows, int columns) {
        return new Address(sheet, row + rows, column + columns);
    }

    /** Such as C7. */
    public String reference() {
        return lettersOf(column) + (row + 1);
    }
}
