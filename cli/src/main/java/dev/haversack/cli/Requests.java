package dev.haversack.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.Format;
import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.ProblemReader;
import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.io.Formats;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/** The lines that the {@link Server} is sent. Their records all go through one reader, which is too dear to make for each. */
final class Requests {
    record Request(String verb, String call, String index) {}

    /** Holds one line at a time. */
    private static final class Feed extends ByteArrayInputStream {
        Feed() {
            super(new byte[0]);
        }

        synchronized void hold(String line) {
            buf = (line + "\n").getBytes(ISO_8859_1);
            pos = 0;
            count = buf.length;
        }
    }

    private final BufferedReader lines;
    private final Feed feed = new Feed();
    private final ProblemReader records;

    Requests(InputStream in) {
        lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1), 1 << 16);
        // A reader looks ahead within its first record, which must therefore be whole.
        feed.hold("{\"profits\":[1],\"weights\":[1],\"capacities\":[1]}");
        records = Formats.open(feed, "problem", ReadOptions.defaults().withFormat(Format.JSONL));
        problem();
    }

    /** Null at the end of the input. A line that an interrupted caller broke off early is passed over. */
    @Nullable
    Request next() throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.split(" ", 4);
            if (words.length == 2 && words[0].equals("cancel")) {
                return new Request(words[0], words[1], "");
            }
            if (words.length == 4 && !words[3].isBlank()) {
                feed.hold(words[3]);
                return new Request(words[0], words[1], words[2]);
            }
        }
        return null;
    }

    /** That of the last request. */
    NamedProblem problem() {
        return records.next().orElseThrow();
    }
}
