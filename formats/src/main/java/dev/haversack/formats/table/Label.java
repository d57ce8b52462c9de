package dev.haversack.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the words at the start of a row say about it.
 *
 * @param words the words outside brackets
 * @param plain whether every word is one of those that people use for limits and totals: "Available capital" and
 *     "Total cost" are plain, while "Budget tool" and "Total Recall" could be items
 */
record Label(String text, Kind kind, List<String> words, boolean plain) {
    enum Kind {
        NAME,
        MAXIMUM,
        MINIMUM,
        EXACT,
        /** Such as "Required": a lower limit, unless it is what a selection requires. */
        NEED,
        /** Such as "Target", which does not say which way it holds. */
        AIM,
        TOTAL,
        /** What a selection uses or leaves. */
        USAGE
    }

    private static final Set<String> CEILINGS = Term.words("max maximum maximal cap caps ceiling limit limits most up"
            + " upper exceed maximums hochstens maximo maxima limite limites limiet obergrenze grenze лимит");
    private static final Set<String> SUPPLIES = Term.words("capacity capacities available availability avail allowed"
            + " allowable allowance permitted quota supply rhs hand constraint constraints capacidad capacidades"
            + " capacidade capacite capacita kapazitat capaciteit disponible disponibles disponibilidad disponivel"
            + " disponibile verfugbar verfugbares verfugbare beschikbaar");
    static final Set<String> BUDGETS =
            Term.words("budget budgets funds funding presupuesto orcamento begroting бюджет");
    private static final Set<String> FLOORS =
            Term.words("min minimum minimums minimal least lower floor minimo minima mindestens");
    private static final Set<String> EXACTS = Term.words("exactly exact equal equals");
    private static final Set<String> NEEDS =
            Term.words("required requirement requirements needed need needs demand" + " requerido requis bedarf");
    private static final Set<String> AIMS = Term.words("target targets goal");
    private static final Set<String> TOTALS = Term.words("total totals subtotal subtotals grandtotal sum sums summe"
            + " zwischensumme gesamt gesamtsumme gesamtergebnis ergebnis totale totaal subtotaal totales totaux suma"
            + " soma somme razem итого всего 合計 小計 合计 小计");
    private static final Set<String> USAGES = Term.words("used spent consumed committed remaining remainder left"
            + " leftover unused unspent unallocated slack surplus shortfall deficit excess overrun over under variance"
            + " difference gap balance headroom utilisation utilization utilised utilized selected chosen lhs still"
            + " requested vs usado utilizado restante utilise reste verbraucht genutzt rest");
    /** These count only in a plain label. */
    private static final Set<String> WHOLES =
            Term.words("all overall combined everything together portfolio objective" + " average mean avg median");

    static final Set<String> MONEY = Term.words("capital cash money spend spending cost costs price expenditure expense"
            + " expenses kapital investment outlay outlays capex salary costo coste custo cout kosten inversion");
    static final Set<String> RESOURCES = Term.words("weight weights mass load payload volume space size area time hours"
            + " days weeks months staff people headcount labour labor fte ftes effort team engineers man person power");
    static final Set<String> COUNTS = Term.words("items projects players count number picks");
    private static final Set<String> FILLERS = Term.words("the of on for per at to by in not no more than each a is"
            + " annual yearly monthly year years yr fy q period amount amounts resource resources bound grand sub net"
            + " daily weekly must be less fewer item project k m usd eur gbp chf kg de");

    static Label of(String text) {
        List<String> words = text.startsWith("'") ? List.of() : Term.wordsOf(Term.withoutUnits(text));
        boolean plain = !words.isEmpty() && words.stream().allMatch(Label::isUsual);
        return new Label(text, words.isEmpty() ? Kind.NAME : kindOf(text, words, plain), words, plain);
    }

    private static Kind kindOf(String text, List<String> words, boolean plain) {
        List<String> all = Term.wordsOf(text);
        boolean ceiling = words.stream().anyMatch(word -> isCeiling(word, words));
        if (has(all, USAGES) || (text.startsWith("%") && !ceiling)) {
            return ceiling && has(words, Set.of("max", "maximum")) ? Kind.MAXIMUM : Kind.USAGE;
        }
        // In brackets, "min" may be minutes.
        if (hasFloor(words) || all.contains("minimum")) {
            return ceiling && !words.contains("lower") && !has(words, Set.of("limit", "limits"))
                    ? Kind.MAXIMUM
                    : Kind.MINIMUM;
        }
        if (has(words, EXACTS)) {
            return Kind.EXACT;
        }
        if ((has(words, AIMS) || has(words, NEEDS)) && !ceiling) {
            return isNeed(words, plain) ? Kind.NEED : Kind.AIM;
        }
        if (ceiling
                || isNoMoreOrLess(words, "more")
                || has(words, BUDGETS)
                || words.stream().anyMatch(word -> isSupply(word, words))) {
            return Kind.MAXIMUM;
        }
        return has(words, TOTALS) || (plain && has(words, WHOLES)) ? Kind.TOTAL : Kind.NAME;
    }

    /** "Floor space" is no floor. */
    private static boolean hasFloor(List<String> words) {
        return words.stream()
                        .anyMatch(word -> FLOORS.contains(word)
                                && (!word.equals("floor") || words.getLast().equals(word)))
                || isNoMoreOrLess(words, "less")
                || isNoMoreOrLess(words, "fewer");
    }

    private static boolean isNoMoreOrLess(List<String> words, String which) {
        return words.containsAll(List.of(which, "than")) && has(words, Set.of("no", "not"));
    }

    /** "Total required" and "Capital required" are what the items need, and "Demand forecasting" is one of them. */
    private static boolean isNeed(List<String> words, boolean plain) {
        return (plain || NEEDS.contains(words.getLast()) || words.getFirst().equals("required"))
                && words.stream().noneMatch(word -> isMoney(word) || has(word, List.of(AIMS, TOTALS, SUPPLIES)));
    }

    private static boolean isCeiling(String word, List<String> words) {
        return switch (word) {
            case "most" -> words.contains("at");
            case "up" -> words.contains("to");
            case "exceed" -> words.contains("not");
            default -> CEILINGS.contains(word);
        };
    }

    private static boolean isSupply(String word, List<String> words) {
        return SUPPLIES.contains(word) && (!word.equals("hand") || words.contains("on"));
    }

    private static boolean isUsual(String word) {
        return isSilent(word)
                || Character.isDigit(word.charAt(0))
                || Term.PROFIT.has(word)
                || has(word, List.of(BUDGETS, USAGES, WHOLES, MONEY, RESOURCES, COUNTS));
    }

    /** Whether the word says nothing of which column is meant. */
    private static boolean isSilent(String word) {
        return has(word, List.of(FILLERS, CEILINGS, SUPPLIES, FLOORS, EXACTS, NEEDS, AIMS, TOTALS));
    }

    private static boolean has(String word, List<Set<String>> sets) {
        return sets.stream().anyMatch(set -> set.contains(word));
    }

    static boolean has(List<String> words, Set<String> set) {
        return words.stream().anyMatch(set::contains);
    }

    static boolean isMoney(String word) {
        return MONEY.contains(word) || BUDGETS.contains(word);
    }

    /** The sense of the limit that the label announces, if it announces one. */
    Optional<Sense> sense() {
        return switch (kind) {
            case MAXIMUM -> Optional.of(Sense.AT_MOST);
            case MINIMUM, NEED -> Optional.of(Sense.AT_LEAST);
            case EXACT -> Optional.of(Sense.EXACTLY);
            case NAME, AIM, TOTAL, USAGE -> Optional.empty();
        };
    }

    boolean isLimit() {
        return sense().isPresent();
    }

    /** Whether the label speaks of a row that is worked out from others. */
    boolean isDerived() {
        return kind == Kind.TOTAL || kind == Kind.USAGE;
    }

    /** Whether the label has a word for a total, and not just one such as "all" or "portfolio". */
    boolean saysTotal() {
        return kind == Kind.TOTAL && has(words, TOTALS);
    }

    /** Whether the label, if it is a limit's, says no more than "Limits" does. */
    boolean isBareLimit() {
        return isLimit() && subject().isEmpty();
    }

    /** The words that say what is limited: "staff" in "Staff available". */
    List<String> subject() {
        return words.stream().filter(word -> !isSilent(word)).toList();
    }

    /** The last word says what a thing is: a "Marketing budget" is a budget, and a "Budget tool" a tool. */
    boolean endsAsLimit() {
        List<String> lettered = words.stream()
                .filter(word -> !Character.isDigit(word.charAt(0)) && !FILLERS.contains(word))
                .toList();
        return !lettered.isEmpty() && has(lettered.getLast(), List.of(CEILINGS, SUPPLIES, BUDGETS, FLOORS, NEEDS));
    }

    /** The label without its word for a total: "north" from "North Total". */
    String group() {
        return String.join(
                "", words.stream().filter(word -> !TOTALS.contains(word)).toList());
    }
}
