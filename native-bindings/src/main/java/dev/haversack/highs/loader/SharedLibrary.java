package dev.haversack.highs.loader;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the HiGHS shared library, the user's own or the packaged one, and loads it once. */
public final class SharedLibrary {
    private static @Nullable SymbolLookup symbols;

    private SharedLibrary() {}

    /**
     * The library's symbols. It stays loaded for the life of the process.
     *
     * @throws IllegalStateException if it cannot be found, unpacked or loaded
     * @throws IllegalCallerException if the JVM denies native access
     */
    public static synchronized SymbolLookup open() {
        if (symbols == null) {
            String ownCopy = System.getProperty("haversack.highs", System.getenv("HAVERSACK_HIGHS"));
            symbols = ownCopy == null || ownCopy.isBlank() ? loadPackaged() : loadOwn(Path.of(ownCopy));
        }
        return symbols;
    }

    private static SymbolLookup loadOwn(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalStateException(file + " is not a file");
        }
        return load(file, "it must be a HiGHS shared library for this system");
    }

    private static SymbolLookup loadPackaged() {
        String os = System.getProperty("os.name");
        String arch = System.getProperty("os.arch");
        Platform platform = Platform.of(os, arch)
                .orElseThrow(() -> new IllegalStateException("no library is packaged for " + os + " on " + arch));
        URL resource = SharedLibrary.class.getClassLoader().getResource(platform.resource());
        if (resource == null) {
            throw new IllegalStateException("the library for this system is missing; add the artifact"
                    + " dev.haversack:haversack-native, whole or with the classifier " + platform.classifier());
        }
        Path temp = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            Path file = Unpacker.unpack(resource, platform.fileName(), PrivateDirectory.within(temp));
            return load(
                    file,
                    "it needs the system's C++ runtime (on Linux, glibc and libstdc++) and a temporary"
                            + " directory that allows execution (-Djava.io.tmpdir=DIRECTORY)");
        } catch (IOException e) {
            throw new IllegalStateException(
                    "cannot unpack it in " + temp + "; choose a writable place with -Djava.io.tmpdir=DIRECTORY", e);
        }
    }

    private static SymbolLookup load(Path file, String advice) {
        if (System.getProperty("os.name").equals("Linux")) {
            preloadRuntime();
        }
        try {
            return SymbolLookup.libraryLookup(file.toAbsolutePath(), Arena.global());
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("cannot load " + file + "; " + advice, e);
        }
    }

    /** The packaged Linux files search the working directory first for any dependency not yet loaded. */
    private static void preloadRuntime() {
        for (String name : new String[] {"libstdc++.so.6", "libgcc_s.so.1"}) {
            try {
                SymbolLookup.libraryLookup(name, Arena.global());
            } catch (IllegalArgumentException e) {
                throw new IllegalStateException("the system library " + name + " is not installed", e);
            }
        }
    }
}
