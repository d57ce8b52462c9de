package dev.haversack.formats.json;

import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.text.Source;
import java.util.Optional;
import java.util.function.Function;

/** A JSON file whose items are objects: all of it one problem, or a problem in each object that holds some. */
public final class RecordsReader implements ProblemReader {
    private final String file;
    private final RecordShape shape;
    private final Function<Records, NamedProblem> asTable;
    private final JsonInput in;
    private boolean more;
    private long index;

    public RecordsReader(Source source, RecordShape shape, Function<Records, NamedProblem> asTable) {
        this.shape = shape;
        this.asTable = asTable;
        file = source.name();
        in = new JsonInput(source);
        more = in.nextRecord();
    }

    @Override
    public Optional<NamedProblem> next() {
        if (!more) {
            return Optional.empty();
        }
        Records records = shape == RecordShape.ITEMS
                ? Records.ofItems(in, file)
                : Records.ofHolder(in, file, file + "#" + index++);
        more = in.nextRecord();
        try {
            return Optional.of(asTable.apply(records));
        } catch (InputException e) {
            throw shape == RecordShape.ITEMS ? e : e.inRecord(records.name());
        }
    }
}
