package dev.haversack.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens the files that a command will write, before it does any long work. */
public final class Destinations {
    /** Creates a file of one kind. */
    public interface Creator<T> {
        T create(Path file) throws IOException;
    }

    private Destinations() {}

    /** Refuses, as bad usage, a place that cannot be written and any file that the command has another use for. */
    public static <T> T open(String flag, Path file, List<Path> inUse, Creator<T> creator) {
        refuseIfInUse(flag, file, inUse);
        try {
            return creator.create(file);
        } catch (IOException e) {
            throw unwritable(flag, e);
        }
    }

    /** The second of those checks alone, for a file that another part of the program opens. */
    public static void refuseIfInUse(String flag, Path file, List<Path> inUse) {
        try {
            for (Path other : inUse) {
                if (isSameFile(file, other)) {
                    throw new IllegalArgumentException(
                            flag + " " + file + " would overwrite " + other + ", which this command also uses");
                }
            }
        } catch (IOException e) {
            throw unwritable(flag, e);
        }
    }

    private static IllegalArgumentException unwritable(String flag, IOException cause) {
        return new IllegalArgumentException("cannot write " + flag + " " + cause.getMessage(), cause);
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            return Files.isSameFile(one, other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
