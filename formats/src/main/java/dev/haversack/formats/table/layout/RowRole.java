package dev.haversack.formats.table.layout;

/** What a row is. {@link RowRoles} decides. */
public enum RowRole {
    HEADER,
    ITEM,
    /** An item that is left out, because its profit is empty. */
    NO_PROFIT,
    LIMITS,
    /** Nothing but signs such as {@code <=}, for the limits beside it. */
    SIGNS,
    /** A total, a subtotal, or what a selection uses or leaves. */
    TOTAL,
    /** The units of the columns, below their names. */
    UNITS,
    /** A title, a heading, a footnote or other workings. */
    NOTE,
    /** A line that starts with #, or the header once more. */
    COMMENT;

    /** Whether the summary lists such a row as not used. */
    boolean isUnused() {
        return this == TOTAL || this == UNITS || this == NOTE;
    }
}
