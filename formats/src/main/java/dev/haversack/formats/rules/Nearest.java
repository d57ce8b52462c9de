package dev.haversack.formats.rules;

import dev.haversack.formats.text.Decimals;
import java.util.Collection;
import java.util.Locale;

/** Finds the name that was most likely meant by one that does not exist. */
public final class Nearest {
    /** Characters of each name that are compared. */
    private static final int COMPARED = 64;

    private Nearest() {}

    /** The end of a sentence about a name that does not exist; nothing if there are no others. */
    public static String hint(String typed, Collection<String> names) {
        String nearest = to(typed, names);
        return nearest.isEmpty() ? "" : "; the nearest is " + Decimals.quote(nearest);
    }

    static String to(String typed, Collection<String> names) {
        String wanted = folded(typed);
        String nearest = "";
        double least = Double.MAX_VALUE;
        for (String name : names) {
            String other = folded(name);
            double distance = (double) edits(wanted, other) / Math.max(1, Math.max(wanted.length(), other.length()));
            // People shorten names, as "Roof" for "Roof repair".
            double score = other.contains(wanted) ? distance / 2 : distance;
            if (score < least && !name.isEmpty()) {
                least = score;
                nearest = name;
            }
        }
        return nearest;
    }

    static boolean hasSlip(String typed, Collection<String> names) {
        return names.stream().anyMatch(name -> isSlip(typed, name));
    }

    /** Whether one wrong, missing, extra or swapped letter explains the difference. */
    static boolean isSlip(String typed, String name) {
        return edits(folded(typed), folded(name)) <= 1;
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static int edits(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
