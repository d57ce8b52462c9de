package dev.haversack.cli;

import dev.haversack.formats.NamedProblem;
import dev.haversack.formats.StoredResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The selection that {@code check --selected} names. */
final class ListedItems {
    private static final Pattern COUNTED = Pattern.compile("(.*\\S)\\s*=\\s*(-?\\d{1,18}(\\.\\d{1,30})?)");
    private static final Pattern QUOTED = Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"\\s*(=[^,]*)?(?:,|$)");

    private ListedItems() {}

    static StoredResult of(NamedProblem problem, String list) {
        Set<String> names = new HashSet<>(problem.itemNames());
        List<String> words = split(list, names);
        Map<String, BigDecimal> values = takeFractions(words, names);
        long[] quantities = new long[words.size()];
        for (int k = 0; k < quantities.length; k++) {
            Matcher counted = COUNTED.matcher(words.get(k));
            boolean hasQuantity = !names.contains(words.get(k)) && counted.matches();
            quantities[k] = hasQuantity ? Long.parseLong(counted.group(2)) : 1;
            words.set(k, hasQuantity ? counted.group(1) : words.get(k));
        }
        // Names come first, because a table may well name its items 1, 2, 3.
        boolean numbers = words.stream().allMatch(word -> word.matches("\\d{1,9}") && !names.contains(word));
        int[] items = numbers ? words.stream().mapToInt(Integer::parseInt).toArray() : new int[0];
        return StoredResult.of("--selected", "", items, numbers ? List.of() : words)
                .withQuantities(quantities)
                .withValues(values);
    }

    /** Removes the words that give a fraction, which only a continuous variable can have. */
    private static Map<String, BigDecimal> takeFractions(List<String> words, Set<String> names) {
        Map<String, BigDecimal> values = new HashMap<>();
        for (String word : List.copyOf(words)) {
            Matcher counted = COUNTED.matcher(word);
            if (!names.contains(word) && counted.matches() && counted.group(3) != null) {
                values.put(counted.group(1), new BigDecimal(counted.group(2)));
                words.remove(word);
            }
        }
        return values;
    }

    /** A comma parts two items unless it is quoted, or only a name that holds it makes sense of the text. */
    private static List<String> split(String list, Set<String> names) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        List<String> words = new ArrayList<>();
        Matcher quoted = QUOTED.matcher(list);
        for (int from = 0; from < list.length(); ) {
            int end = endOfName(list, from, names, longest);
            if (!isKnown(list.substring(from, end), names)
                    && quoted.region(from, list.length()).lookingAt()) {
                words.add(quoted.group(1).replace("\"\"", "\"")
                        + Objects.requireNonNullElse(quoted.group(2), "").strip());
                from = quoted.end();
            } else {
                words.add(list.substring(from, end).strip());
                from = end + 1;
            }
        }
        words.removeIf(String::isEmpty);
        return words;
    }

    /** At the first comma before which there is a known name, or else simply at the first. */
    private static int endOfName(String list, int from, Set<String> names, int longest) {
        int first = nextComma(list, from);
        for (int end = first; ; end = nextComma(list, end + 1)) {
            String word = list.substring(from, end).strip();
            if (isKnown(word, names)) {
                return end;
            }
            if (end == list.length() || word.length() > longest) {
                return first;
            }
        }
    }

    private static int nextComma(String list, int from) {
        int comma = list.indexOf(',', from);
        return comma < 0 ? list.length() : comma;
    }

    private static boolean isKnown(String word, Set<String> names) {
        Matcher counted = COUNTED.matcher(word.strip());
        return names.contains(word.strip()) || (counted.matches() && names.contains(counted.group(1)));
    }
}
