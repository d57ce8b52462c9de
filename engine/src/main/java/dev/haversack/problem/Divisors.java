package dev.haversack.problem;

/** Whole-number arithmetic that the JDK has only for big integers. */
public final class Divisors {
    private Divisors() {}

    /** Never negative, and 0 only if both are. */
    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
