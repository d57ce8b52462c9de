package dev.haversack.formats.table.layout;

import dev.haversack.formats.ReadOptions;
import dev.haversack.formats.rules.Goal;
import dev.haversack.formats.table.grid.RecordGrid;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reads the keys of JSON records as headers. */
public record RecordKeys(ReadOptions options) implements RecordGrid.Keys {
    /** Whether a key is the one that the options name for the profits, or else has a usual word for them. */
    @Override
    public boolean namesProfit(String key) {
        return options.profitColumn()
                .map(name -> Words.stem(name).equals(Words.stem(key)) || (Goal.looksLikeSum(name) && isIn(name, key)))
                .orElseGet(() ->
                        Vocabulary.PROFIT.matches(key) || Vocabulary.SCORE.matches(key) || Header.saysMinimise(key));
    }

    @Override
    public boolean namesRule(String key) {
        return Vocabulary.RULE.matches(key) || !RuleColumn.byName(key, 0).isEmpty();
    }

    @Override
    public Function<List<String>, String> naming(Collection<List<String>> paths) {
        return Header.naming(paths);
    }

    private static boolean isIn(String sum, String key) {
        return !Words.of(key).isEmpty() && Collections.indexOfSubList(Words.of(sum), Words.of(key)) >= 0;
    }
}
