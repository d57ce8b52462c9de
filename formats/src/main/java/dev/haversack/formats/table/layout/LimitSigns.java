package dev.haversack.formats.table.layout;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.table.grid.Row;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Says which way a limit holds where its own cell does not: by a sign beside it, by a row of signs, or by its label.
 */
final class LimitSigns {
    private final Body body;

    LimitSigns(Body body) {
        this.body = body;
    }

    /** "Limit (min)" is a lower limit beside "Limit (max)", and else more likely one in minutes. */
    Sense implied(Label label) {
        boolean lower = hasMinInBrackets(label)
                && body.limitRows().stream()
                        .anyMatch(other -> Words.of(body.label(other).text()).contains("max"));
        return lower ? Sense.AT_LEAST : label.sense().orElse(Sense.AT_MOST);
    }

    static boolean hasMinInBrackets(Label label) {
        return Words.of(label.text()).contains("min")
                && !label.words().contains("min")
                && !label.words().contains("max");
    }

    /** A row of signs does not speak for a row such as "min", which says its own sense. */
    Optional<Sense> of(Row row, Label label, int column) {
        boolean vague = implied(label) == Sense.AT_MOST || label.kind() == Label.Kind.NEED;
        boolean besideMinimum = label.isBareLimit()
                && label.says(Vocabulary.MAX)
                && body.limitRows().stream().anyMatch(other -> body.label(other).kind() == Label.Kind.MINIMUM);
        return Sense.ofSign(row.visible(column - 1))
                .or(() -> vague && !besideMinimum ? inRows(row, column) : Optional.empty());
    }

    /** The column's sign in the nearest row of signs that has one. */
    Optional<Sense> inRows(Row row, int column) {
        return body.signRows().stream()
                .filter(signs -> Sense.ofSignOrWord(signs.visible(column)).isPresent())
                .min(Comparator.comparingLong(signs -> Math.abs(signs.position() - row.position())))
                .flatMap(signs -> Sense.ofSignOrWord(signs.visible(column)));
    }

    /** A doubt, if the row has a sign for a column that has no limit to go with it. */
    static Certainty ofRow(Row signs, Header header, StatedLimits stated, MainColumns main) {
        List<String> idle = new ArrayList<>();
        for (int column : header.columns()) {
            Sense.ofSignOrWord(signs.cell(column))
                    .filter(_ -> column != main.profits()
                            && column != main.names()
                            && !main.holders().contains(column))
                    .filter(_ -> stated.on(column).isEmpty() && !main.summed().contains(column))
                    .filter(sense -> !(sense.limitsBelow()
                            ? stated.given().range(column).lower() != null
                            : stated.given().has(column)))
                    .ifPresent(_ -> idle.add(quote(signs.text(column)) + " for " + quote(header.name(column))));
        }
        return idle.isEmpty()
                ? Certainty.SURE
                : Certainty.doubt("The answer does not obey " + String.join(", ", idle) + " (" + signs.place()
                        + "): no limit stands with the sign. Write one beside it, or give --rule TEXT.");
    }
}
