package dev.haversack.formats.text;

import dev.haversack.formats.text.Vocabulary.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The unit that a header or a label states, such as "$k" or "hours per week". Nothing is ever converted: a unit serves
 * only to notice that a limit is in another than its column.
 *
 * @param currencies those that it may be in
 * @param power of ten, if a scale or a currency is stated: 3 for "$k", and 0 for "$"
 */
public record Unit(Set<String> currencies, Optional<Integer> power, Set<String> measures, Set<String> periods) {
    public static final Unit NONE = new Unit(Set.of(), Optional.empty(), Set.of(), Set.of());

    /** Letter case does not split a word here, as it would "kWh", and "m3" is one. */
    private static final Pattern IN_BRACKETS = Pattern.compile("\\p{L}++[23]?|\\d++");

    private static final Pattern SCALED_CODE = Pattern.compile("(?i)\\b([kmt])(usd|eur|gbp|chf)\\b");
    /** Such as "(pallets)". */
    private static final Pattern PLURAL = Pattern.compile("[(\\[](\\p{L}{3,}s)[)\\]]");

    public static Unit of(String text) {
        if (text.isEmpty() || text.length() > Words.LONGEST) {
            return NONE;
        }
        String spaced =
                SCALED_CODE.matcher(text).replaceAll(code -> code.group(1).equalsIgnoreCase("m") ? "m $2" : "k $2");
        List<String> all = Words.of(spaced);
        Set<String> currencies = currencies(text, all);
        boolean money = !currencies.isEmpty() || Vocabulary.MONEY.isIn(all);
        List<String> words = new ArrayList<>(inBrackets(spaced));
        words.addAll(outsideBrackets(spaced, !currencies.isEmpty()));
        // Beside money, "m" is millions and not metres.
        Optional<Integer> power = words.stream()
                .filter(word -> money || !Units.MEASURES.containsKey(word))
                .flatMap(word -> Stream.ofNullable(Units.SCALES.get(word)))
                .map(Integer::valueOf)
                .findFirst()
                .or(() -> currencies.isEmpty() ? Optional.empty() : Optional.of(0));
        return new Unit(currencies, power, money ? Set.of() : measures(text, words), periods(text));
    }

    private static List<String> inBrackets(String text) {
        return Words.BRACKETS
                .matcher(Words.folded(text))
                .results()
                .flatMap(brackets -> IN_BRACKETS.matcher(brackets.group()).results())
                .map(MatchResult::group)
                .toList();
    }

    /** A short word is a unit only beside a currency, or after what it measures: in "Weight kg", but not "Plant K". */
    private static List<String> outsideBrackets(String text, boolean hasCurrency) {
        List<String> words = Words.of(Words.withoutBrackets(text));
        List<String> kept = new ArrayList<>();
        String before = "";
        for (String word : words) {
            boolean measures = before.equals("in") || Vocabulary.RESOURCE.has(before) || Vocabulary.MINUTES.has(before);
            boolean thousands = word.equals("k") && Vocabulary.MONEY.has(before);
            if (word.length() > 3
                    || hasCurrency
                    || thousands
                    || (measures && Units.MEASURES.containsKey(word))
                    || text.endsWith("_" + word)) {
                kept.add(word);
            }
            before = word;
        }
        return kept;
    }

    private static Set<String> currencies(String text, List<String> words) {
        Set<String> codes = known(words, Units.CURRENCIES);
        return !codes.isEmpty()
                ? codes
                : Units.SIGNS.entrySet().stream()
                        .filter(sign -> text.contains(sign.getKey()))
                        .flatMap(sign -> Stream.of(sign.getValue().split(" ")))
                        .collect(Collectors.toSet());
    }

    private static Set<String> measures(String text, List<String> words) {
        Set<String> known = known(words, Units.MEASURES);
        Matcher plural = PLURAL.matcher(Words.folded(text));
        return known.isEmpty() && plural.find() && !Units.SCALES.containsKey(plural.group(1))
                ? Set.of(plural.group(1))
                : known;
    }

    private static Set<String> periods(String text) {
        List<String> words = Words.of(text.replace("/", " per "));
        return known(
                IntStream.range(0, words.size())
                        .filter(k -> words.get(k).endsWith("ly")
                                || words.get(k).endsWith("al")
                                || (k > 0 && words.get(k - 1).equals("per")))
                        .mapToObj(words::get)
                        .toList(),
                Units.PERIODS);
    }

    private static Set<String> known(List<String> words, Map<String, String> spellings) {
        return words.stream()
                .flatMap(word -> Stream.ofNullable(spellings.get(word)))
                .collect(Collectors.toSet());
    }

    /** The sign on a number tells its currency, but not its scale: people write $500 under "Cost ($k)". */
    public Unit orCurrencyOf(String number) {
        return currencies.isEmpty() ? new Unit(currencies(number, Words.of(number)), power, measures, periods) : this;
    }

    /** Whether both state some part of a unit, and not the same. */
    public boolean contradicts(Unit other) {
        return differ(currencies, other.currencies)
                || (power.isPresent() && other.power.isPresent() && !power.equals(other.power))
                || differ(measures, other.measures)
                || differ(periods, other.periods);
    }

    private static boolean differ(Set<String> some, Set<String> others) {
        return !some.isEmpty() && !others.isEmpty() && Collections.disjoint(some, others);
    }
}
