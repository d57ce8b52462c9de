package dev.haversack.formats.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * The first words on the first lines of a file of numbers, which hint at its layout.
 *
 * @param startsGroups whether the lines are a header, as many capacities as it says, a lone number and an item
 */
record Preamble(
        boolean startsWithWord, List<String> first, List<String> second, List<String> third, boolean startsGroups) {
    private static final int HEAD = 1 << 16;
    private static final int ENOUGH_WORDS = 5;

    static Preamble of(Source source) {
        byte[] head = source.head(HEAD).getBytes(ISO_8859_1);
        Tokens tokens = new Tokens(Source.of(source.name(), head));
        boolean startsWithWord = tokens.hasNext() && !tokens.hasNumber();
        List<String> first = line(tokens);
        int capacities = first.size() == 2 || first.size() == 3 ? smallCount(first.getLast()) : 0;
        boolean startsGroups = capacities > 0
                && hasLines(new Tokens(Source.of(source.name(), head)), first.size(), capacities, 1, capacities + 1);
        return new Preamble(startsWithWord, first, line(tokens), line(tokens), startsGroups);
    }

    /** A number of up to three digits, or else 0. */
    private static int smallCount(String word) {
        boolean small = word.length() <= 3;
        for (int k = 0; small && k < word.length(); k++) {
            small = word.charAt(k) >= '0' && word.charAt(k) <= '9';
        }
        return small ? Integer.parseInt(word) : 0;
    }

    /** Whether the first lines have just so many words each. */
    private static boolean hasLines(Tokens tokens, int... lengths) {
        for (int length : lengths) {
            for (int word = 1; word <= length; word++) {
                if (!tokens.hasNumber()) {
                    return false;
                }
                tokens.word("the header");
                if (tokens.atLineEnd() != (word == length)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A long line is left unfinished: its length says enough, and the lines after it are not looked at. */
    private static List<String> line(Tokens tokens) {
        List<String> words = new ArrayList<>();
        while (tokens.hasNext() && words.size() < ENOUGH_WORDS && (words.isEmpty() || !tokens.atLineEnd())) {
            words.add(tokens.word("the header"));
        }
        return words;
    }

    /** Whether the header is OR-Library's and could be nothing else. Jooken's second line starts with an id. */
    boolean isPlainOrLibrary() {
        return !startsWithWord && (first.size() == 3 || (first.size() == 1 && second.size() == 3 && !startsWithId()));
    }

    private boolean startsWithId() {
        return second.getFirst().equals("0") || second.getFirst().equals("1");
    }

    /** The layout whose complaint is shown when the file fits none. */
    Layout likeliest() {
        if (startsWithWord) {
            return second.size() == 2 ? Layout.GK_ROWS : Layout.GK_WITH_BEST;
        }
        if (first.size() == 1 && second.size() == 3) {
            return startsWithId() && third.size() == 3 ? Layout.JOOKEN : Layout.ORLIB_MANY;
        }
        if (first.size() == 2) {
            return second.size() == 2 ? Layout.PAIRS : Layout.GK_ROWS;
        }
        return first.size() == 1 && third.size() == 2 ? Layout.PAIRS : Layout.ORLIB_ONE;
    }
}
