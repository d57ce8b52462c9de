package dev.haversack.cli;

import dev.haversack.cli.terminal.Terminal;
import dev.haversack.formats.InputException;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.StoredResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(description = "Solve many problems, one on each core, and answer in input order.", footer = """

                Examples:
                  haversack batch orders/*.json --time-limit 50ms --json
                  haversack batch - < examples/problems.jsonl

                With -, each line of standard input is {"name", "profits", "weights", "capacities"} and is
                answered with a line of JSON as soon as it and those before it are done. A bad record or file
                gets an error record, the rest go on, and the exit status is 2. Otherwise it is 3 if a problem ends
                with no selection.""")
final class BatchCommand extends SolvingCommand {
    BatchCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    Pipeline.Feed feed(List<StoredResult> starts) {
        // The other end of a pipe is a program, which needs its answers as JSON.
        output.json |= servesPipe();
        input.checkFlags(files);
        return pipeline -> {
            for (Path file : files) {
                if (!feedFile(file, pipeline)) {
                    return;
                }
            }
        };
    }

    /** Returns false once the pipeline has stopped. */
    private boolean feedFile(Path file, Pipeline pipeline) throws IOException {
        try (ProblemReader reader = input.openForBatch(file, terminal.in(), files.size() == 1)) {
            boolean open = true;
            while (open) {
                try {
                    Optional<NamedProblem> problem = reader.next();
                    if (problem.isEmpty()) {
                        return true;
                    }
                    open = pipeline.submit(problem.get());
                } catch (InputException e) {
                    if (e.recordName().isEmpty()) {
                        throw e;
                    }
                    open = pipeline.reject(e);
                }
            }
            return false;
        } catch (InputException e) {
            return pipeline.reject(e);
        }
    }

    @Override
    boolean isBatch() {
        return true;
    }

    @Override
    int lanes(int threads) {
        return threads;
    }
}
