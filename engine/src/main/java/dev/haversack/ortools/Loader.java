package dev.haversack.ortools;

/** Stands in for {@code com.google.ortools.Loader}, so that calls to it still compile. */
public final class Loader {
    private Loader() {}

    /** Does nothing: Haversack loads its native library when it first needs it. */
    public static void loadNativeLibraries() {}
}
