package dev.haversack.highs;

import dev.haversack.highs.generated.HighsC;
import dev.haversack.highs.loader.SharedLibrary;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the library and checks that it is the one for which the bindings were generated. */
final class Installation {
    private static final int MAJOR = 1;
    private static final int MINOR = 12;
    private static final String OWN_COPY = ". The system property haversack.highs or the environment variable"
            + " HAVERSACK_HIGHS can name your own HiGHS " + MAJOR + "." + MINOR + " library.";

    private static @Nullable String version;
    private static volatile @Nullable String failure;

    private Installation() {}

    /** The version of the library, which is loaded and fit for use once this returns. */
    static synchronized String verifiedVersion() {
        if (version == null) {
            try {
                version = loadAndVerify();
                failure = null;
            } catch (HighsUnavailableException e) {
                failure = e.getMessage();
                throw e;
            }
        }
        return version;
    }

    static Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    private static String loadAndVerify() {
        SymbolLookup symbols = open();
        for (String name : List.of("Highs_versionMajor", "Highs_getSizeofHighsInt")) {
            if (symbols.find(name).isEmpty()) {
                throw new HighsUnavailableException("the library has no function " + name + OWN_COPY, null);
            }
        }
        return verify(
                HighsC.Highs_versionMajor(),
                HighsC.Highs_versionMinor(),
                HighsC.Highs_versionPatch(),
                // The function ignores its argument.
                HighsC.Highs_getSizeofHighsInt(MemorySegment.NULL));
    }

    /** Other releases move struct fields and change what options mean, so only patch levels may differ. */
    static String verify(int major, int minor, int patch, int indexBytes) {
        String found = major + "." + minor + "." + patch;
        if (major != MAJOR || minor != MINOR) {
            throw new HighsUnavailableException("the library has the wrong version, " + found + OWN_COPY, null);
        }
        if (indexBytes != Integer.BYTES) {
            throw new HighsUnavailableException("the library was built with HIGHSINT64" + OWN_COPY, null);
        }
        return found;
    }

    private static SymbolLookup open() {
        try {
            return SharedLibrary.open();
        } catch (IllegalCallerException e) {
            Module module = Installation.class.getModule();
            String name = module.isNamed() ? module.getName() : "ALL-UNNAMED";
            throw new HighsUnavailableException(
                    "the JVM denies native access; start it with --enable-native-access=" + name, e);
        } catch (IllegalStateException | InvalidPathException e) {
            throw new HighsUnavailableException(e.getMessage() + OWN_COPY, e);
        }
    }
}
