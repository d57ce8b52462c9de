package dev.haversack.cli.options;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read problem files, and which of their instances. */
public final class InputOptions {
    /** The file name that stands for standard input. */
    public static final Path STANDARD_INPUT = Path.of("-");

    @Option(
            names = "--instance",
            paramLabel = "LIST",
            converter = Instances.Parser.class,
            description = "Instances of each file, counted from 0: 0,3,10-19 (default: all).")
    private @Nullable Instances instances;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Values.FormatName.class,
            description = "Overrides detection: ${COMPLETION-CANDIDATES}.")
    private @Nullable Format format;

    @Option(
            names = "--profit",
            paramLabel = "COLUMN",
            description = "A table's profit column, 'count', or a sum such as 'NPV - 0.1 * Risk'.")
    private @Nullable String profitColumn;

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "COLUMN",
            description = "The same for a total that is to be least, in place of --profit.")
    private @Nullable String minimisedColumn;

    @Option(
            names = {"--then-maximise", "--then-maximize"},
            paramLabel = "COLUMN",
            description = "Of equally good selections, take one with the most of this.")
    private @Nullable String thenMaximised;

    @Option(
            names = {"--then-minimise", "--then-minimize"},
            paramLabel = "COLUMN",
            description = "Or with the least of this.")
    private @Nullable String thenMinimised;

    @Option(
            names = "--capacity",
            paramLabel = "NAME=VALUE",
            converter = Values.Capacity.class,
            description = "The capacity of a table's column, or of any constraint by name or by number from 0."
                    + " Repeat for each.")
    private List<Map.Entry<String, String>> capacities = new ArrayList<>();

    @Option(names = "--capacities", paramLabel = "FILE", description = "A table of column names and capacities.")
    private @Nullable Path capacitiesFile;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Settles whether 1,500 is 1.5 or 1500.")
    private @Nullable Character decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Values.Encoding.class,
            description = "The text's encoding, such as windows-1250 (default: detected).")
    private @Nullable Charset encoding;

    /** Sets one of the everyday flags without picocli. False for any other. */
    public boolean take(String flag, String value) {
        switch (flag) {
            case "--instance" -> instances = new Instances.Parser().convert(value);
            case "--profit" -> profitColumn = value;
            case "--capacity" -> capacities.add(new Values.Capacity().convert(value));
            case "--rule" -> rules.add(value);
            case "--rules" -> rules.files().add(Path.of(value));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The files that reading these would open, which no output may replace. */
    public List<Path> filesRead(List<Path> files) {
        List<Path> read = new ArrayList<>(files);
        read.addAll(rules.files());
        if (capacitiesFile != null) {
            read.add(capacitiesFile);
        }
        return read;
    }

    /** Reads the chosen instances of every file, or fails at the first fault. */
    public List<NamedProblem> readAll(List<Path> files, InputStream standardInput) {
        checkFlags(files);
        List<NamedProblem> problems = new ArrayList<>();
        for (Path file : files) {
            try (ProblemReader reader = open(file, standardInput, readOptions(), files.size() == 1)) {
                problems.addAll(reader.readAll());
            }
        }
        return problems;
    }

    /** Opens a file for a batch, where standard input holds JSON Lines unless a format is named. */
    public ProblemReader openForBatch(Path file, InputStream standardInput, boolean alone) {
        boolean lines = file.equals(STANDARD_INPUT) && format == null;
        return open(file, standardInput, lines ? readOptions().withFormat(Format.JSONL) : readOptions(), alone);
    }

    /** Refuses a flag that none of several files has a use for. A lone file is checked as it is opened. */
    public void checkFlags(List<Path> files) {
        for (FormatFlag flag : formatFlags()) {
            if (files.size() > 1 && files.stream().noneMatch(file -> mayTake(file, flag))) {
                throw new IllegalArgumentException(flag.misfitForAll());
            }
        }
    }

    /** A pipe cannot be looked at twice, and a faulty file gets its error in its turn. */
    private boolean mayTake(Path file, FormatFlag flag) {
        if (file.equals(STANDARD_INPUT) || !Files.isRegularFile(file)) {
            return true;
        }
        try (ProblemReader reader = Formats.open(file, readOptions())) {
            return flag.appliesTo(reader);
        } catch (InputException e) {
            return true;
        }
    }

    private List<FormatFlag> formatFlags() {
        List<FormatFlag> flags = new ArrayList<>(rules.formatFlags());
        if (minimisedColumn != null) {
            flags.add(FormatFlag.MINIMISE);
        }
        if (thenMaximised != null || thenMinimised != null) {
            flags.add(thenMaximised != null ? FormatFlag.THEN_MAXIMISE : FormatFlag.THEN_MINIMISE);
        }
        if (profitColumn != null) {
            flags.add(FormatFlag.PROFIT);
        }
        if (capacitiesFile != null) {
            flags.add(FormatFlag.CAPACITIES);
        } else if (encoding != null && rules.files().isEmpty()) {
            // Beside a workbook, it may be meant for a file of capacities or of rules.
            flags.add(FormatFlag.ENCODING);
        }
        if (decimalMark != null) {
            flags.add(FormatFlag.DECIMAL_MARK);
        }
        if (sheet != null) {
            flags.add(FormatFlag.SHEET);
        }
        return flags;
    }

    private ProblemReader open(Path file, InputStream standardInput, ReadOptions options, boolean alone) {
        boolean piped = file.equals(STANDARD_INPUT);
        String name = piped ? "stdin" : file.toString();
        ProblemReader reader = piped ? Formats.open(standardInput, name, options) : Formats.open(file, options);
        List<String> misfits = new ArrayList<>();
        for (FormatFlag flag : formatFlags()) {
            if (!flag.appliesTo(reader)) {
                misfits.add(flag.misfit(name, reader.format()));
            }
        }
        if (alone && !misfits.isEmpty()) {
            reader.close();
            throw new IllegalArgumentException(misfits.getFirst());
        }
        reader = misfits.isEmpty() ? reader : new WarnedProblems(reader, misfits);
        return instances == null ? reader : new ChosenInstances(reader, name, instances);
    }

    public ReadOptions readOptions() {
        if (thenMaximised != null && thenMinimised != null) {
            throw new IllegalArgumentException("give only one of --then-maximise and --then-minimise");
        }
        if (profitColumn != null && minimisedColumn != null) {
            throw new IllegalArgumentException("--minimise stands in for --profit; give only one of them");
        }
        ReadOptions options = rules.addedTo(ReadOptions.defaults());
        options = minimisedColumn == null ? options : options.withMinimisedColumn(minimisedColumn);
        options = thenMaximised == null ? options : options.withTieBreak(thenMaximised, false);
        options = thenMinimised == null ? options : options.withTieBreak(thenMinimised, true);
        options = format == null ? options : options.withFormat(format);
        options = profitColumn == null ? options : options.withProfitColumn(profitColumn);
        options = capacitiesFile == null ? options : options.withCapacitiesFile(capacitiesFile);
        options = sheet == null ? options : options.withSheet(sheet);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = encoding == null ? options : options.withEncoding(encoding);
        for (Map.Entry<String, String> capacity : capacities) {
            if (options.capacities().containsKey(capacity.getKey())) {
                throw new IllegalArgumentException("--capacity is given twice for '" + capacity.getKey() + "'");
            }
            // Only a rule can hold a duration.
            options = capacity.getValue().contains(":")
                    ? options.withRule(quoted(capacity.getKey()) + " <= " + capacity.getValue())
                    : options.withCapacity(capacity.getKey(), new BigDecimal(capacity.getValue()));
        }
        return options;
    }

    private static String quoted(String name) {
        return name.matches("[\\p{L}\\d_ ]++") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
