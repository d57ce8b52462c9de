package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions.Role;
import dev.haversack.formats.text.Vocabulary.Phrases;
import dev.haversack.formats.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that a column may say about each item. Where it may say several, its cells decide.
 *
 * @param guessed whether the header leaves room for another meaning, so that obeying it needs a warning
 */
record RuleColumn(int column, ColumnRole role, boolean guessed) {

    private static final Pattern ASIDE = Pattern.compile(Phrases.ASIDE);

    private static final List<Wording> WORDINGS = List.of(
            new Wording(Phrases.MOST, ColumnRole.MOST, false),
            new Wording(Phrases.LEAST, ColumnRole.LEAST, false),
            new Wording(Phrases.AVAILABLE, ColumnRole.AVAILABLE, false),
            new Wording(Phrases.PERHAPS_MOST, ColumnRole.MOST, true),
            new Wording(Phrases.PERHAPS_LEAST, ColumnRole.LEAST, true),
            new Wording(Phrases.MUST, ColumnRole.MUST, false),
            new Wording(Phrases.BANNED, ColumnRole.BANNED, false),
            new Wording(Phrases.REQUIRES, ColumnRole.REQUIRES, false),
            new Wording(Phrases.PERHAPS_REQUIRES, ColumnRole.REQUIRES, true),
            new Wording(Phrases.EXCLUDES, ColumnRole.EXCLUDES, false),
            new Wording(Phrases.GROUP, ColumnRole.GROUP, false),
            new Wording(Phrases.EXCLUDES, ColumnRole.GROUP, true));

    private record Wording(Pattern pattern, ColumnRole role, boolean guessed) {
        Wording(String pattern, ColumnRole role, boolean guessed) {
            this(Pattern.compile(pattern), role, guessed);
        }
    }

    /** What the header says that the column may mean, the likeliest first. */
    static List<RuleColumn> byHeader(Header header, int column) {
        return byName(header.row().text(column), column);
    }

    /** Whether the header leaves no doubt that the column holds quantities. */
    static boolean isQuantities(Header header, int column) {
        return byHeader(header, column).stream()
                .anyMatch(rule -> !rule.guessed && (rule.role == ColumnRole.MOST || rule.role == ColumnRole.LEAST));
    }

    static List<RuleColumn> byName(String name, int column) {
        List<String> words = Words.of(name);
        // "Stock no" and "Stock id" are codes.
        if (words.contains("stock")
                && !words.contains("in")
                && Stream.of("no", "id", "number").anyMatch(words::contains)) {
            return List.of();
        }
        String text =
                words.stream().filter(word -> !ASIDE.matcher(word).matches()).collect(Collectors.joining());
        return WORDINGS.stream()
                .filter(wording -> wording.pattern().matcher(text).matches())
                .map(wording -> new RuleColumn(column, wording.role(), wording.guessed()))
                .toList();
    }

    /** What a column may mean in the role that the options give it, the likeliest first. */
    static List<RuleColumn> byRole(Header header, int column, Role given) {
        List<ColumnRole> said = byHeader(header, column).stream()
                .filter(rule -> !rule.guessed())
                .map(RuleColumn::role)
                .toList();
        boolean groups =
                said.contains(ColumnRole.GROUP) || Words.of(header.name(column)).contains("group");
        List<ColumnRole> meanings = switch (given) {
            case QUANTITY -> List.of(ColumnRole.MOST, ColumnRole.AVAILABLE);
            case MUST -> List.of(ColumnRole.MUST, ColumnRole.LEAST);
            case REQUIRES -> List.of(ColumnRole.REQUIRES);
            case EXCLUDES -> {
                if (said.contains(ColumnRole.BANNED)) {
                    yield List.of(ColumnRole.BANNED, ColumnRole.EXCLUDES);
                }
                yield groups ? List.of(ColumnRole.GROUP) : List.of(ColumnRole.EXCLUDES, ColumnRole.GROUP);
            }
            case NAME, IGNORE -> List.of();
        };
        return meanings.stream()
                .map(meaning -> new RuleColumn(column, meaning, meaning == ColumnRole.GROUP && !groups))
                .toList();
    }
}
