package dev.haversack.formats.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.text.Source;
import dev.haversack.formats.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/** The first words on the first lines of a file of numbers, which hint at its layout. */
record Opening(boolean startsWithWord, List<String> first, List<String> second, List<String> third) {
    private static final int HEAD = 1 << 16;
    private static final int ENOUGH_WORDS = 5;

    static Opening of(Source source) {
        Tokens tokens = new Tokens(Source.of(source.name(), source.head(HEAD).getBytes(ISO_8859_1)));
        boolean startsWithWord = tokens.hasNext() && !tokens.hasNumber();
        return new Opening(startsWithWord, line(tokens), line(tokens), line(tokens));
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
