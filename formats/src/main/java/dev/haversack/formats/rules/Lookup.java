package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds items by a text that each has. Letter case, the width of spaces and the ".0" of "7.0" make no difference. */
public final class Lookup {
    private static final Pattern BETWEEN_VALUES = Pattern.compile("(?i)[/,;|+&\\n]|\\band\\b");
    private static final Pattern SURELY_BETWEEN_VALUES = Pattern.compile("[/,;|\\n]");
    private static final Pattern AROUND_VALUE = Pattern.compile("[\\[\\]{}'\"]");
    private static final Pattern ENCLOSING = Pattern.compile("^[\\[{'\"\\s]++|[\\]}'\"\\s]++$");
    private static final Pattern DATE = Pattern.compile("\\d++/\\d++/\\d++|\\d{4}/\\d++|\\d++/\\d{4}");
    private static final Pattern CLOSING_MARK = Pattern.compile("[.,;:]$");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]++");
    /** Data frames write whole numbers so in any column that has an empty cell. */
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("^(\\d++)\\.00?$");

    private final IntFunction<String> texts;
    private final Map<String, List<Integer>> byText = new LinkedHashMap<>();
    private final int[] firstAlike;
    /** For each value in a list such as "PG/SG", the first item with each such list. Made when first needed. */
    private @Nullable Map<String, List<Integer>> listsWith;

    public Lookup(int items, IntFunction<String> texts) {
        this.texts = texts;
        firstAlike = new int[items];
        for (int item = 0; item < items; item++) {
            List<Integer> alike = byText.computeIfAbsent(folded(texts.apply(item)), _ -> new ArrayList<>(1));
            alike.add(item);
            firstAlike[item] = alike.getFirst();
        }
    }

    static String folded(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        String spaced = SPACES.matcher(composed).replaceAll(" ").strip();
        return WHOLE_WITH_POINT.matcher(spaced).replaceFirst("$1").toLowerCase(Locale.ROOT);
    }

    /** The items that have the text. */
    public List<Integer> having(String text) {
        return byText.getOrDefault(folded(text), List.of());
    }

    /** The same, but where names differ only in letter case, just the items whose name is the very same. */
    public List<Integer> named(String name) {
        List<Integer> same = having(name).stream()
                .filter(item -> texts.apply(item).equals(name))
                .toList();
        return same.isEmpty() ? having(name) : same;
    }

    /**
     * A warning, if two texts differ only in a closing mark or in the width of their letters, as "Site." and "Site".
     */
    public Optional<String> doubt(String column) {
        Map<String, Integer> seen = new HashMap<>();
        for (Map.Entry<String, List<Integer>> entry : byText.entrySet()) {
            String bare = CLOSING_MARK
                    .matcher(Normalizer.normalize(entry.getKey(), Normalizer.Form.NFKC))
                    .replaceFirst("");
            int item = entry.getValue().getFirst();
            Integer other = seen.putIfAbsent(bare, item);
            if (other != null) {
                return Optional.of(quote(text(other)) + " and " + quote(text(item)) + " in " + quote(column)
                        + " were read as different values. If they are one, write them alike.");
            }
        }
        return Optional.empty();
    }

    /**
     * The first text that is a list of values. A semicolon or a bar makes one. Other marks stand in "R&D" and "Paris,
     * France" too, so they do only if one of the parts also stands alone, or at another place in a list.
     */
    public Optional<String> firstList() {
        if (byText.values().stream()
                .noneMatch(
                        items -> BETWEEN_VALUES.matcher(text(items.getFirst())).find())) {
            return Optional.empty();
        }
        Map<String, Set<Integer>> places = new HashMap<>();
        for (String text : texts()) {
            List<String> parts = parts(text);
            for (int k = 0; k < parts.size(); k++) {
                places.computeIfAbsent(parts.get(k), _ -> new HashSet<>()).add(parts.size() == 1 ? -1 : k);
            }
        }
        return texts().stream()
                .filter(text -> parts(text).size() > 1 && !DATE.matcher(text).matches())
                .filter(text -> text.contains(";")
                        || text.contains("|")
                        || parts(text).stream()
                                .anyMatch(part ->
                                        places.getOrDefault(part, Set.of()).size() > 1))
                .findFirst();
    }

    private static List<String> parts(String text) {
        return BETWEEN_VALUES
                .splitAsStream(AROUND_VALUE.matcher(text).replaceAll(""))
                .map(Lookup::folded)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The first item that has the same text, which stands for all of them. */
    int firstAlike(int item) {
        return firstAlike[item];
    }

    String text(int item) {
        return texts.apply(item);
    }

    /** For each different list that has the value in it, as "PG/SG" has "PG", the first item with that list. */
    List<Integer> listing(String value) {
        if (listsWith == null) {
            Map<String, List<Integer>> index = new HashMap<>();
            byText.values().forEach(items -> {
                List<String> parts = parts(texts.apply(items.getFirst()));
                for (int k = 0; parts.size() > 1 && k < parts.size(); k++) {
                    index.computeIfAbsent(parts.get(k), _ -> new ArrayList<>(1)).add(items.getFirst());
                }
            });
            listsWith = index;
        }
        return listsWith.getOrDefault(folded(value), List.of());
    }

    /** Each different text but the empty one, as the first item with it spells it. */
    public Collection<String> texts() {
        return byText.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> texts.apply(entry.getValue().getFirst()))
                .toList();
    }

    /** The items of each of the {@link #texts}. */
    Map<String, List<Integer>> byValue() {
        Map<String, List<Integer>> items = new LinkedHashMap<>();
        texts().forEach(text -> items.put(text, having(text)));
        return items;
    }

    /** The same with each text taken as a list. "R&D" is one value where the column has a surer mark between values. */
    Map<String, List<Integer>> byListedValue() {
        Pattern between =
                texts().stream().anyMatch(SURELY_BETWEEN_VALUES.asPredicate()) ? SURELY_BETWEEN_VALUES : BETWEEN_VALUES;
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<Integer>> items = new LinkedHashMap<>();
        for (int item = 0; item < firstAlike.length; item++) {
            List<String> values = between.splitAsStream(text(item))
                    .map(value -> ENCLOSING.matcher(value).replaceAll(""))
                    .filter(value -> !value.isEmpty())
                    .map(value -> spellings.computeIfAbsent(folded(value), _ -> value))
                    .distinct()
                    .toList();
            for (String value : values) {
                items.computeIfAbsent(value, _ -> new ArrayList<>()).add(item);
            }
        }
        return items;
    }
}
