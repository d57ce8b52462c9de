package dev.haversack.formats;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file does not say about itself. Immutable. Whatever names a column, the file of capacities, the decimal mark
 * and the sheet are for tables, and all but the sheet also for JSON with one object an item, whose keys are its
 * columns. Other formats pass them over.
 */
public final class ReadOptions {
    /** What a table's column can say about each item. */
    public enum Role {
        /** Its name. */
        NAME,
        /** How many of it may be taken. */
        QUANTITY,
        /** Whether it must be taken, or how many of it must. */
        MUST,
        /** The items without which it may not be taken. */
        REQUIRES,
        /** The items with which it may not be taken, or a group of which at most one may. */
        EXCLUDES,
        /** Nothing, whatever the header says. */
        IGNORE
    }

    private @Nullable Format format;
    private @Nullable Charset encoding;
    private @Nullable String profitColumn;
    private Map<String, BigDecimal> capacities = Map.of();
    private @Nullable Path capacitiesFile;
    private @Nullable Character decimalMark;
    private @Nullable String sheet;
    private boolean minimises;
    private @Nullable String tieBreak;
    private boolean tieBreakMinimises;
    private Map<Role, List<String>> columns = Map.of();
    private List<String> rules = List.of();
    private List<Path> rulesFiles = List.of();

    private ReadOptions() {}

    /** {@return options that leave everything to detection} */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.encoding = encoding;
        copy.profitColumn = profitColumn;
        copy.capacities = capacities;
        copy.capacitiesFile = capacitiesFile;
        copy.decimalMark = decimalMark;
        copy.sheet = sheet;
        copy.minimises = minimises;
        copy.tieBreak = tieBreak;
        copy.tieBreakMinimises = tieBreakMinimises;
        copy.columns = columns;
        copy.rules = rules;
        copy.rulesFiles = rulesFiles;
        return copy;
    }

    /**
     * {@return these options with detection overridden}
     *
     * @param format the file's format
     */
    public ReadOptions withFormat(Format format) {
        ReadOptions copy = copy();
        copy.format = format;
        return copy;
    }

    /**
     * {@return these options with an encoding for text that has no byte-order mark}
     *
     * @param encoding the encoding
     */
    public ReadOptions withEncoding(Charset encoding) {
        ReadOptions copy = copy();
        copy.encoding = encoding;
        return copy;
    }

    /**
     * {@return these options with a table's profit column named}
     *
     * @param column the column's header, or a sum of totals as in a rule
     */
    public ReadOptions withProfitColumn(String column) {
        ReadOptions copy = copy();
        copy.profitColumn = column;
        copy.minimises = false;
        return copy;
    }

    /**
     * {@return these options with a column whose total is to be least, in place of a profit column}
     *
     * @param column the column's header, or a sum of totals as in a rule
     */
    public ReadOptions withMinimisedColumn(String column) {
        ReadOptions copy = withProfitColumn(column);
        copy.minimises = true;
        return copy;
    }

    /**
     * {@return these options with a second objective for a table} It is read into {@link NamedProblem#tieBreak()}.
     *
     * @param sum a column's header, or a sum of totals as in a rule
     * @param least whether it is minimised
     */
    public ReadOptions withTieBreak(String sum, boolean least) {
        ReadOptions copy = copy();
        copy.tieBreak = sum;
        copy.tieBreakMinimises = least;
        return copy;
    }

    /** {@return the second objective, if given} */
    public Optional<String> tieBreak() {
        return Optional.ofNullable(tieBreak);
    }

    /** {@return whether the second objective is minimised} */
    public boolean tieBreakMinimises() {
        return tieBreakMinimises;
    }

    /**
     * {@return these options with one more of a table's columns given a role}
     *
     * @param role what the column says
     * @param column the column's header
     */
    public ReadOptions withColumn(Role role, String column) {
        ReadOptions copy = copy();
        copy.columns = new EnumMap<>(Role.class);
        copy.columns.putAll(columns);
        copy.columns.put(role, appended(columns(role), column));
        return copy;
    }

    /**
     * {@return these options with one more rule for every problem read, whatever its format}
     *
     * @param rule such as {@code 2 <= count[Position = RB] <= 3}; a mistake in it is an {@link InputException} on
     *     reading
     */
    public ReadOptions withRule(String rule) {
        ReadOptions copy = copy();
        copy.rules = appended(rules, rule);
        return copy;
    }

    /**
     * {@return these options with one more file of rules}
     *
     * @param file text with one rule on each line, in which {@code #} starts a comment
     */
    public ReadOptions withRulesFile(Path file) {
        ReadOptions copy = copy();
        copy.rulesFiles = appended(rulesFiles, file);
        return copy;
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /**
     * {@return these options with one more capacity, which replaces the file's own}
     *
     * @param column a table's column, or in any format a constraint's name or its number from 0
     * @param capacity the capacity; for a model, the limit of the row as the model states it
     */
    public ReadOptions withCapacity(String column, BigDecimal capacity) {
        Map<String, BigDecimal> more = new LinkedHashMap<>(capacities);
        more.put(column, capacity);
        ReadOptions copy = copy();
        copy.capacities = Collections.unmodifiableMap(more);
        return copy;
    }

    /**
     * {@return these options with a table's capacities in a second file}
     *
     * @param file a table of column names and capacities
     */
    public ReadOptions withCapacitiesFile(Path file) {
        ReadOptions copy = copy();
        copy.capacitiesFile = file;
        return copy;
    }

    /**
     * {@return these options with a table's decimal mark settled}
     *
     * @param mark a point or a comma
     */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be '.' or ',', but is '" + mark + "'");
        }
        ReadOptions copy = copy();
        copy.decimalMark = mark;
        return copy;
    }

    /**
     * {@return these options with a workbook's sheet chosen}
     *
     * @param sheet the sheet's name
     */
    public ReadOptions withSheet(String sheet) {
        ReadOptions copy = copy();
        copy.sheet = sheet;
        return copy;
    }

    /** {@return the format, if given} */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** {@return the encoding, if given} */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** {@return the column to maximise or minimise, if given} */
    public Optional<String> profitColumn() {
        return Optional.ofNullable(profitColumn);
    }

    /** {@return whether the {@linkplain #profitColumn() column given} is to be minimised} */
    public boolean minimises() {
        return minimises;
    }

    /**
     * {@return the columns that were given a role}
     *
     * @param role the role
     */
    public List<String> columns(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    /** {@return the rules given as text, in order} */
    public List<String> rules() {
        return rules;
    }

    /** {@return the files of rules, in order} */
    public List<Path> rulesFiles() {
        return rulesFiles;
    }

    /** {@return the capacities by column or constraint, in the order given} */
    public Map<String, BigDecimal> capacities() {
        return capacities;
    }

    /** {@return the file of capacities, if given} */
    public Optional<Path> capacitiesFile() {
        return Optional.ofNullable(capacitiesFile);
    }

    /** {@return the decimal mark, if given} */
    public Optional<Character> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** {@return the sheet, if given} */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }
}
