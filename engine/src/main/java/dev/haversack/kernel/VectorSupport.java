package dev.haversack.kernel;

import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Whether the Vector API can be used here. Only classes loaded by name through this one mention its types. */
final class VectorSupport {
    /** {@code plain} or {@code vector} fixes the choice; otherwise it is measured. */
    static final String MODE = System.getProperty("haversack.kernels", "auto");

    private static final String NAME = "jdk.incubator.vector";
    private static final String JDK_PACKAGE = "jdk.internal.module";

    /**
     * The launchers ask for the module to be loaded when it is first needed. Named at start-up, it would print a
     * warning and rule out the JVM's cache of linked classes.
     */
    private static final boolean LOADS_LATE = Boolean.getBoolean("haversack.loadVectorModule")
            && Object.class.getModule().isExported(JDK_PACKAGE, VectorSupport.class.getModule());

    private static final @Nullable Module AT_START =
            ModuleLayer.boot().findModule(NAME).orElse(null);

    private VectorSupport() {}

    static boolean allowed() {
        return (AT_START != null || LOADS_LATE) && !MODE.equals("plain");
    }

    static String whyNot() {
        return module() != null ? "by choice or for lack of vector units" : "no --add-modules " + NAME;
    }

    /** The width of the vectors in use, or 0. */
    static int bits() {
        return allowed() && module() != null
                ? load("VectorWidth", IntSupplier.class).getAsInt()
                : 0;
    }

    static <T> T load(String name, Class<T> type) {
        VectorSupport.class.getModule().addReads(Objects.requireNonNull(module()));
        try {
            return Class.forName(VectorSupport.class.getPackageName() + "." + name)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("cannot load " + name, broken);
        }
    }

    private static synchronized @Nullable Module module() {
        if (AT_START != null || !LOADS_LATE) {
            return AT_START;
        }
        try {
            return (Module) Class.forName(JDK_PACKAGE + ".Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException notInThisJdk) {
            return null;
        }
    }
}
