package dev.haversack.opening;

import dev.haversack.exact.dp.Ratios;
import dev.haversack.opening.ChoiceStates.Flip;
import java.util.List;

/**
 * Dantzig's bound on what the flips of some blocks can gain under one budget, in exact arithmetic. They fill room at no
 * better a rate than {@code filling}, and shed weight at no lower a rate than {@code shedding}.
 *
 * @param excess what they gain beyond the price, where the base is not quite the best at that price
 * @param sheddable the most weight that they can shed
 */
record Outlook(Rate filling, Rate shedding, long excess, long sheddable) {
    /** An excess that stands for any larger one, and bounds nothing. */
    private static final long HOPELESS = 1L << 60;

    /** Profit for weight, of which the weight is not negative. */
    record Rate(long profit, long weight) {
        static Rate of(Flip flip) {
            return new Rate(Long.signum(flip.weight()) * flip.gain(), Math.abs(flip.weight()));
        }

        boolean exceeds(Rate other) {
            return Ratios.compareProducts(profit, other.weight, other.profit, weight) > 0;
        }

        double value() {
            return (double) profit / (double) weight;
        }
    }

    static Outlook ofNoBlock() {
        return new Outlook(new Rate(0, 1), new Rate(1, 0), 0, 0);
    }

    /** With one more block. The price must not be negative, and it keeps the two rates apart. */
    Outlook with(List<Flip> flips, Rate price) {
        Rate up = filling;
        Rate down = shedding;
        long mostExcess = 0;
        long lightest = 0;
        for (Flip flip : flips) {
            Rate rate = Rate.of(flip);
            if (Ratios.compareProducts(flip.gain(), price.weight, price.profit, flip.weight()) > 0) {
                mostExcess = Math.max(mostExcess, excessOf(flip, price));
                rate = price;
            }
            up = flip.weight() > 0 && rate.exceeds(up) ? rate : up;
            down = flip.weight() < 0 && down.exceeds(rate) ? rate : down;
            lightest = Math.min(lightest, flip.weight());
        }
        long allExcess = Math.min(excess + mostExcess, HOPELESS);
        return new Outlook(up, down, allExcess, sheddable - lightest);
    }

    private static long excessOf(Flip flip, Rate price) {
        double priced = price.value() * (double) flip.weight();
        double margin = 0x1p-49 * (Math.abs(priced) + Math.abs((double) flip.gain()));
        return (long) Math.min(Math.ceil((double) flip.gain() - priced + margin), (double) HOPELESS);
    }

    /** Compares the most that they can gain in some room, which may be negative, with an amount. */
    int compareGain(long room, long amount) {
        if (excess == HOPELESS || amount < Long.MIN_VALUE + excess) {
            return 1;
        }
        Rate rate = room >= 0 ? filling : shedding;
        return room < -sheddable ? -1 : Ratios.compareProducts(room, rate.profit, amount - excess, rate.weight);
    }
}
