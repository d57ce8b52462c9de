package dev.haversack.problem;

import java.math.BigDecimal;

/** Exact decimals of any width. */
public sealed interface DecimalList permits Decimals, Doubles {
    int size();

    int signum(int index);

    BigDecimal get(int index);

    /** As {@link Amounts#floorUnits}. */
    long floorUnits(int index, int places);

    long ceilingUnits(int index, int places);

    /** The 18 digits that {@link #floorUnits} cuts off, as a whole number; or -1 if it cuts off more. */
    long remainder(int index, int places);

    BigDecimal sum(int[] indexes);

    /** At least the total size of the values of one sign, and within a millionth of it. */
    BigDecimal totalSize(int sign);

    /** With all their digits worked out. */
    Decimals decimals();
}
