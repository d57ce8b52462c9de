package dev.haversack.formats.rules;

import static dev.haversack.formats.text.Decimals.quote;

import dev.haversack.formats.text.Unit;
import dev.haversack.formats.text.Vocabulary;
import dev.haversack.formats.text.Words;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A column whose total is limited, by a table, a flag or a rule. It tells why a limit may not mean that total.
 *
 * @param weights the numbers that are added up, which are looked at only where the words raise a doubt
 */
public record LimitedColumn(String name, Unit unit, Supplier<List<BigDecimal>> weights) {
    /** A ceiling for each item may leave some room above them all. */
    private static final double ABOVE_GREATEST = 1.5;

    /**
     * A warning, if the limit seems to be in another unit than the column.
     *
     * @param subject what a sentence calls the limit
     * @param remedy the flag or the edit that settles it
     */
    public Optional<String> unitDoubt(String subject, Unit stated, BigDecimal limit, String remedy) {
        boolean contradicted = stated.contradicts(unit);
        if (!contradicted && !isScaledOnOneSide(stated, limit)) {
            return Optional.empty();
        }
        return Optional.of(subject + (contradicted ? " is" : " seems by its size to be") + " in another unit than "
                + quote(name) + ", but was obeyed as it stands: units are never converted. " + remedy + ".");
    }

    /** Where only one side says "thousands" or the like, the other mostly means the same. Else the limit is far out. */
    private boolean isScaledOnOneSide(Unit stated, BigDecimal limit) {
        int ofColumn = stated.power().isEmpty() ? unit.power().orElse(0) : 0;
        int ofLimit = unit.power().isEmpty() ? stated.power().orElse(0) : 0;
        if (limit.signum() <= 0 || (ofColumn <= 0 && ofLimit <= 0)) {
            return false;
        }
        DoubleSummaryStatistics sizes = sizes();
        double value = limit.doubleValue();
        return ofColumn > 0
                ? value > sizes.getSum() && value / Math.pow(10, ofColumn) >= sizes.getMin()
                : value < sizes.getAverage();
    }

    /** Whether the column holds rates or grades, and the limits are of about the size of one item's. */
    public boolean isThresholdOnGrades(Interval range) {
        if (!Vocabulary.GRADE.isIn(Words.of(name)) || range.ends().stream().allMatch(limit -> limit.signum() <= 0)) {
            return false;
        }
        double greatest = sizes().getMax();
        return (range.lower() == null || range.lower().doubleValue() <= greatest)
                && (range.upper() == null || range.upper().doubleValue() <= ABOVE_GREATEST * greatest);
    }

    /** The warning about a limit that may be meant for each item, or for an average. */
    public String notForEach(String subject) {
        return subject + " was obeyed as a limit on the total of " + quote(name)
                + ", not on each item, each group or their"
                + " average. For each item, give --rule 'leave NAME' in its place for those that break it; for each"
                + " group, --rule 'COLUMN per GROUP <= VALUE'; for their average, --rule 'average COLUMN >= VALUE'.";
    }

    private DoubleSummaryStatistics sizes() {
        return weights.get().stream()
                .mapToDouble(weight -> Math.abs(weight.doubleValue()))
                .filter(size -> size > 0)
                .summaryStatistics();
    }
}
