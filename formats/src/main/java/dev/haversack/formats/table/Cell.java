package dev.haversack.formats.table;

/**
 * One cell, trimmed.
 *
 * @param typed whether a workbook stored it as a number, so that its text has a decimal point and no separators
 */
record Cell(long line, String text, boolean typed) {
    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isNumber() {
        return typed || Numeral.isNumber(text);
    }
}
