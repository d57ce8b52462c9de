package dev.haversack.formats;

import dev.haversack.Knapsack;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A problem with all that its file says about it. Immutable. Its texts are the user's, unescaped. */
@SuppressWarnings("deprecation") // ModelTerms keeps working.
public final class NamedProblem {
    private final String name;
    private final Knapsack knapsack;
    private List<String> itemNames = List.of();
    private List<String> constraintNames = List.of();
    private @Nullable BigDecimal statedOptimum;
    private List<String> notes = List.of();
    private List<String> warnings = List.of();
    private ModelTerms terms = ModelTerms.plain();
    private Cells cells = Cells.NONE;
    private Map<String, BigDecimal> constants = Map.of();

    private Map<Integer, BigDecimal> steps = Map.of();
    private Map<String, String> options = Map.of();
    private @Nullable StoredResult start;
    private String objectiveName = "";
    private List<List<Integer>> indicators = List.of();
    private List<BigDecimal> tieBreak = List.of();

    private NamedProblem(String name, Knapsack knapsack) {
        this.name = name;
        this.knapsack = knapsack;
    }

    /**
     * {@return a problem with nothing but a name}
     *
     * @param name the name
     * @param knapsack the numbers
     */
    public static NamedProblem of(String name, Knapsack knapsack) {
        return new NamedProblem(name, knapsack);
    }

    private NamedProblem copy() {
        NamedProblem copy = new NamedProblem(name, knapsack);
        copy.itemNames = itemNames;
        copy.constraintNames = constraintNames;
        copy.statedOptimum = statedOptimum;
        copy.notes = notes;
        copy.warnings = warnings;
        copy.terms = terms;
        copy.cells = cells;
        copy.constants = constants;
        copy.steps = steps;
        copy.options = options;
        copy.start = start;
        copy.objectiveName = objectiveName;
        copy.indicators = indicators;
        copy.tieBreak = tieBreak;
        return copy;
    }

    /**
     * {@return this problem with its items named}
     *
     * @param names one for each item, or none
     */
    public NamedProblem withItemNames(List<String> names) {
        NamedProblem copy = copy();
        copy.itemNames = checked(names, knapsack.items(), "items");
        return copy;
    }

    /**
     * {@return this problem with its constraints named}
     *
     * @param names one for each constraint, or none
     */
    public NamedProblem withConstraintNames(List<String> names) {
        NamedProblem copy = copy();
        copy.constraintNames = checked(names, knapsack.constraints(), "constraints");
        return copy;
    }

    private static List<String> checked(List<String> names, int count, String things) {
        if (!names.isEmpty() && names.size() != count) {
            throw new IllegalArgumentException("there are " + names.size() + " names for " + count + " " + things);
        }
        return List.copyOf(names);
    }

    /**
     * {@return this problem with the optimum that its file states}
     *
     * @param optimum the value
     */
    public NamedProblem withStatedOptimum(BigDecimal optimum) {
        NamedProblem copy = copy();
        copy.statedOptimum = optimum;
        return copy;
    }

    /**
     * {@return this problem with its notes replaced}
     *
     * @param notes lines for the summary
     */
    public NamedProblem withNotes(List<String> notes) {
        NamedProblem copy = copy();
        copy.notes = List.copyOf(notes);
        return copy;
    }

    /**
     * {@return this problem with its warnings replaced}
     *
     * @param warnings sentences on what was guessed or not obeyed
     */
    public NamedProblem withWarnings(List<String> warnings) {
        NamedProblem copy = copy();
        copy.warnings = List.copyOf(warnings);
        return copy;
    }

    /**
     * {@return this problem as the knapsack form of a model}
     *
     * @param terms the way back to the model
     * @deprecated Build the model as written, with {@link Knapsack#minimise(long[])} and lower limits.
     */
    @Deprecated(since = "1.2")
    public NamedProblem withTerms(ModelTerms terms) {
        NamedProblem copy = copy();
        copy.terms = terms;
        return copy;
    }

    /**
     * {@return this problem with the variables of its model that are only constants, and so not items}
     *
     * @param values their values, by name
     */
    public NamedProblem withConstants(Map<String, BigDecimal> values) {
        NamedProblem copy = copy();
        copy.constants = Map.copyOf(values);
        return copy;
    }

    /** {@return the values of the model's variables that are only constants, which a stored result may list} */
    public Map<String, BigDecimal> constants() {
        return constants;
    }

    /**
     * {@return this problem with some items standing for continuous variables}
     *
     * @param sizes for each such item, what one of its quantity is worth in the variable's own unit
     */
    public NamedProblem withSteps(Map<Integer, BigDecimal> sizes) {
        NamedProblem copy = copy();
        copy.steps = Collections.unmodifiableMap(new TreeMap<>(sizes));
        return copy;
    }

    /**
     * {@return the items that stand for continuous variables, ascending, each with its step} The variable's value is the
     * item's quantity times that. The steps lose no optimum under the constraints and limits as they stand.
     */
    public Map<Integer, BigDecimal> steps() {
        return steps;
    }

    /**
     * {@return this problem with its record's wishes on how it is solved}
     *
     * @param values by the names of docs/formats.md
     */
    public NamedProblem withOptions(Map<String, String> values) {
        NamedProblem copy = copy();
        copy.options = Map.copyOf(values);
        return copy;
    }

    /**
     * {@return this problem with a selection to start from}
     *
     * @param from the selection
     */
    public NamedProblem withStart(StoredResult from) {
        NamedProblem copy = copy();
        copy.start = from;
        return copy;
    }

    /** {@return the record's own options, such as {@code time_limit}, as text; whoever solves it must obey them} */
    public Map<String, String> options() {
        return options;
    }

    /** {@return the selection that the record's options ask to start from} */
    public Optional<StoredResult> start() {
        return Optional.ofNullable(start);
    }

    /**
     * {@return this problem with its objective named}
     *
     * @param label such as the header of the column of profits
     */
    public NamedProblem withObjectiveName(String label) {
        NamedProblem copy = copy();
        copy.objectiveName = label;
        return copy;
    }

    /** {@return what the user calls the objective, or an empty string} */
    public String objectiveName() {
        return objectiveName;
    }

    /**
     * {@return this problem with its last items standing for groups of the others}
     *
     * @param members as {@link #indicators()} gives them
     */
    public NamedProblem withIndicators(List<List<Integer>> members) {
        NamedProblem copy = copy();
        copy.indicators = members.stream().map(List::copyOf).toList();
        return copy;
    }

    /**
     * {@return the members of each indicator} Indicators are the last items, which a rule with {@code distinct} adds and
     * results leave out. Each is 1 if any of its members is taken. The last constraints see to that: one for each member
     * and one for each indicator.
     */
    public List<List<Integer>> indicators() {
        return indicators;
    }

    /**
     * {@return this problem with a second objective}
     *
     * @param profits one for each item, or none
     */
    public NamedProblem withTieBreak(List<BigDecimal> profits) {
        NamedProblem copy = copy();
        copy.tieBreak = List.copyOf(profits);
        return copy;
    }

    /** {@return what to give {@link dev.haversack.SolveOptions#withTieBreak}, or an empty list} */
    public List<BigDecimal> tieBreak() {
        return tieBreak;
    }

    /**
     * {@return this problem with the table that its items came from}
     *
     * @param columnNames the table's headers
     * @param rows for each item, a text for each header
     */
    public NamedProblem withCells(List<String> columnNames, List<List<String>> rows) {
        if (rows.size() != knapsack.items()) {
            throw new IllegalArgumentException("there are " + rows.size() + " rows for " + knapsack.items() + " items");
        }
        NamedProblem copy = copy();
        copy.cells = new Cells(columnNames, rows);
        return copy;
    }

    /** {@return the file, as {@code file#3} for one instance of many, or the name that a JSON record gives} */
    public String name() {
        return name;
    }

    /** {@return the problem to solve} */
    public Knapsack knapsack() {
        return knapsack;
    }

    /** {@return a name for each item, or an empty list if the file has none} */
    public List<String> itemNames() {
        return itemNames;
    }

    /** {@return a name for each constraint, or an empty list if the file has none} */
    public List<String> constraintNames() {
        return constraintNames;
    }

    /** {@return the headers of the items' table; none for other formats, or if the items have over a million cells} */
    public List<String> columnNames() {
        return cells.columnNames();
    }

    /**
     * {@return what an item has under each of the {@link #columnNames()}, as its table writes it}
     *
     * @param item the item's number
     */
    public List<String> cells(int item) {
        return cells.of(Objects.checkIndex(item, knapsack.items()));
    }

    /** {@return the optimum or best known value that the file states, for display only} */
    public Optional<BigDecimal> statedOptimum() {
        return Optional.ofNullable(statedOptimum);
    }

    /** {@return lines for the summary on how the file was understood, such as the columns used} */
    public List<String> notes() {
        return notes;
    }

    /** {@return whatever was guessed or not obeyed and could change the answer; show these to the user} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * {@return the constant on a constraint's left-hand side in its model file, which is already off its limits}
     *
     * @param constraint the constraint's number
     */
    public BigDecimal rowConstant(int constraint) {
        return terms.rowValue(Objects.checkIndex(constraint, knapsack.constraints()), BigDecimal.ZERO);
    }

    /**
     * {@return the way from the knapsack's terms to the file's; it changes nothing unless the file is a model}
     *
     * @deprecated The {@link #knapsack()} holds a model as written, and {@link #rowConstant} has the rest.
     */
    @Deprecated(since = "1.2")
    public ModelTerms terms() {
        return terms;
    }
}
