package dev.haversack.formats.table;

import dev.haversack.formats.ReadOptions.Role;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One thing that a column may say about each item. Where it may say several, its cells decide.
 *
 * @param guessed whether the header leaves room for another meaning, so that obeying it needs a warning
 */
record RuleColumn(int column, Meaning meaning, boolean guessed) {
    enum Meaning {
        MOST("quantities"),
        LEAST("least quantities"),
        MUST("forced items"),
        AVAILABLE("available items"),
        BANNED("items left out"),
        REQUIRES("prerequisites"),
        EXCLUDES("exclusions"),
        GROUP("exclusive groups");

        /** What the summary calls such a column. */
        final String noun;

        Meaning(String noun) {
            this.noun = noun;
        }
    }

    private static final String QUANTITY = "(quantity|quantities|qty|copies|cantidad|quantite|menge|anzahl)";
    private static final String UNITS = "(number)?(" + QUANTITY + "|units|count|number|servings|portions|pieces|pcs)";
    private static final String CEILING = "(max|maximum|available|avail|limit|allowed|instock|onhand|stock)";
    private static final String DEAL = "(order|purchase|production|sales|demand)(" + QUANTITY + "|units)?";
    private static final String EXCLUDES = "excludes?|exclusions?|(mutually)?exclusive(with|to)?|incompatible(with)?"
            + "|incompatibilit(y|ies)|conflicts?(with)?|notwith";
    private static final Set<String> FILLERS =
            Term.words("project projects item items task tasks id ids is the of per y n yes no true false 0 1 s");

    /** Headers without their spaces and fillers. docs/rules.md lists the English ones. */
    private static final List<Wording> WORDINGS = List.of(
            new Wording(
                    QUANTITY + "(pcs|units)?|(in|available)?stock|stock(level|onhand|available)|onhand|inventory"
                            + "|upperbound|" + CEILING + "{1,2}" + UNITS + CEILING + "?|" + UNITS + CEILING + "{1,2}",
                    Meaning.MOST,
                    false),
            new Wording("min(imum)?" + UNITS + "|" + UNITS + "min(imum)?|lowerbound", Meaning.LEAST, false),
            new Wording("available|availability|instock", Meaning.AVAILABLE, false),
            new Wording("available|availability|count|max(imum)?" + DEAL, Meaning.MOST, true),
            new Wording("min(imum)?" + DEAL, Meaning.LEAST, true),
            new Wording(
                    "mandatory|compulsory|obligatory|required|(forced?|lock(ed)?)(in|include)?|always(include|take)"
                            + "|must(have|do|take|include|beincluded|fund|buy|pick|select)?|obligatorio|obligatoire|pflicht",
                    Meaning.MUST,
                    false),
            new Wording("excluded?|banned|forbidden", Meaning.BANNED, false),
            new Wording(
                    "requires?|pre(requisite|req|decessor)s?|depend(s|ent)on|depends|dependenc(y|ies)|needs",
                    Meaning.REQUIRES,
                    false),
            new Wording("required|parents?", Meaning.REQUIRES, true),
            new Wording(EXCLUDES, Meaning.EXCLUDES, false),
            new Wording("(mutually)?(exclusive|exclusion|conflict)(group|set)", Meaning.GROUP, false),
            new Wording(EXCLUDES, Meaning.GROUP, true));

    private record Wording(Pattern pattern, Meaning meaning, boolean guessed) {
        Wording(String pattern, Meaning meaning, boolean guessed) {
            this(Pattern.compile(pattern), meaning, guessed);
        }
    }

    /** What the header says that the column may mean, the likeliest first. */
    static List<RuleColumn> byHeader(Header header, int column) {
        return byName(header.row().text(column), column);
    }

    static List<RuleColumn> byName(String name, int column) {
        List<String> words = Term.wordsOf(name);
        // "Stock no" and "Stock id" are codes.
        if (words.contains("stock") && Label.has(words, Set.of("no", "id", "number")) && !words.contains("in")) {
            return List.of();
        }
        String text = words.stream().filter(word -> !FILLERS.contains(word)).collect(Collectors.joining());
        return WORDINGS.stream()
                .filter(wording -> wording.pattern().matcher(text).matches())
                .map(wording -> new RuleColumn(column, wording.meaning(), wording.guessed()))
                .toList();
    }

    /** What a column may mean in the role that the options give it, the likeliest first. */
    static List<RuleColumn> byRole(Header header, int column, Role role) {
        List<Meaning> said = byHeader(header, column).stream()
                .filter(rule -> !rule.guessed())
                .map(RuleColumn::meaning)
                .toList();
        boolean groups = said.contains(Meaning.GROUP)
                || Term.wordsOf(header.name(column)).contains("group");
        List<Meaning> meanings = switch (role) {
            case QUANTITY -> List.of(Meaning.MOST, Meaning.AVAILABLE);
            case MUST -> List.of(Meaning.MUST, Meaning.LEAST);
            case REQUIRES -> List.of(Meaning.REQUIRES);
            case EXCLUDES -> {
                if (said.contains(Meaning.BANNED)) {
                    yield List.of(Meaning.BANNED, Meaning.EXCLUDES);
                }
                yield groups ? List.of(Meaning.GROUP) : List.of(Meaning.EXCLUDES, Meaning.GROUP);
            }
            case NAME, IGNORE -> List.of();
        };
        return meanings.stream()
                .map(meaning -> new RuleColumn(column, meaning, meaning == Meaning.GROUP && !groups))
                .toList();
    }
}
