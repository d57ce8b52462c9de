package dev.haversack.cli.terminal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * The real standard output, after file descriptor 1 has been pointed at the null device. HiGHS has a debug print that
 * ignores its logging options and goes straight to that descriptor, where it would corrupt the results.
 */
final class DivertedOutput extends OutputStream {
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final int STDOUT = 1;
    private static final int OWNER_MAY_WRITE = 0x80;
    private static final int WINDOWS_BINARY_MODE = 0x8000;

    private final MethodHandle write = function("write", JAVA_INT, ADDRESS, JAVA_LONG);
    private final int descriptor;

    DivertedOutput() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            descriptor = call(function("dup", JAVA_INT), STDOUT);
            if (WINDOWS) {
                call(function("setmode", JAVA_INT, JAVA_INT), descriptor, WINDOWS_BINARY_MODE);
            }
            MemorySegment nullDevice = arena.allocateFrom(WINDOWS ? "NUL" : "/dev/null");
            int nowhere = call(function("creat", ADDRESS, JAVA_INT), nullDevice, OWNER_MAY_WRITE);
            call(function("dup2", JAVA_INT, JAVA_INT), nowhere, STDOUT);
        }
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment rest = arena.allocate(length);
            MemorySegment.copy(bytes, offset, rest, JAVA_BYTE, 0, length);
            while (rest.byteSize() > 0) {
                rest = rest.asSlice(call(write, descriptor, rest, rest.byteSize()));
            }
        }
    }

    /** A function of the C library that returns an int, negative on failure. */
    private static MethodHandle function(String name, MemoryLayout... arguments) {
        Linker linker = Linker.nativeLinker();
        MemorySegment address = linker.defaultLookup().findOrThrow(WINDOWS ? "_" + name : name);
        return linker.downcallHandle(address, FunctionDescriptor.of(JAVA_INT, arguments));
    }

    private static int call(MethodHandle function, Object... arguments) throws IOException {
        int result;
        try {
            result = (int) function.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new IOException(e);
        }
        if (result < 0) {
            throw new IOException("it is closed or full");
        }
        return result;
    }
}
