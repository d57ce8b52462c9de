package dev.haversack.formats.table.layout;

import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The kinds of thing that a label or a header speaks of, by which "Engineers" goes with "Staff" and not with "Cost".
 */
enum Resource {
    MONEY(Vocabulary.MONEY),
    MASS(Vocabulary.MASS),
    SPACE(Vocabulary.SPACE),
    TIME(Vocabulary.TIME),
    PEOPLE(Vocabulary.PEOPLE);

    private final Vocabulary words;

    Resource(Vocabulary words) {
        this.words = words;
    }

    /** A "Staff cost" or a "Staff budget" is money, a "Time budget" is time, and a "Cost (hours)" may be either. */
    static Set<Resource> of(Label label) {
        List<String> all = Words.of(label.text());
        Set<Resource> kinds = EnumSet.noneOf(Resource.class);
        Stream.of(values()).filter(kind -> kind.words.isIn(all)).forEach(kinds::add);
        if (!Unit.of(label.text()).currencies().isEmpty()
                || (label.says(Vocabulary.SPENDING) && label.says(Vocabulary.RESOURCE))
                || kinds.equals(Set.of(MONEY, PEOPLE))) {
            return Set.of(MONEY);
        }
        if (kinds.size() > 1 && !label.says(Vocabulary.SPENDING)) {
            kinds.remove(MONEY);
        }
        return kinds;
    }
}
