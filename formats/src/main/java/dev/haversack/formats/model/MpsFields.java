package dev.haversack.formats.model;

import dev.haversack.formats.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** The two ways to cut an MPS data line into fields. Blank fields are left out of both. */
final class MpsFields {
    /** Where each field of the fixed form starts and ends, counted from 0. */
    private static final int[][] FIXED = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

    private MpsFields() {}

    static List<String> free(String line) {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
            fields.add(words.nextToken());
        }
        return fields;
    }

    /** Cuts by column, which lets names hold spaces. Anything between the fields is refused. */
    static List<String> fixed(String line, Lines lines) {
        List<String> fields = new ArrayList<>();
        StringBuilder between = new StringBuilder();
        int done = 0;
        for (int[] field : FIXED) {
            int start = Math.min(field[0], line.length());
            between.append(line, done, start);
            done = Math.min(field[1], line.length());
            fields.add(line.substring(start, done).strip());
        }
        if (!between.append(line, done, line.length()).toString().isBlank()) {
            throw lines.error("the line does not keep to the columns of fixed MPS");
        }
        fields.removeIf(String::isEmpty);
        return fields;
    }
}
