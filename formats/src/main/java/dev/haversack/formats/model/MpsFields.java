package dev.haversack.formats.model;

import dev.haversack.formats.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;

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

    /** From the third field on, a dollar sign starts a comment, unless it starts a name that the file declares. */
    static List<String> beforeComment(List<String> fields, Predicate<String> isDeclared) {
        for (int k = 2; k < fields.size(); k++) {
            if (fields.get(k).startsWith("$") && !isDeclared.test(fields.get(k))) {
                return fields.subList(0, k);
            }
        }
        return fields;
    }

    /** Cuts by column, which lets names hold spaces. Anything between the fields is refused. */
    static List<String> fixed(String whole, Predicate<String> isDeclared, Lines lines) {
        String line = whole.substring(0, commentStart(whole, isDeclared));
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

    /** In the fixed form, a comment takes the place of the third or the fifth field, or follows the last. */
    private static int commentStart(String line, Predicate<String> isDeclared) {
        for (int[] field : List.of(FIXED[2], FIXED[4])) {
            if (line.startsWith("$", field[0])
                    && !isDeclared.test(line.substring(field[0], Math.min(field[1], line.length()))
                            .strip())) {
                return field[0];
            }
        }
        int trailing = line.indexOf('$', FIXED[5][1]);
        return trailing < 0 ? line.length() : trailing;
    }
}
