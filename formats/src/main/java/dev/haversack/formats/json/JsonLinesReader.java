package dev.haversack.formats.json;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One problem a line. Each line is parsed on its own, so a bad one spoils no other. */
public final class JsonLinesReader implements ProblemReader {
    private final Source source;
    private final Lines lines;
    private final UnaryOperator<NamedProblem> adjust;
    private final Predicate<String> namesProfit;
    private final Function<Records, NamedProblem> asTable;
    private long index;

    /**
     * Starts on a source.
     *
     * @param adjust gives a problem of arrays what the options ask for
     * @param namesProfit whether a key is that of an item's profit
     * @param asTable reads a problem that holds an object for each item, under the options
     */
    public JsonLinesReader(
            Source source,
            UnaryOperator<NamedProblem> adjust,
            Predicate<String> namesProfit,
            Function<Records, NamedProblem> asTable) {
        this.source = source;
        this.lines = new Lines(source);
        this.adjust = adjust;
        this.namesProfit = namesProfit;
        this.asTable = asTable;
    }

    @Override
    public Optional<NamedProblem> next() {
        String name = source.name() + "#" + index++;
        try {
            String line = lines.nextFilled();
            return line == null ? Optional.empty() : Optional.of(parse(line, name));
        } catch (InputException e) {
            throw lines.passedOver() ? e.inRecord(name) : e;
        } catch (OutOfMemoryError e) {
            throw lines.error(SizeLimits.beyondHeap("the problem")).inRecord(name);
        }
    }

    private NamedProblem parse(String line, String defaultName) {
        JsonInput in = new JsonInput(source, line, lines.number());
        ProblemRecord record = new ProblemRecord(in, defaultName);
        NamedProblem problem;
        try {
            in.advance();
            problem = record.read();
        } catch (InputException e) {
            if (RecordShape.isHolder(new JsonInput(source, line, lines.number()), namesProfit)) {
                return parseHolder(line, defaultName);
            }
            throw e.inRecord(record.name());
        }
        try {
            expectEnd(in);
            return adjust.apply(lines.warnOfEncoding(problem));
        } catch (InputException e) {
            throw e.inRecord(record.name());
        }
    }

    private NamedProblem parseHolder(String line, String defaultName) {
        JsonInput in = new JsonInput(source, line, lines.number());
        String name = defaultName;
        try {
            in.advance();
            Records records = Records.ofHolder(in, source.name(), defaultName);
            name = records.name();
            expectEnd(in);
            if (records.content() instanceof JsonValue.Members holder
                    && RecordOptions.areOptions(holder.values().get(RecordOptions.KEY))) {
                holder.values().remove(RecordOptions.KEY);
                return RecordOptions.within(new JsonInput(source, line, lines.number()))
                        .addTo(lines.warnOfEncoding(asTable.apply(records)));
            }
            return lines.warnOfEncoding(asTable.apply(records));
        } catch (InputException e) {
            throw e.inRecord(name);
        }
    }

    private static void expectEnd(JsonInput in) {
        if (in.advance()) {
            throw in.error("more follows the object; give each problem a line of its own");
        }
    }
}
