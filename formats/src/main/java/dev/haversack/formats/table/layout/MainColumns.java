package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions.Role;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that are known before the rows are: what is read of every item.
 *
 * @param names -1 if the items have none
 * @param limited those whose totals the table or a given capacity limits
 * @param summed those that the given rules add up
 * @param holders those that hold the limit of another
 * @param spare those that nothing has claimed yet
 */
record MainColumns(
        int names,
        int profits,
        List<Integer> limited,
        List<Integer> summed,
        Set<Integer> holders,
        List<Integer> spare) {

    static MainColumns find(Body body, GivenColumns given, StatedLimits stated, List<Integer> summed) {
        Set<Integer> claimed = Stream.of(
                        List.of(body.profitColumn()), stated.limited(), summed, stated.holders(), given.all())
                .flatMap(Collection::stream)
                .collect(Collectors.toSet());
        List<Integer> free = body.columns().stream()
                .filter(column -> !claimed.contains(column))
                .toList();
        int names = given.of(Role.NAME).stream().findFirst().orElseGet(() -> NameColumn.find(body, free));
        List<Integer> spare = free.stream().filter(column -> column != names).toList();
        return new MainColumns(names, body.profitColumn(), stated.limited(), summed, stated.holders(), spare);
    }

    /** The profits, and then all whose totals are limited in any way. */
    List<Integer> numbers() {
        return Stream.of(List.of(profits), limited, summed)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
