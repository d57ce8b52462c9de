package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quoteAll;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.table.grid.Grid;
import dev.haversack.formats.table.grid.Member;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the limits that a JSON object holds beside its records. */
final class MemberLimits {
    private final Member member;
    private final List<String> path;
    private final List<Cell> values;

    private MemberLimits(Member member) {
        this.member = member;
        path = member.path();
        values = member.values();
    }

    static List<Limit> read(Header header, LimitTargets targets) {
        return header.grid().members().stream()
                .map(MemberLimits::new)
                .filter(MemberLimits::isLimit)
                .flatMap(member -> member.limits(header, targets).stream())
                .toList();
    }

    /** A doubt, if some member says something else. */
    static Certainty certainty(Grid grid) {
        List<String> unknown = grid.members().stream()
                .filter(member -> !new MemberLimits(member).isLimit()
                        && !member.values().stream().allMatch(Cell::isEmpty))
                .map(Member::name)
                .toList();
        return unknown.isEmpty()
                ? Certainty.SURE
                : Certainty.doubt("The answer does not obey " + quoteAll(unknown)
                        + ": beside the items, only limits are known, such"
                        + " as \"capacity\" or \"max_weight\". Give other rules with --rule or --minimise.");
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

    private List<Limit> limits(Header header, LimitTargets targets) {
        List<LimitTargets.Match> matches =
                values.size() == 1 ? column(header, targets).stream().toList() : arrayColumns(header, targets);
        return IntStream.range(0, values.size())
                .filter(k -> !Limit.isNone(values.get(k)))
                .mapToObj(k -> Limit.of(
                        matches.isEmpty() ? Limit.UNPLACED : matches.get(k).column(),
                        sense().orElseThrow(),
                        values.get(k),
                        Label.of(member.name()),
                        matches.isEmpty() || matches.get(k).guessed()))
                .toList();
    }

    /** Within an object that is not itself one of limits, "max_cost" may only describe the items. */
    private Optional<LimitTargets.Match> column(Header header, LimitTargets targets) {
        boolean described = !Label.of(path.getFirst()).isLimit();
        return path.reversed().stream()
                .filter(_ -> path.size() > 1)
                .map(header::named)
                .filter(columns -> columns.size() == 1 && targets.candidates().containsAll(columns))
                .map(columns -> new LimitTargets.Match(columns.getFirst(), false))
                .findFirst()
                .or(() -> targets.find(Label.of(String.join(" ", path))))
                .map(match -> new LimitTargets.Match(match.column(), match.guessed() || described));
    }

    /** An array of limits goes with the items' only array of that length, whose columns end in 0, 1 and so on. */
    private List<LimitTargets.Match> arrayColumns(Header header, LimitTargets targets) {
        List<List<Integer>> arrays = targets.candidates().stream()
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
