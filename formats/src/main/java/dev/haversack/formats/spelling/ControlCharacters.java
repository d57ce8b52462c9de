package dev.haversack.formats.spelling;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out, as JSON does, the characters with which a name could steer a terminal or break a line of CSV. */
public final class ControlCharacters {
    private static final String PREFIX = "\\u";

    private ControlCharacters() {}

    public static String spell(String text) {
        StringBuilder spelled = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            if (isControl(character)) {
                spelled.append(PREFIX).append(HexFormat.of().toHexDigits(character));
            } else {
                spelled.append(character);
            }
        }
        return spelled.toString();
    }

    /** Undoes {@link #spell}. A name may have looked spelled all along, so compare names in their spelled form. */
    public static String restore(String text) {
        if (!text.contains(PREFIX)) {
            return text;
        }
        return Pattern.compile(Pattern.quote(PREFIX) + "([0-9a-f]{4})")
                .matcher(text)
                .replaceAll(match -> {
                    char character = (char) HexFormat.fromHexDigits(match.group(1));
                    return Matcher.quoteReplacement(isControl(character) ? String.valueOf(character) : match.group());
                });
    }

    /** Line separators and the marks that reverse text count too. */
    private static boolean isControl(char character) {
        return Character.isISOControl(character)
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }
}
