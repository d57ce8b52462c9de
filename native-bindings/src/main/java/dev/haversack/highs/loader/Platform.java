package dev.haversack.highs.loader;

import java.util.Locale;
import java.util.Optional;

/** The systems for which a HiGHS library is packaged. */
enum Platform {
    LINUX_X86_64("linux-x86-64", "libhighs.so.1"),
    LINUX_AARCH64("linux-aarch64", "libhighs.so.1"),
    MACOS_X86_64("darwin-x86-64", "libhighs.1.dylib"),
    MACOS_AARCH64("darwin-aarch64", "libhighs.1.dylib"),
    WINDOWS_X86_64("win32-x86-64", "highs.dll");

    private final String classifier;
    private final String fileName;

    Platform(String classifier, String fileName) {
        this.classifier = classifier;
        this.fileName = fileName;
    }

    /** The platform for these values of {@code os.name} and {@code os.arch}, if one is packaged. */
    static Optional<Platform> of(String osName, String osArch) {
        String os = osName.toLowerCase(Locale.ROOT);
        boolean intel = osArch.equals("amd64") || osArch.equals("x86_64");
        if (!intel && !osArch.equals("aarch64")) {
            return Optional.empty();
        }
        if (os.startsWith("linux")) {
            return Optional.of(intel ? LINUX_X86_64 : LINUX_AARCH64);
        }
        if (os.startsWith("mac")) {
            return Optional.of(intel ? MACOS_X86_64 : MACOS_AARCH64);
        }
        return intel && os.startsWith("windows") ? Optional.of(WINDOWS_X86_64) : Optional.empty();
    }

    String classifier() {
        return classifier;
    }

    String fileName() {
        return fileName;
    }

    String resource() {
        return "haversack-highs/ortools-" + classifier + "/" + fileName;
    }
}
