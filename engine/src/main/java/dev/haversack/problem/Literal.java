package dev.haversack.problem;

/** The statement that a 0-1 column is 0, or that it is 1, as one number. Negating it flips the lowest bit. */
public final class Literal {
    private Literal() {}

    public static int of(int column, boolean one) {
        return 2 * column + (one ? 1 : 0);
    }

    public static int column(int literal) {
        return literal >> 1;
    }

    public static boolean isOne(int literal) {
        return (literal & 1) != 0;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    /** How true it is at a fractional point. */
    public static double truth(int literal, double[] values) {
        return isOne(literal) ? values[column(literal)] : 1 - values[column(literal)];
    }
}
