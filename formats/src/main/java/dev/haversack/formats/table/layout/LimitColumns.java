package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Cell;
import dev.haversack.formats.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads limits that have a column of their own, such as "max weight", with one value. */
final class LimitColumns {
    private final Body body;
    private final Header header;
    private final Set<Integer> limited;
    private final List<Integer> summed;
    private final List<Limit> limits = new ArrayList<>();
    private final Set<Integer> holders = new HashSet<>();
    private Optional<String> doubt = Optional.empty();

    /** @param doubt why a column that seems to hold a capacity could not be used */
    record Found(List<Limit> limits, Set<Integer> holders, Optional<String> doubt) {}

    private LimitColumns(Body body, Set<Integer> limited, List<Integer> summed) {
        this.body = body;
        this.header = body.header();
        this.limited = limited;
        this.summed = summed;
    }

    /** A column that is limited itself holds weights, whatever its header. */
    static Found find(Body body, Set<Integer> limited, List<Integer> summed) {
        LimitColumns finder = new LimitColumns(body, limited, summed);
        List<Integer> free = body.header().columns().stream()
                .filter(column -> column != body.profitColumn() && !limited.contains(column))
                .toList();
        free.forEach(finder::readNamed);
        free.stream().filter(column -> !finder.holders.contains(column)).forEach(finder::readVague);
        return new Found(List.copyOf(finder.limits), Set.copyOf(finder.holders), finder.doubt);
    }

    private void readNamed(int column) {
        String name = header.name(column);
        Label label = header.label(column);
        if (boundsEachItem(column)) {
            return;
        }
        Stream.of(Vocabulary.CAPACITY, Vocabulary.ALLOWANCE)
                .flatMap(term -> term.subjects(name))
                .flatMap(subject -> header.named(subject).stream())
                .filter(other -> other != body.profitColumn() && other != column && holdsOneValue(column))
                .forEach(other -> take(column, other, Sense.AT_MOST, false));
        if (!holders.contains(column) && label.isLimit() && holdsOneValue(column)) {
            LimitTargets targets = LimitTargets.of(body, List.of(column));
            // With a value for each item, "Max items" may be how many of each.
            (body.filledCells(column).size() == 1 ? targets.stated(label) : targets.named(label))
                    .filter(other -> !Label.of(header.name(other)).isLimit() || !holdsOneValue(other))
                    .ifPresent(other -> take(column, other, label.sense().orElseThrow(), isDoubtful(label, other)));
        }
    }

    /** "Max quantity" limits a total only beside a bare "Quantity" that has no other limit. */
    private boolean boundsEachItem(int column) {
        List<Integer> subjects =
                header.named(String.join(" ", Label.of(header.name(column)).subject()));
        return RuleColumn.byHeader(header, column).stream()
                .filter(rule -> !rule.guessed())
                .anyMatch(rule -> rule.role() == ColumnRole.LEAST
                        || (rule.role() == ColumnRole.MOST
                                && subjects.stream().allMatch(other -> other == column || limited.contains(other))));
    }

    /** "Staff required" beside "Staff cost" may be a weight that all items happen to share. */
    private boolean isDoubtful(Label label, int subject) {
        return label.kind() == Label.Kind.NEED
                && !header.named(String.join(" ", label.subject())).contains(subject);
    }

    /** A column headed just "Capacity" does not say what it limits, so there must be one clear choice. */
    private void readVague(int column) {
        Label label = header.label(column);
        boolean alone = label.kind() == Label.Kind.MAXIMUM
                && label.plain()
                && body.rows().size() > 1
                && body.filledCells(column).size() == 1;
        boolean sure = alone || header.is(column, Vocabulary.CAPACITY);
        if (!(sure || repeatsCapacity(column, label))
                || body.filledCells(column).isEmpty()) {
            return;
        }
        List<Integer> excluded = new ArrayList<>(holders);
        excluded.add(column);
        LimitTargets targets = LimitTargets.of(body, excluded);
        Optional<LimitTargets.Match> match = targets.find(label);
        if (holdsOneValue(column) && match.isPresent()) {
            if (sure || !limited.contains(match.get().column())) {
                take(column, match.get().column(), Sense.AT_MOST, match.get().guessed());
            }
        } else if (doubt.isEmpty() && !targets.candidates().isEmpty()) {
            doubt = Optional.of("the column " + quote(header.name(column))
                    + (holdsOneValue(column)
                            ? " could limit any of " + header.listed(targets.candidates())
                            : " has several values"));
        }
    }

    /**
     * Such as "Max capacity" or "Budget" with the same number for every item. A "Battery capacity" may be a fact that
     * they share, so with other words it counts only where nothing else is limited.
     */
    private boolean repeatsCapacity(int column, Label label) {
        return label.kind() == Label.Kind.MAXIMUM
                && label.endsAsLimit()
                && (label.says(Vocabulary.CAPACITY) || label.says(Vocabulary.BUDGET))
                && RuleColumn.byHeader(header, column).isEmpty()
                && (label.plain()
                        ? !summed.contains(column)
                        : limited.isEmpty() && summed.isEmpty() && limits.isEmpty())
                && holdsOneValue(column);
    }

    private boolean holdsOneValue(int column) {
        List<Cell> cells = body.filledCells(column);
        return cells.stream().map(Cell::text).distinct().count() == 1
                && !Limit.isNone(cells.getFirst())
                && (cells.getFirst().isAmount()
                        || cells.getFirst().text().chars().anyMatch(Character::isDigit));
    }

    private void take(int holder, int subject, Sense sense, boolean guessed) {
        limits.add(Limit.of(subject, sense, body.filledCells(holder).getFirst(), header.label(holder), guessed));
        holders.add(holder);
    }
}
