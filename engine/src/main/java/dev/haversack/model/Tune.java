package dev.haversack.model;

/** Search constants that can be set from system properties while they are being tuned. */
public final class Tune {
    public static final double ROOM = get("ROOM", 1);
    public static final double MUMIN = get("MUMIN", 1);
    public static final double MUMAX = get("MUMAX", 3);
    public static final boolean LOG = get("LOG", 0) > 0;

    private Tune() {}

    public static double get(String name, double otherwise) {
        String value = System.getProperty("t." + name);
        return value == null ? otherwise : Double.parseDouble(value);
    }
}
