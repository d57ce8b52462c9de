package dev.haversack.formats.json;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Lines;
import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.util.Optional;

/** One problem a line. Each line is parsed on its own, so a bad one spoils no other. */
public final class JsonLinesReader implements ProblemReader {
    private final Source source;
    private final Lines lines;
    private long index;

    public JsonLinesReader(Source source) {
        this.source = source;
        this.lines = new Lines(source);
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
        try {
            in.advance();
            NamedProblem problem = record.read();
            if (in.advance()) {
                throw in.error("more follows the object; give each problem a line of its own");
            }
            return lines.warnOfEncoding(problem);
        } catch (InputException e) {
            throw e.inRecord(record.name());
        }
    }
}
