package dev.haversack.formats.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a header or a row's label can mean, with the usual words for it. docs/tables.md lists the English ones. */
enum Term {
    PROFIT("profit profits value values benefit benefits npv presentvalue return returns revenue payoff gain utility"
            + " reward retorno beneficio valor ganancia utilidad lucro valeur benefice van gewinn wert nutzen ertrag"
            + " kapitalwert profitto valore winst waarde zysk wartosc прибыль ценность"),
    /** Profits, unless a column has one of the words above: these are often weights or mere facts. */
    SCORE("points pts score scores fee fees projectedpoints fantasypoints fpts fppg avgpointspergame puntos pontos"
            + " punkte unitprofit unitvalue profitperunit valueperunit profiteach valueeach"),
    NAME("name names item items project projects title label nombre proyecto nome projeto nom projet projekt naam"),
    IDENTIFIER("id key code no nr number index sku"),
    WEIGHT("weight weights cost costs size peso costo coste custo poids cout gewicht kosten"),
    CAPACITY("capacity capacities limit limits capacidad capacidades capacidade capacite capacita kapazitat"
            + " capaciteit limite limites limiet"),
    /** Words that mean a capacity only where they cannot be an item or a weight. */
    ALLOWANCE("budget budgets available availability max maximum cap rhs presupuesto disponible"),
    SUMMARY("total totals subtotal grandtotal sum average mean summe gesamt totale totaal suma somme"),
    NO_LIMIT("none na nolimit unlimited inf infinity"),
    /** Columns that would change the problem if they were understood. */
    RULE("requires required prerequisite prerequisites depends dependson dependency dependencies excludes exclusive"
            + " exclusivegroup mutuallyexclusive conflicts mandatory quantity qty copies count stock units"
            + " cantidad quantite menge anzahl parent parents needs must musthave musttake mustdo forced force locked"
            + " lock compulsory exclude excluded instock requiredby requiredfor neededfor blockedby");

    private static final int LONGEST = 200;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern UNITS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD = Pattern.compile("\\p{L}++|\\d++");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> FILLERS =
            words("total net expected estimated est item project proj in k m usd eur gbp chf kg");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is unmodifiable.
    private final Set<String> words;

    Term(String words) {
        this.words = words(words);
    }

    static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    boolean has(String word) {
        return words.contains(word);
    }

    /** The text's words and numbers, without letter case and accents: "MaxCost FY27" has four. */
    static List<String> wordsOf(String text) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        return WORD.matcher(folded(CAMEL_HUMP.matcher(text).replaceAll(" ")))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static String withoutUnits(String text) {
        return UNITS.matcher(text).replaceAll(" ");
    }

    /** Whether the text is one of the words, units and fillers aside. A leading apostrophe says "just a name". */
    boolean matches(String text) {
        return text.length() <= LONGEST && !text.startsWith("'") && words.contains(stem(text));
    }

    /** The text without letter case, accents, spaces and punctuation. */
    static String key(String text) {
        return BETWEEN_WORDS.matcher(folded(text)).replaceAll("");
    }

    /** The key without units and fillers: "Expected NPV (k$)" gives "npv". */
    static String stem(String text) {
        String bare = withoutUnits(folded(text));
        String stem = Arrays.stream(BETWEEN_WORDS.split(bare))
                .filter(word -> !FILLERS.contains(word))
                .collect(Collectors.joining());
        return stem.isEmpty() ? key(bare) : stem;
    }

    /** What is left of the text when one of the words is taken off either end: "Max weight" gives "weight". */
    Stream<String> subjects(String text) {
        String stem = stem(text);
        return words.stream()
                .filter(word -> stem.startsWith(word) || stem.endsWith(word))
                .map(word -> stem.startsWith(word)
                        ? stem.substring(word.length())
                        : stem.substring(0, stem.length() - word.length()));
    }

    private static String folded(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
