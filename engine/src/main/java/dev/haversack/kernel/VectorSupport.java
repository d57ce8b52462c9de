package dev.haversack.kernel;

import java.util.Optional;
import java.util.function.IntSupplier;

/** Whether the Vector API can be used here. Only classes loaded by name through this one mention its types. */
final class VectorSupport {
    /** {@code plain} or {@code vector} fixes the choice; otherwise it is measured. */
    static final String MODE = System.getProperty("haversack.kernels", "auto");

    private static final Optional<Module> MODULE = ModuleLayer.boot().findModule("jdk.incubator.vector");

    private VectorSupport() {}

    static boolean allowed() {
        return MODULE.isPresent() && !MODE.equals("plain");
    }

    static String whyNot() {
        return MODULE.isPresent() ? "by choice or for lack of vector units" : "no --add-modules jdk.incubator.vector";
    }

    /** The width of the vectors in use, or 0. */
    static int bits() {
        return allowed() ? load("VectorWidth", IntSupplier.class).getAsInt() : 0;
    }

    static <T> T load(String name, Class<T> type) {
        VectorSupport.class.getModule().addReads(MODULE.orElseThrow());
        try {
            return Class.forName(VectorSupport.class.getPackageName() + "." + name)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("cannot load " + name, broken);
        }
    }
}
