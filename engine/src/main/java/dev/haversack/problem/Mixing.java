package dev.haversack.problem;

/** Numbers that look random, and are the same on every run. */
public final class Mixing {
    /** Its multiples, modulo any length of an array, visit every place in a scattered order. */
    public static final long LARGE_PRIME = 2_654_435_761L;

    private Mixing() {}

    /** Stafford's variant 13 of the MurmurHash3 finaliser, on a multiple of the golden ratio. */
    public static long mix(long number) {
        long bits = (number + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
