package dev.haversack.formats;

import dev.haversack.formats.spelling.ControlCharacters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A selection read back from a file, to be checked or resumed. Nothing in it is trusted. Immutable. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
public final class StoredResult {
    private static final int REPEATED = -1;

    private final String file;
    private final String name;
    private final int[] selected;
    private final List<String> selectedNames;
    private long @Nullable [] quantities;
    private @Nullable BigDecimal profit;
    private Map<String, BigDecimal> values = Map.of();
    private int rank;
    private boolean hasSelection = true;

    private StoredResult(String file, String name, int[] selected, List<String> selectedNames) {
        this.file = file;
        this.name = name;
        this.selected = selected.clone();
        this.selectedNames = List.copyOf(selectedNames);
    }

    private StoredResult copy() {
        StoredResult copy = new StoredResult(file, name, selected, selectedNames);
        copy.quantities = quantities;
        copy.profit = profit;
        copy.values = values;
        copy.rank = rank;
        copy.hasSelection = hasSelection;
        return copy;
    }

    /**
     * {@return a result as a file gives it}
     *
     * @param file the file, for messages
     * @param name the problem's name, or an empty string
     * @param selected item numbers; for a model, the variables that are 1
     * @param selectedNames the names of the same items, or none
     */
    public static StoredResult of(String file, String name, int[] selected, List<String> selectedNames) {
        return new StoredResult(file, name, selected, selectedNames);
    }

    /**
     * {@return the result of a solve that ended as infeasible or unknown}
     *
     * @param file the file, for messages
     * @param name the problem's name, or an empty string
     */
    public static StoredResult withoutSelection(String file, String name) {
        StoredResult result = of(file, name, new int[0], List.of());
        result.hasSelection = false;
        return result;
    }

    /**
     * {@return this result with the profit that its file claims}
     *
     * @param claimed the profit
     */
    public StoredResult withProfit(BigDecimal claimed) {
        StoredResult copy = copy();
        copy.profit = claimed;
        return copy;
    }

    /**
     * {@return this result with its items taken other than once each}
     *
     * @param counts how often each item is taken, in the order in which the file lists the items
     */
    public StoredResult withQuantities(long[] counts) {
        StoredResult copy = copy();
        copy.quantities = counts.clone();
        return copy;
    }

    /**
     * {@return this result with the values of continuous variables}
     *
     * @param byName the values; an item that has no name goes by its number
     */
    public StoredResult withValues(Map<String, BigDecimal> byName) {
        StoredResult copy = copy();
        copy.values = Map.copyOf(byName);
        return copy;
    }

    /**
     * {@return this result as one of several for its problem}
     *
     * @param place its rank, from 1, or 0 for none
     */
    public StoredResult withRank(int place) {
        StoredResult copy = copy();
        copy.rank = place;
        return copy;
    }

    /** {@return the rank among several results for one problem, from 1, or 0 if it has none} */
    public int rank() {
        return rank;
    }

    /** {@return whether there is a selection, though perhaps an empty one; an infeasible or unknown result has none} */
    public boolean hasSelection() {
        return hasSelection;
    }

    /** {@return the values of continuous variables as they were stored; {@link #quantitiesFor} rounds them to steps} */
    public Map<String, BigDecimal> values() {
        return values;
    }

    /** {@return the name of the problem that was solved, or an empty string} */
    public String name() {
        return name;
    }

    /** {@return the profit that the file claims; for a model, its objective} */
    public Optional<BigDecimal> profit() {
        return Optional.ofNullable(profit);
    }

    /**
     * Finds the selection in a problem. Where both have names, the names decide, so a table may have been sorted since.
     *
     * @param problem the problem
     * @return items of {@link NamedProblem#knapsack}, ascending, which may or may not fit
     * @throws InputException if an item is repeated or is not in the problem
     */
    public int[] selectionFor(NamedProblem problem) {
        return hasUnlisted(problem)
                ? withUnlisted(problem).keySet().stream()
                        .mapToInt(Integer::intValue)
                        .toArray()
                : problem.terms().translate(withoutConstants(problem).itemsIn(problem));
    }

    /**
     * {@return how often each item of {@link #selectionFor} is taken, in the same order}
     *
     * @param problem the problem
     * @throws InputException if an item is repeated or is not in the problem, or has no quantity
     */
    public long[] quantitiesFor(NamedProblem problem) {
        return hasUnlisted(problem)
                ? withUnlisted(problem).values().stream()
                        .mapToLong(Long::longValue)
                        .toArray()
                : withoutConstants(problem).quantitiesIn(problem);
    }

    private boolean hasUnlisted(NamedProblem problem) {
        return !problem.steps().isEmpty()
                || !values.isEmpty()
                || !problem.indicators().isEmpty();
    }

    /** Each item's quantity. That of a continuous variable is the number of steps nearest to its value, and an indicator follows its members. */
    private SortedMap<Integer, Long> withUnlisted(NamedProblem problem) {
        StoredResult listed = withoutConstants(problem);
        int[] items = problem.terms().translate(listed.itemsIn(problem));
        long[] counts = listed.quantitiesIn(problem);
        SortedMap<Integer, Long> all = new TreeMap<>();
        IntStream.range(0, items.length).forEach(k -> all.put(items[k], counts[k]));
        Map<String, BigDecimal> unused = new TreeMap<>(values);
        problem.steps().forEach((item, step) -> {
            String itemName = problem.itemNames().isEmpty()
                    ? item.toString()
                    : problem.itemNames().get(item);
            BigDecimal value =
                    Objects.requireNonNullElse(unused.remove(itemName), BigDecimal.valueOf(all.getOrDefault(item, 0L)));
            try {
                all.put(item, value.divide(step, 0, RoundingMode.HALF_EVEN).longValueExact());
            } catch (ArithmeticException tooMany) {
                throw fault(value + " of '" + itemName + "', which is too many steps of " + step);
            }
        });
        if (!unused.isEmpty()) {
            throw fault("a value for '" + unused.keySet().iterator().next() + "', which is no continuous variable of "
                    + problem.name());
        }
        int indicator = problem.knapsack().items() - problem.indicators().size();
        for (List<Integer> members : problem.indicators()) {
            all.put(indicator++, members.stream().anyMatch(item -> all.getOrDefault(item, 0L) != 0) ? 1L : 0L);
        }
        all.values().removeIf(count -> count == 0);
        return all;
    }

    /** Releases up to 1.1.0 took a constant that its bounds fix at 1 for an item, and so their results list it. */
    private StoredResult withoutConstants(NamedProblem problem) {
        int count = selectedNames.size();
        boolean listsAgree = (selected.length == 0 || selected.length == count)
                && (quantities == null || quantities.length == count);
        if (problem.constants().isEmpty() || count == 0 || !listsAgree) {
            return this;
        }
        int[] kept =
                IntStream.range(0, count).filter(k -> !isConstant(k, problem)).toArray();
        return of(
                        file,
                        name,
                        selected.length == 0
                                ? selected
                                : Arrays.stream(kept).map(k -> selected[k]).toArray(),
                        Arrays.stream(kept).mapToObj(selectedNames::get).toList())
                .withQuantities(Arrays.stream(kept).mapToLong(this::quantity).toArray());
    }

    private boolean isConstant(int place, NamedProblem problem) {
        BigDecimal value = problem.constants().get(selectedNames.get(place));
        if (value != null && value.compareTo(BigDecimal.valueOf(quantity(place))) != 0) {
            throw fault(quantity(place) + " of '" + selectedNames.get(place) + "', which is fixed at " + value);
        }
        return value != null;
    }

    private long quantity(int place) {
        return quantities == null ? 1 : quantities[place];
    }

    private long[] quantitiesIn(NamedProblem problem) {
        int[] listed = itemsIn(problem);
        int[] ascending = problem.terms().translate(listed);
        long[] counts = new long[ascending.length];
        Arrays.fill(counts, 1);
        if (quantities != null && quantities.length != listed.length) {
            throw fault(listed.length + " items but " + quantities.length + " quantities");
        }
        for (int k = 0; quantities != null && k < listed.length; k++) {
            if (problem.terms().isIdentity()) {
                counts[Arrays.binarySearch(ascending, listed[k])] = quantities[k];
            } else if (quantities[k] != 1) {
                throw fault("quantities, but the variables of " + problem.name() + " are 0-1");
            }
        }
        return counts;
    }

    /** In the file's order. */
    private int[] itemsIn(NamedProblem problem) {
        int items = problem.knapsack().items();
        if (problem.itemNames().isEmpty() && selected.length == 0 && !selectedNames.isEmpty()) {
            throw fault("only names, but the items of " + problem.name() + " have none");
        }
        int[] numbers = problem.itemNames().isEmpty() || selectedNames.isEmpty() ? selected : byName(problem);
        BitSet seen = new BitSet();
        for (int item : numbers) {
            if (item < 0 || item >= items) {
                throw fault("item " + item + ", but " + problem.name() + " has " + items + " items, numbered from 0");
            }
            if (seen.get(item)) {
                throw fault("item " + item + " twice");
            }
            seen.set(item);
        }
        return numbers;
    }

    private int[] byName(NamedProblem problem) {
        if (selected.length > 0 && selected.length != selectedNames.size()) {
            throw fault(selected.length + " item numbers but " + selectedNames.size()
                    + " names; make the two lists agree, or remove one");
        }
        // Once it has been through CSV, a control character cannot be told from text that spells one.
        List<String> names =
                problem.itemNames().stream().map(ControlCharacters::spell).toList();
        Map<String, Integer> places = new HashMap<>();
        for (int item = 0; item < names.size(); item++) {
            places.merge(names.get(item), item, (first, second) -> REPEATED);
        }
        int[] numbers = new int[selectedNames.size()];
        for (int k = 0; k < numbers.length; k++) {
            String itemName = ControlCharacters.spell(selectedNames.get(k));
            int stored = k < selected.length ? selected[k] : -1;
            boolean unmoved =
                    stored >= 0 && stored < names.size() && names.get(stored).equals(itemName);
            numbers[k] = unmoved ? stored : places.getOrDefault(itemName, REPEATED);
            if (numbers[k] == REPEATED) {
                String count = places.containsKey(itemName) ? "more than one" : "no";
                throw fault("'" + itemName + "', but " + problem.name() + " has " + count + " item of that name");
            }
        }
        return numbers;
    }

    private InputException fault(String what) {
        return new InputException(file, 0, "the selection holds " + what);
    }
}
