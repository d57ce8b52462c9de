package dev.haversack.formats.table.layout;

import java.util.List;

/** What one cell, or a group of them, asks of the items. */
public sealed interface ItemRule {
    record AtLeast(int item, long quantity) implements ItemRule {}

    record AtMost(int item, long quantity) implements ItemRule {}

    record Take(int item) implements ItemRule {}

    record Leave(int item) implements ItemRule {}

    record Requires(int item, int needed) implements ItemRule {}

    /** The lower number comes first, so that a pair which both its items state is one rule. */
    record Excludes(int item, int other) implements ItemRule {}

    record AtMostOneOf(String name, List<Integer> items) implements ItemRule {}
}
