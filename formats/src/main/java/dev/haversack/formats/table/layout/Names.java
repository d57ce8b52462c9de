package dev.haversack.formats.table.layout;

import dev.haversack.formats.text.CellText;
import dev.haversack.formats.text.Vocabulary;

/**
 * Keeps names as text in a CSV file. One that a spreadsheet would run as a formula, or that the reader would take for a
 * label such as "capacity", gets an apostrophe in front, which reading takes off again.
 */
public final class Names {
    private Names() {}

    public static String escape(String name) {
        String guarded = CellText.guard(name);
        return isLabel(guarded) ? "'" + guarded : guarded;
    }

    public static String unescape(String text) {
        return CellText.unguard(text.startsWith("'") && isLabel(text) ? text.substring(1) : text);
    }

    private static boolean isLabel(String name) {
        String bare = name.replace('\'', ' ');
        return Vocabulary.PROFIT.matches(bare)
                || Vocabulary.CAPACITY.matches(bare)
                || Vocabulary.SUMMARY.matches(bare)
                || Header.saysMinimise(bare)
                || Label.of(bare).isDerived()
                || (Label.of(bare).isLimit() && Label.of(bare).plain());
    }
}
