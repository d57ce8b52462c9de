package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Choice;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A peer's answers to one job, on standard output. Native code prints there too, so our lines carry a mark. */
final class Reply {
    private static final String ANSWER = "@answer ";
    private static final String END = "@end";

    private final long start = System.nanoTime();

    void answer(boolean proven, Choice choice) {
        line(new Answer((System.nanoTime() - start) / 1e9, proven, choice).line());
    }

    void line(String line) {
        send(ANSWER + line);
    }

    void end() {
        send(END);
    }

    /** Reads one whole reply. The last answer in it is the final one. */
    static List<String> read(BufferedReader lines) throws IOException {
        List<String> answers = new ArrayList<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.equals(END)) {
                return answers;
            }
            if (line.startsWith(ANSWER)) {
                answers.add(line.substring(ANSWER.length()));
            }
        }
        throw new EOFException("the peer's process ended");
    }

    private static void send(String line) {
        System.out.print("\n" + line + "\n");
        System.out.flush();
    }
}
