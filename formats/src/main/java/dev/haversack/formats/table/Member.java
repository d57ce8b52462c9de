package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quoteAll;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a JSON object holds beside its records, such as {@code "capacities": {"weight": 70}}.
 *
 * @param path the keys that lead to it
 * @param values one, or those of an array
 */
record Member(List<String> path, List<Cell> values) {
    /** The limits among a table's members. Any other member gets a warning. */
    static List<Limit> limits(Body body, LimitTargets subjects) {
        Grid table = body.header().table();
        List<Limit> limits = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (Member member : table.members()) {
            if (member.isLimit()) {
                limits.addAll(member.read(body.header(), subjects));
            } else if (!member.values.stream().allMatch(Cell::isEmpty)) {
                unknown.add(member.name());
            }
        }
        if (!unknown.isEmpty()) {
            table.warn(
                    "The answer does not obey " + quoteAll(unknown) + ": beside the items, only limits are known, such"
                            + " as \"capacity\" or \"max_weight\". Give other rules with --rule or --minimise.");
        }
        return limits;
    }

    private String name() {
        return String.join(".", path);
    }

    /** The innermost key that names a side decides, as "min" does within "limits". */
    private Optional<Sense> sense() {
        return path.reversed().stream()
                .flatMap(key -> Label.of(key).sense().stream())
                .findFirst();
    }

    private boolean isLimit() {
        return sense().isPresent() && values.stream().allMatch(value -> Limit.isValue(value) || Limit.isNone(value));
    }

    private List<Limit> read(Header header, LimitTargets subjects) {
        List<LimitTargets.Match> matches =
                values.size() == 1 ? column(header, subjects).stream().toList() : arrayColumns(header, subjects);
        return IntStream.range(0, values.size())
                .filter(k -> !Limit.isNone(values.get(k)))
                .mapToObj(k -> Limit.of(
                        matches.isEmpty() ? Limit.UNPLACED : matches.get(k).column(),
                        sense().orElseThrow(),
                        values.get(k),
                        name(),
                        matches.isEmpty() || matches.get(k).guessed()))
                .toList();
    }

    /** Within an object that is not itself one of limits, "max_cost" may only describe the items. */
    private Optional<LimitTargets.Match> column(Header header, LimitTargets subjects) {
        boolean described = !Label.of(path.getFirst()).isLimit();
        return path.reversed().stream()
                .filter(_ -> path.size() > 1)
                .map(header::named)
                .filter(columns -> columns.size() == 1 && subjects.candidates().containsAll(columns))
                .map(columns -> new LimitTargets.Match(columns.getFirst(), false))
                .findFirst()
                .or(() -> subjects.find(Label.of(String.join(" ", path))))
                .map(match -> new LimitTargets.Match(match.column(), match.guessed() || described));
    }

    /** An array of limits goes with the items' only array of that length, whose columns end in 0, 1 and so on. */
    private List<LimitTargets.Match> arrayColumns(Header header, LimitTargets subjects) {
        List<List<Integer>> arrays = subjects.candidates().stream()
                .map(header::name)
                .filter(name -> name.endsWith(" 0"))
                .map(name -> name.substring(0, name.length() - 1))
                .map(stem -> IntStream.rangeClosed(0, values.size())
                        .boxed()
                        .flatMap(k -> header.named(stem + k).stream())
                        .toList())
                .filter(columns -> columns.size() == values.size())
                .toList();
        return arrays.size() == 1
                ? arrays.getFirst().stream()
                        .map(column -> new LimitTargets.Match(column, false))
                        .toList()
                : List.of();
    }
}
