package dev.haversack.formats.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Every word that tables and rules are read by, as {@link Words} spells it. A list that follows its words with other
 * lists includes those. docs/tables.md and docs/rules.md give the English words.
 */
public enum Vocabulary {
    // Words that say nothing by themselves.
    FILLER("item project net in k m usd eur gbp chf kg"),
    /** In a header, "per" and "year" tell columns apart. In a label, "total" says what the row is. */
    HEADER_FILLER("total expected estimated est proj", FILLER),
    LABEL_FILLER(
            "the of on for per at to by not no more than each a is annual yearly monthly year years yr fy q period"
                    + " amount amounts resource resources bound grand sub daily weekly must be less fewer de",
            FILLER),

    // What a column holds.
    PROFIT("profit profits value values benefit benefits npv presentvalue return returns revenue payoff gain utility"
            + " reward retorno beneficio valor ganancia utilidad lucro valeur benefice van gewinn wert nutzen ertrag"
            + " kapitalwert profitto valore winst waarde zysk wartosc прибыль ценность"),
    /** Profits, unless a column has one of the words above: these are often weights or mere facts. */
    SCORE("points pts score scores fee fees projectedpoints fantasypoints fpts fppg avgpointspergame puntos pontos"
            + " punkte unitprofit unitvalue profitperunit valueperunit profiteach valueeach"),
    NAME("name names item items project projects title label nombre proyecto nome projeto nom projet projekt naam"),
    IDENTIFIER("id key code no nr number index sku"),
    WEIGHT("weight weights cost costs size peso costo coste custo poids cout gewicht kosten"),

    // What a limit is on.
    BUDGET("budget budgets funds funding presupuesto orcamento begroting бюджет"),
    SPENDING("capital cash money spend spending cost costs price expenditure expense expenses kapital investment outlay"
            + " outlays capex salary costo coste custo cout kosten inversion"),
    MONEY("", BUDGET, SPENDING),
    MASS("weight weights mass load payload"),
    SPACE("volume space size area"),
    /** Beside these, "min" may be minutes. */
    MINUTES("time minutes mins duration"),
    TIME("hours days weeks months", MINUTES),
    PEOPLE("staff people headcount labour labor fte ftes effort team engineers man person"),
    RESOURCE("time hours days weeks months power", MASS, SPACE, PEOPLE),
    COUNT("items projects players count number picks"),
    TAKEN("selected chosen taken picked funded"),
    EACH("per each every"),
    RECURRING("annual yearly monthly", EACH),
    ONE_UNIT("unit each serving"),
    /** A limit for each of these is still one on a total. */
    PERIOD("year yr annum quarter month week day hour period shift sprint season cycle trip plan"),
    ONE_ITEM("item project unit"),
    /** These make a limit one for each item, as "per" does. */
    SINGLY("individual single apiece"),
    /** The total of these means nothing. */
    RATE("payback irr roi ratio"),
    /** These are sometimes added up, and more often limited item by item. */
    GRADE("rate rating risk age margin yield probability grade level speed temperature density", RATE),
    /** "Max speed" and "Market cap" describe an item, and limit nothing. */
    FACT("speed temp temperature range market"),

    // Words that announce a limit.
    CAPACITY("capacity capacities limit limits capacidad capacidades capacidade capacite capacita kapazitat"
            + " capaciteit limite limites limiet"),
    MAX("max maximum"),
    /** As a whole label, these mean a capacity only where they cannot be an item or a weight. */
    ALLOWANCE("budget budgets available availability cap rhs presupuesto disponible", MAX),
    CEILING(
            "maximal cap caps ceiling limit limits most up upper exceed maximums hochstens maximo maxima limite limites"
                    + " limiet obergrenze grenze лимит",
            MAX),
    SUPPLY("capacity capacities available availability avail allowed allowable allowance permitted quota supply rhs"
            + " hand constraint constraints capacidad capacidades capacidade capacite capacita kapazitat capaciteit"
            + " disponible disponibles disponibilidad disponivel disponibile verfugbar verfugbares verfugbare"
            + " beschikbaar"),
    FLOOR("min minimum minimums minimal least lower floor minimo minima mindestens"),
    EXACT("exactly exact equal equals"),
    NEED("required requirement requirements needed need needs demand requerido requis bedarf"),
    AIM("target targets goal"),

    // Rows that are worked out from others.
    /** As a whole label, these are never an item. */
    SUMMARY("total totals subtotal grandtotal sum average mean summe gesamt totale totaal suma somme"),
    TOTAL("total totals subtotal subtotals grandtotal sum sums summe zwischensumme gesamt gesamtsumme gesamtergebnis"
            + " ergebnis totale totaal subtotaal totales totaux suma soma somme razem итого всего 合計 小計 合计 小计"),
    AVERAGE("average mean avg"),
    /** These make a total only of a label that has no unusual word. */
    WHOLE("all overall combined everything together portfolio objective median", AVERAGE),
    USED("used spent selected chosen"),
    USAGE(
            "consumed committed remaining remainder left leftover unused unspent unallocated slack surplus shortfall"
                    + " deficit excess overrun over under variance difference gap balance headroom"
                    + " utilisation utilization"
                    + " utilised utilized lhs still requested vs usado utilizado restante utilise reste"
                    + " verbraucht genutzt rest",
            USED),

    // Columns that state a rule for each item.
    QUANTITY("quantity qty copies count stock instock units cantidad quantite menge anzahl"),
    /** As a whole header, these may also be a share or an article, with its code below. */
    STOCK("stock inventory"),
    FORCED("mandatory compulsory must required forced locked lock"),
    /** As a whole header, these would change the problem if they were understood. */
    RULE(
            "requires prerequisite prerequisites depends dependson dependency dependencies excludes exclusive"
                    + " exclusivegroup mutuallyexclusive conflicts parent parents needs musthave musttake"
                    + " mustdo force exclude"
                    + " excluded requiredby requiredfor neededfor blockedby",
            QUANTITY,
            FORCED),
    /** These make a rule of any header that they are in, as in "Requires project". */
    RULE_WORD("requires prerequisite prerequisites prereq depends dependency dependencies predecessor predecessors"
            + " excludes exclusive exclusion incompatible conflict conflicts mandatory compulsory must forced quantity"
            + " qty copies"),

    // What a cell says.
    YES("1 yes y true t x ja j si sim oui wahr vrai verdadero ✓ ✔ ✔️ ☑ ✅ √ * •"),
    BLANK("none na - – — ☐"),
    NO("0 no n false f nein non nao nee falsch faux falso", BLANK),
    /** No item and no group. Either may well be called N or F. */
    NOTHING("0 no nil null nan", BLANK),
    UNLIMITED("unlimited unbounded nolimit inf infinite infinity any"),

    // Signs.
    AT_MOST("<= =< ≤ ≦ ⩽"),
    AT_LEAST(">= => ≥ ≧ ⩾"),
    EQUAL("== =");

    @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
    private final Set<String> words;

    Vocabulary(String own, Vocabulary... included) {
        Set<String> all = new LinkedHashSet<>(own.isEmpty() ? List.of() : List.of(own.split(" ")));
        for (Vocabulary other : included) {
            all.addAll(other.words);
        }
        words = Collections.unmodifiableSet(all);
    }

    public boolean has(String word) {
        return words.contains(word);
    }

    public boolean isIn(List<String> some) {
        return !Collections.disjoint(words, some);
    }

    /**
     * Whether a cell is one of the words or marks, whatever its letter case, accents and punctuation: "N/A" is "na".
     */
    public boolean isCell(String text) {
        // The key of -1 would be 1.
        return has(text) || (text.chars().noneMatch(Character::isDigit) && has(Words.key(text)));
    }

    /**
     * Whether the whole text is one of the words, brackets and fillers aside. A leading apostrophe says "just a name".
     */
    public boolean matches(String text) {
        return text.length() <= Words.LONGEST && !text.startsWith("'") && has(Words.stem(text));
    }

    /** What is left of the text when one of the words is taken off either end: "Max weight" gives "weight". */
    public Stream<String> subjects(String text) {
        String stem = Words.stem(text);
        return words.stream()
                .filter(word -> stem.startsWith(word) || stem.endsWith(word))
                .map(word -> stem.startsWith(word)
                        ? stem.substring(word.length())
                        : stem.substring(0, stem.length() - word.length()));
    }

    /** The words as the alternatives of a regular expression. */
    private String pattern() {
        return String.join("|", words);
    }

    /** The spellings of units. In each group the first stands for all. */
    static final class Units {
        static final Map<String, String> CURRENCIES =
                spellings("usd|cad|aud|nzd|mxn|eur euro euros|gbp|chf|jpy yen|cny rmb yuan"
                        + "|inr rupees|sek|nok|dkk|pln|czk|huf|brl|zar|rub");
        /** The currencies that a sign may stand for. */
        static final Map<String, String> SIGNS =
                Map.of("$", "usd cad aud nzd mxn brl", "€", "eur", "£", "gbp", "¥", "jpy cny", "₹", "inr");
        /** By their powers of ten. */
        static final Map<String, String> SCALES =
                spellings("-2 cents pence|3 k 000 1000 thousand thousands tsd|5 lakh lakhs"
                        + "|6 m mm mn mio mil mln million millions|7 crore crores|9 b bn mrd billion billions");

        static final Map<String, String> MEASURES =
                spellings("mg|g gram grams|kg kgs kilo kilos kilogram kilograms|t ton tons tonne tonnes"
                        + "|oz ounces|lb lbs pounds|ms|s sec secs seconds|min mins minutes|h hr hrs hours|d"
                        + " days|wk wks weeks|mo months|yrs years"
                        + "|mm|cm|m metres meters|km|inch inches|ft feet|mi miles|m2 sqm|ft2 sqft|ha hectares|acres"
                        + "|ml cc cm3|l litre litres liter liters|m3 cbm|ft3 cuft|gal gallons|w watts|kw|mw"
                        + "|gw|wh|kwh|mwh|gwh|kj|kcal cal calories"
                        + "|bytes|kb|mb|gb|tb|kib|mib|gib|tib|kbps|mbps|gbps");
        /** Each stands after "per" or a slash, unless it ends in "ly" or "al". */
        static final Map<String, String> PERIODS = spellings(
                "year yr annum annual annually yearly|quarter quarterly|month mo monthly|week wk weekly|day daily");

        private Units() {}

        private static Map<String, String> spellings(String groups) {
            Map<String, String> all = new HashMap<>();
            for (String group : groups.split("\\|", -1)) {
                List<String> words = List.of(group.split(" ", -1));
                words.stream().filter(word -> !word.matches("-?\\d")).forEach(word -> all.put(word, words.getFirst()));
            }
            return Map.copyOf(all);
        }
    }

    /** Wordings that a list of words cannot hold, as regular expressions. */
    public static final class Phrases {
        public static final String CURRENCY =
                "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN"
                        + "|CZK|HUF|BRL|MXN|ZAR|RUB|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?|руб\\.?";
        /** What follows a number in thousands or more. */
        public static final String SCALE = "[kKMB]|(?i:mm|mn|mio|mil|mln|mrd|bn|tsd|thousand|million"
                + "|billion|lakh|crore)s?\\.?(?:\\h.*)?|[kKmM]\\h?(?:\\p{Sc}|USD|EUR|GBP|CHF)";

        // What stands before the number of a limit, or after it. After it, "min" is minutes.
        public static final String AT_MOST =
                Vocabulary.AT_MOST.pattern() + "|max(?:imum)?\\.?|at most|up to|not? more than|limit|cap";
        public static final String BELOW = "<|under|below|less than";
        public static final String AT_LEAST =
                Vocabulary.AT_LEAST.pattern() + "|min(?:imum)?\\.?|at least|not? (?:less|fewer) than";
        public static final String ABOVE = ">|more than";
        public static final String EXACTLY = EQUAL.pattern() + "|exactly";
        public static final String OR_LESS = "max(?:imum)?\\.?|or less";
        public static final String OR_MORE = "minimum|or more";

        public static final String YEAR = "20[0-5]\\d";

        /** What makes a rule of a sentence. */
        public static final String RULE_IN_WORDS = "(?i)\\b(?:must|mandatory|at (?:least|most)|only (?:one|if)"
                + "|exactly|requires?|depends on|mutually|excludes?|cannot|can't|not both|either|(?:no|not) more than"
                + "|not (?:to )?exceed|incompatible|prerequisite)\\b|[<>]=|[≤≥]";

        /** A word in the header of a column whose cells name other items. */
        public static final String REFERS = "requires|depend.*|pre.*|parents?|excludes";

        // The headers of columns that state a rule for each item, without spaces and without the words of ASIDE.
        public static final String ASIDE = "(project|item|task|id)s?|is|the|of|per|y|n|yes|no|true|false|0|1|s";
        private static final String COPIES = "(quantity|quantities|qty|copies|cantidad|quantite|menge|anzahl)";
        private static final String UNITS = "(number)?(" + COPIES + "|units|count|number|servings|portions|pieces|pcs)";
        private static final String UP_TO = "(max|maximum|available|avail|limit|allowed|instock|onhand|stock)";
        private static final String DEAL = "(order|purchase|production|sales|demand)(" + COPIES + "|units)?";
        public static final String MOST =
                COPIES + "(pcs|units)?|(in|available)?stock|stock(level|onhand|available)|onhand|inventory"
                        + "|upperbound|" + UP_TO + "{1,2}" + UNITS + UP_TO + "?|" + UNITS + UP_TO + "{1,2}";
        public static final String PERHAPS_MOST = "available|availability|count|max(imum)?" + DEAL;
        public static final String LEAST = "min(imum)?" + UNITS + "|" + UNITS + "min(imum)?|lowerbound";
        public static final String PERHAPS_LEAST = "min(imum)?" + DEAL;
        public static final String AVAILABLE = "available|availability|instock";
        public static final String MUST =
                "mandatory|compulsory|obligatory|required|(forced?|lock(ed)?)(in|include)?|always(include|take)"
                        + "|must(have|do|take|include|beincluded|fund|buy|pick|select)?|obligatorio"
                        + "|obligatoire|pflicht";
        public static final String BANNED = "excluded?|banned|forbidden";
        public static final String REQUIRES =
                "requires?|pre(requisite|req|decessor)s?|depend(s|ent)on|depends|dependenc(y|ies)|needs";
        public static final String PERHAPS_REQUIRES = "required|parents?";
        public static final String EXCLUDES = "excludes?|exclusions?|(mutually)?exclusive(with|to)?|incompatible(with)?"
                + "|incompatibilit(y|ies)|conflicts?(with)?|notwith";
        public static final String GROUP = "(mutually)?(exclusive|exclusion|conflict)(group|set)";

        private Phrases() {}
    }
}
