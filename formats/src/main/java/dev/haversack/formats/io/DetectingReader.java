package dev.haversack.formats.io;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.benchmark.DznReader;
import dev.haversack.formats.benchmark.NumberFiles;
import dev.haversack.formats.benchmark.PisingerCsvReader;
import dev.haversack.formats.json.JsonLinesReader;
import dev.haversack.formats.json.JsonReader;
import dev.haversack.formats.json.RecordShape;
import dev.haversack.formats.json.Records;
import dev.haversack.formats.json.RecordsReader;
import dev.haversack.formats.model.LpReader;
import dev.haversack.formats.model.MpsReader;
import dev.haversack.formats.rules.GivenRules;
import dev.haversack.formats.table.TableReader;
import dev.haversack.formats.text.GivenCapacities;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import dev.haversack.formats.workbook.SolverReader;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a source to the reader of its format, and ends the reading at a fault that spoils more than one record. */
final class DetectingReader implements ProblemReader {
    private final Source source;
    private final ReadOptions options;
    private GivenRules rules = GivenRules.of(ReadOptions.defaults());
    private boolean detected;
    private @Nullable Format format;
    private RecordShape shape = RecordShape.PROBLEMS;
    private @Nullable ProblemReader reader;

    DetectingReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
    }

    @Override
    public Optional<Format> format() {
        detect();
        return Optional.ofNullable(format);
    }

    @Override
    public boolean isTable() {
        detect();
        return shape != RecordShape.PROBLEMS || ProblemReader.super.isTable();
    }

    private void detect() {
        if (detected) {
            return;
        }
        detected = true;
        try {
            format = options.format().isPresent() ? options.format().get() : Detection.formatOf(source);
            if (format == Format.JSON || format == Format.JSONL) {
                boolean lines = format == Format.JSONL;
                shape = RecordShape.of(source, lines, lines && options.format().isPresent(), this::namesProfit);
            }
        } catch (InputException | OutOfMemoryError e) {
            throw ended(e);
        }
    }

    private boolean namesProfit(String key) {
        return TableReader.namesProfit(key, options);
    }

    @Override
    public Optional<NamedProblem> next() {
        try {
            if (reader == null) {
                rules = GivenRules.of(options);
                detect();
                reader = open(format);
            }
            return reader.next();
        } catch (InputException | OutOfMemoryError e) {
            throw ended(e);
        }
    }

    private InputException ended(Throwable cause) {
        if (cause instanceof InputException fault && fault.recordName().isPresent()) {
            return fault;
        }
        close();
        return cause instanceof InputException fault ? fault : source.error(0, SizeLimits.beyondHeap("the problem"));
    }

    private ProblemReader open(@Nullable Format known) {
        if (known == null) {
            return new Adjusted(NumberFiles.open(source, null));
        }
        return switch (known) {
            case ORLIB, MKNAP2, GK, GK_ITEMS, PISINGER, KPLIB, JOOKEN, MDMKP, MMKP ->
                new Adjusted(NumberFiles.open(source, known));
            case JSON ->
                shape == RecordShape.PROBLEMS
                        ? new Adjusted(new JsonReader(source))
                        : new RecordsReader(source, shape, this::asTable);
            case JSONL ->
                shape == RecordShape.ITEMS
                        ? new RecordsReader(source, shape, this::asTable)
                        : new JsonLinesReader(source, this::adjusted, this::namesProfit, this::asTable);
            case PISINGER_CSV -> new Adjusted(new PisingerCsvReader(source));
            case DZN, MPS, LP, CSV, TSV, XLSX, SOLVER -> ProblemReader.of(List.of(readOnlyProblem(known)));
        };
    }

    private NamedProblem readOnlyProblem(Format known) {
        Misfit misfit = new Misfit(source, known, options.format().isPresent());
        misfit.refuseElection();
        try {
            return switch (known) {
                case DZN -> adjusted(DznReader.read(source));
                case MPS -> ruled(MpsReader.read(source, options.capacities()));
                case LP -> ruled(LpReader.read(source, options.capacities()));
                case SOLVER -> adjusted(SolverReader.read(source, options));
                case XLSX -> SolverReader.tableOrModel(source, options, book -> asTable(book, known), this::adjusted);
                default -> asTable(source, known);
            };
        } catch (InputException e) {
            throw misfit.explain(e);
        }
    }

    private NamedProblem asTable(Source table, Format known) {
        return Signs.checked(Tables.read(table, known, options, rules));
    }

    private NamedProblem asTable(Records records) {
        return Signs.checked(TableReader.read(records, options, rules));
    }

    private NamedProblem adjusted(NamedProblem problem) {
        NamedProblem changed = ruled(GivenCapacities.apply(problem, options.capacities()));
        return changed.equals(problem)
                ? problem
                : problem.start().map(changed::withStart).orElse(changed).withOptions(problem.options());
    }

    private NamedProblem ruled(NamedProblem problem) {
        return Signs.checked(rules.applyTo(problem));
    }

    /** Gives each problem of a file the capacities and rules asked for. One that cannot take them spoils no other. */
    private final class Adjusted implements ProblemReader {
        private final ProblemReader plain;

        Adjusted(ProblemReader plain) {
            this.plain = plain;
        }

        @Override
        public Optional<NamedProblem> next() {
            Optional<NamedProblem> problem = plain.next();
            if (problem.isEmpty()) {
                return problem;
            }
            try {
                return Optional.of(adjusted(problem.get()));
            } catch (InputException e) {
                throw e.inRecord(problem.get().name());
            }
        }
    }

    @Override
    public void close() {
        reader = ProblemReader.of(List.of());
        source.close();
    }
}
