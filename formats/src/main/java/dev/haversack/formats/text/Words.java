package dev.haversack.formats.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes a header or a label apart, so that it can be looked up in the {@link Vocabulary}. */
public final class Words {
    /** A longer text is prose, and has no words that count. */
    static final int LONGEST = 200;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD = Pattern.compile("\\p{L}++|\\d++");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private Words() {}

    /** The text's words and numbers, without letter case and accents: "MaxCost FY27" has four. */
    public static List<String> of(String text) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        return WORD.matcher(folded(CAMEL_HUMP.matcher(text).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    public static String withoutBrackets(String text) {
        return BRACKETS.matcher(text).replaceAll(" ");
    }

    /** The text without letter case, accents, spaces and punctuation. */
    public static String key(String text) {
        return BETWEEN_WORDS.matcher(folded(text)).replaceAll("");
    }

    /** The key without brackets and fillers: "Expected NPV (k$)" gives "npv". */
    public static String stem(String text) {
        String bare = withoutBrackets(folded(text));
        String stem = Arrays.stream(BETWEEN_WORDS.split(bare))
                .filter(word -> !Vocabulary.HEADER_FILLER.has(word))
                .collect(Collectors.joining());
        return stem.isEmpty() ? key(bare) : stem;
    }

    static String folded(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
