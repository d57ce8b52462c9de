package dev.haversack.formats;

import dev.haversack.formats.spelling.ControlCharacters;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A selection read back from a file, to be checked or resumed. Nothing in it is trusted. Immutable. */
public final class StoredResult {
    private static final int REPEATED = -1;

    private final String file;
    private final String name;
    private final int[] selected;
    private final List<String> selectedNames;
    private final @Nullable BigDecimal profit;

    private StoredResult(
            String file, String name, int[] selected, List<String> selectedNames, @Nullable BigDecimal profit) {
        this.file = file;
        this.name = name;
        this.selected = selected.clone();
        this.selectedNames = List.copyOf(selectedNames);
        this.profit = profit;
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
        return new StoredResult(file, name, selected, selectedNames, null);
    }

    /**
     * {@return this result with the profit that its file claims}
     *
     * @param claimed the profit
     */
    public StoredResult withProfit(BigDecimal claimed) {
        return new StoredResult(file, name, selected, selectedNames, claimed);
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
        return problem.terms().translate(numbers);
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
