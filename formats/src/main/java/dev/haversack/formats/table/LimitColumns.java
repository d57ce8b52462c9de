package dev.haversack.formats.table;

import static dev.haversack.formats.text.Decimals.quote;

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

    /** A column that is limited itself holds weights, whatever its header. */
    LimitColumns(Body body, Set<Integer> limited, List<Integer> summed) {
        this.body = body;
        this.header = body.header();
        this.limited = limited;
        this.summed = summed;
        List<Integer> free = header.columns().stream()
                .filter(column -> column != body.profitColumn() && !limited.contains(column))
                .toList();
        free.forEach(this::readNamed);
        free.stream().filter(column -> !holders.contains(column)).forEach(this::readVague);
    }

    private void readNamed(int column) {
        String name = header.name(column);
        Label label = Label.of(header.row().text(column));
        if (boundsEachItem(column)) {
            return;
        }
        Stream.of(Term.CAPACITY, Term.ALLOWANCE)
                .flatMap(term -> term.subjects(name))
                .flatMap(subject -> header.named(subject).stream())
                .filter(other -> other != body.profitColumn() && other != column && holdsOneValue(column))
                .forEach(other -> take(column, other, Sense.AT_MOST, false));
        if (!holders.contains(column) && label.isLimit() && holdsOneValue(column)) {
            LimitTargets subjects = new LimitTargets(body, List.of(column));
            // With a value for each item, "Max items" may be how many of each.
            (body.filledCells(column).size() == 1 ? subjects.stated(label) : subjects.named(label))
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
                .anyMatch(rule -> rule.meaning() == RuleColumn.Meaning.LEAST
                        || (rule.meaning() == RuleColumn.Meaning.MOST
                                && subjects.stream().allMatch(other -> other == column || limited.contains(other))));
    }

    /** "Staff required" beside "Staff cost" may be a weight that all items happen to share. */
    private boolean isDoubtful(Label label, int subject) {
        return label.kind() == Label.Kind.NEED
                && !header.named(String.join(" ", label.subject())).contains(subject);
    }

    /** A column headed just "Capacity" does not say what it limits, so there must be one clear choice. */
    private void readVague(int column) {
        Label label = Label.of(header.row().text(column));
        boolean alone = label.kind() == Label.Kind.MAXIMUM
                && label.plain()
                && body.rows().size() > 1
                && body.filledCells(column).size() == 1;
        boolean sure = alone || header.is(column, Term.CAPACITY);
        if (!(sure || repeatsCapacity(column, label))
                || body.filledCells(column).isEmpty()) {
            return;
        }
        List<Integer> excluded = new ArrayList<>(holders);
        excluded.add(column);
        LimitTargets subjects = new LimitTargets(body, excluded);
        Optional<LimitTargets.Match> match = subjects.find(label);
        if (holdsOneValue(column) && match.isPresent()) {
            if (sure || !limited.contains(match.get().column())) {
                take(column, match.get().column(), Sense.AT_MOST, match.get().guessed());
            }
        } else if (doubt.isEmpty() && !subjects.candidates().isEmpty()) {
            doubt = Optional.of("the column " + quote(header.name(column))
                    + (holdsOneValue(column)
                            ? " could limit any of " + header.listed(subjects.candidates())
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
                && (label.words().stream().anyMatch(Term.CAPACITY::has) || Label.has(label.words(), Label.BUDGETS))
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
        limits.add(Limit.of(subject, sense, body.filledCells(holder).getFirst(), header.name(holder), guessed));
        holders.add(holder);
    }

    List<Limit> limits() {
        return limits;
    }

    /** The columns that held a limit. */
    Set<Integer> holders() {
        return holders;
    }

    /** Why a column that seems to hold a capacity could not be used. */
    Optional<String> doubt() {
        return doubt;
    }
}
