package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.Interval;
import dev.haversack.formats.text.GivenCapacities;
import dev.haversack.formats.text.Unit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The limits that the options give, by column. A {@code --capacity} overrides the file of capacities.
 *
 *
 * @param names as the flag has them, perhaps with another unit
 * @param numbered those that go by a constraint's number, and so must wait until the constraints are known
 */
record GivenLimits(
        Map<Integer, BigDecimal> capacities,
        Map<Integer, String> names,
        Map<String, BigDecimal> numbered,
        CapacitiesFile.Limits filed) {
    static GivenLimits of(Header header, ReadOptions options) {
        CapacitiesFile.Limits filed = options.capacitiesFile()
                .map(file -> CapacitiesFile.read(file, header, options))
                .orElse(CapacitiesFile.Limits.NONE);
        Map<Integer, BigDecimal> capacities = new HashMap<>();
        Map<Integer, String> names = new HashMap<>();
        Map<String, BigDecimal> numbered = new LinkedHashMap<>();
        options.capacities().forEach((name, capacity) -> {
            if (capacity.signum() < 0) {
                throw header.grid().error(0, "--capacity for " + quote(name) + " is negative; it must be at least 0");
            }
            if (GivenCapacities.isNumber(name) && header.named(name).isEmpty()) {
                numbered.put(name, capacity);
            } else {
                int column = header.only("--capacity", name);
                capacities.put(column, capacity);
                names.put(column, name);
            }
        });
        return new GivenLimits(capacities, names, numbered, filed);
    }

    /** These limits, with each numbered one on the column that has that place among the limited ones. */
    GivenLimits placedIn(Header header, List<Integer> limited) {
        Map<Integer, BigDecimal> all = new HashMap<>(capacities);
        List<String> constraints = limited.stream().map(header::name).toList();
        GivenCapacities.byConstraint(header.grid().file(), numbered, constraints, limited.size())
                .forEach((constraint, capacity) -> {
                    if (all.put(limited.get(constraint), capacity) != null) {
                        throw header.grid()
                                .error(0, "--capacity: " + quote(constraints.get(constraint)) + " is given twice");
                    }
                });
        return new GivenLimits(all, names, Map.of(), filed);
    }

    Stream<Integer> columns() {
        return Stream.concat(capacities.keySet().stream(), filed.ranges().keySet().stream());
    }

    boolean has(int column) {
        return capacities.containsKey(column) || filed.ranges().containsKey(column);
    }

    Interval range(int column) {
        return new Interval(null, capacities.get(column)).or(filed.ranges().getOrDefault(column, Interval.ANY));
    }

    /** The unit in which a column's limit is given. */
    Unit unit(int column) {
        return capacities.containsKey(column)
                ? Unit.of(names.getOrDefault(column, ""))
                : filed.units().getOrDefault(column, Unit.NONE);
    }

    /** The ends of the range that are written as percentages. */
    List<BigDecimal> percentages(int column) {
        Interval written = filed.percentages().getOrDefault(column, Interval.ANY);
        return new Interval(written.lower(), capacities.containsKey(column) ? null : written.upper()).ends();
    }

    boolean overrides(Limit limit) {
        Interval range = range(limit.column());
        return (limit.sense().limitsAbove() && range.upper() != null)
                || (limit.sense().limitsBelow() && range.lower() != null);
    }
}
