package dev.haversack.bench.peers;

import dev.haversack.bench.suite.Choice;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A selection as a peer gives it, not yet checked, and how long after the start it was found. */
record Answer(double seconds, boolean proven, Choice choice) {
    static Answer none(double seconds) {
        return new Answer(seconds, false, Choice.once());
    }

    static Answer parse(String line) {
        String[] words = line.trim().split(" ", -1);
        long[] pairs =
                Arrays.stream(words, 2, words.length).mapToLong(Long::parseLong).toArray();
        int count = pairs.length / 2;
        Choice choice = new Choice(
                IntStream.range(0, count).map(k -> (int) pairs[2 * k]).toArray(),
                IntStream.range(0, count).mapToLong(k -> pairs[2 * k + 1]).toArray());
        return new Answer(Double.parseDouble(words[0]), Boolean.parseBoolean(words[1]), choice);
    }

    /** The seconds, the claim of a proof, and each item with its quantity. */
    String line() {
        StringJoiner line = new StringJoiner(" ").add(seconds + " " + proven);
        for (int k = 0; k < choice.items().length; k++) {
            line.add(choice.items()[k] + " " + choice.quantities()[k]);
        }
        return line.toString();
    }
}
