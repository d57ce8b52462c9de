package dev.haversack.formats.table.layout;

import java.util.List;

/** What a column is. {@link ColumnRoles} decides. */
public enum ColumnRole {
    NAMES("names"),
    /** The profits, or the costs that are minimised. */
    OBJECTIVE("profit"),
    WEIGHTS("constraints"),
    /** It holds the limit of another column, as "Max weight" does. */
    LIMIT("limits"),
    MOST("quantities"),
    LEAST("least quantities"),
    MUST("forced items"),
    AVAILABLE("available items"),
    BANNED("items left out"),
    REQUIRES("prerequisites"),
    EXCLUDES("exclusions"),
    GROUP("exclusive groups"),
    /** Only the given rules speak of it. */
    IN_RULES("in rules"),
    IGNORED("ignored"),
    UNUSED("not used");

    /** The roles of the columns that state a rule for each item. */
    static final List<ColumnRole> ITEM_RULES = List.of(MOST, LEAST, MUST, AVAILABLE, BANNED, REQUIRES, EXCLUDES, GROUP);

    /** What the summary calls such a column. */
    final String noun;

    ColumnRole(String noun) {
        this.noun = noun;
    }
}
