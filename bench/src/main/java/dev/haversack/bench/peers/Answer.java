package dev.haversack.bench.peers;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** A selection as a peer gives it, not yet checked, and how long after the start it was found. */
@SuppressWarnings("ArrayRecordComponent")
record Answer(double seconds, boolean proven, int[] selected) {
    static Answer none(double seconds) {
        return new Answer(seconds, false, new int[0]);
    }

    static Answer parse(String line) {
        String[] words = line.trim().split(" ", -1);
        int[] selected = Arrays.stream(words, 2, words.length)
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Answer(Double.parseDouble(words[0]), Boolean.parseBoolean(words[1]), selected);
    }

    String line() {
        return seconds + " " + proven
                + Arrays.stream(selected).mapToObj(item -> " " + item).collect(joining());
    }
}
