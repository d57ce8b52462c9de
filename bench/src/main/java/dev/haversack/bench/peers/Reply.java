package dev.haversack.bench.peers;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A peer's answers to one request, on standard output. Native code prints there too, so our lines carry a mark. */
final class Reply {
    private static final String ANSWER = "@answer ";
    private static final String END = "@end";

    private final long start = System.nanoTime();
    private final int items;

    Reply(int items) {
        this.items = items;
    }

    void answer(boolean proven, IntPredicate taken) {
        double seconds = (System.nanoTime() - start) / 1e9;
        send(ANSWER
                + new Answer(
                                seconds,
                                proven,
                                IntStream.range(0, items).filter(taken).toArray())
                        .line());
    }

    void end() {
        send(END);
    }

    /** Reads one whole reply. The last answer in it is the final one. */
    static List<Answer> read(BufferedReader lines) throws IOException {
        List<Answer> answers = new ArrayList<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.equals(END)) {
                return answers;
            }
            if (line.startsWith(ANSWER)) {
                answers.add(Answer.parse(line.substring(ANSWER.length())));
            }
        }
        throw new EOFException("the peer's process ended");
    }

    private static void send(String line) {
        System.out.print("\n" + line + "\n");
        System.out.flush();
    }
}
