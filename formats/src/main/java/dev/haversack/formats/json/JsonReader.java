package dev.haversack.formats.json;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Source;
import java.util.Optional;

/** A JSON document: one problem, or an array or sequence of them. */
public final class JsonReader implements ProblemReader {
    private final String file;
    private final JsonInput in;
    private boolean more;
    private long index;

    public JsonReader(Source source) {
        file = source.name();
        in = new JsonInput(source);
        more = in.nextRecord();
        if (!more) {
            throw in.error("the file holds no problem");
        }
    }

    @Override
    public Optional<NamedProblem> next() {
        if (!more) {
            return Optional.empty();
        }
        NamedProblem problem = new ProblemRecord(in, file + "#" + index++).read();
        more = in.nextRecord();
        return Optional.of(problem);
    }
}
