package dev.haversack.formats.text;

import java.math.BigDecimal;

/** The most that a file may hold. docs/formats.md states the same figures. */
public final class SizeLimits {
    public static final int ITEMS = 50_000_000;
    public static final int CONSTRAINTS = 1_000_000;
    public static final long WEIGHTS = 500_000_000;
    public static final int INSTANCES = 100_000_000;

    /** The largest size of a quantity. A limit on one that lies further out is as good as none. */
    public static final BigDecimal QUANTITY = BigDecimal.valueOf(1_000_000_000_000_000_000L);

    /** Characters in one number, or in one name of a model. */
    public static final int TOKEN = 1000;

    /** The largest power of ten in a number, up or down: a little beyond what a double can hold. */
    public static final int EXPONENT = 350;

    /** Bytes of a file that must be held whole, and of one line or JSON record. */
    public static final int BYTES_IN_MEMORY = 1 << 30;

    /** Levels of JSON arrays and objects. */
    public static final int NESTING = 32;

    /** Compressed data may grow to this many bytes whatever its ratio. */
    public static final long FREE_INFLATION = 64L << 20;

    /** Beyond that, it may grow this many times. */
    public static final int INFLATION_RATIO = 200;

    private SizeLimits() {}

    /** The reason to give when memory runs out. */
    public static String beyondHeap(String what) {
        return what + " does not fit Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB; raise that with -Xmx, which the command line takes as HAVERSACK_OPTS=-Xmx8g";
    }
}
