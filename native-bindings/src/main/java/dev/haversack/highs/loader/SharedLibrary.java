package dev.haversack.highs.loader;

import java.io.File;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
        try {
            return load(file);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(
                    "cannot load " + file + "; it must be a HiGHS shared library for this system", e);
        }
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
        return unpackAndLoad(resource, platform.fileName(), folders());
    }

    /** The temporary folder, and then others that may allow execution where it does not. */
    private static List<Path> folders() {
        Set<Path> folders = new LinkedHashSet<>();
        folders.add(Path.of(System.getProperty("java.io.tmpdir")));
        for (String variable : List.of("TMPDIR", "XDG_RUNTIME_DIR", "XDG_CACHE_HOME")) {
            addIfPresent(folders, System.getenv(variable));
        }
        addIfPresent(folders, System.getProperty("user.home") + "/.cache");
        addIfPresent(folders, "/var/tmp");
        return List.copyOf(folders);
    }

    private static void addIfPresent(Set<Path> folders, @Nullable String name) {
        if (name != null && name.startsWith("/") && new File(name).isDirectory()) {
            folders.add(Path.of(name));
        }
    }

    /** Loads the library from the first folder that can hold it and run it. */
    static SymbolLookup unpackAndLoad(URL resource, String fileName, List<Path> folders) {
        Exception failure = null;
        for (Path folder : folders) {
            try {
                return loadOrDelete(Unpacker.unpack(resource, fileName, PrivateDirectory.within(folder)));
            } catch (IOException | IllegalArgumentException e) {
                failure = e;
            }
        }
        throw new IllegalStateException(
                "it cannot be unpacked and loaded in any of " + folders + "; set TMPDIR or -Djava.io.tmpdir to a"
                        + " writable folder that allows execution (not noexec). It also needs the system's C++ runtime"
                        + " (on Linux, glibc and libstdc++)",
                failure);
    }

    private static SymbolLookup loadOrDelete(Path file) throws IOException {
        try {
            return load(file);
        } catch (IllegalArgumentException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static SymbolLookup load(Path file) {
        if (System.getProperty("os.name").equals("Linux")) {
            preloadRuntime();
        }
        return SymbolLookup.libraryLookup(file.toAbsolutePath(), Arena.global());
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
