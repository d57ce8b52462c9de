package dev.haversack.formats.rules;

import java.util.List;

/** What a rule may name in a problem, apart from its items: a table's columns, or another format's constraints. */
public interface Columns {
    /** The problem's name, for messages. */
    String problem();

    /** What the user calls a column. */
    String noun();

    /** The name of each column, by its number. */
    List<String> names();

    /** The columns that a name could mean. */
    List<Integer> named(String name);
}
