package dev.haversack.highs.loader;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Copies a library out of its jar. Processes may do so at once: each sees a whole file or none. */
final class Unpacker {
    private Unpacker() {}

    /** Returns an intact copy of the resource, reusing an earlier one if there is one. */
    static Path unpack(URL resource, String fileName, PrivateDirectory directory) throws IOException {
        long checksum = checksum(resource);
        Path target = directory.path().resolve(Long.toHexString(checksum) + "-" + fileName);
        if (!directory.lasting()) {
            target.toFile().deleteOnExit();
        }
        if (isIntact(target, checksum)) {
            return target;
        }
        Path partial = Files.createTempFile(directory.path(), "unpacking-", ".part");
        try (InputStream in = resource.openStream()) {
            try (OutputStream out = Files.newOutputStream(partial)) {
                in.transferTo(out);
            }
            Files.move(partial, target, ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows will not replace a library that a quicker process has already loaded.
            if (!isIntact(target, checksum)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
        return target;
    }

    private static boolean isIntact(Path file, long checksum) throws IOException {
        return Files.isRegularFile(file) && checksum(Files.newInputStream(file)) == checksum;
    }

    /** A jar's directory holds the checksum, which saves inflating the library at every start. */
    private static long checksum(URL resource) throws IOException {
        if (resource.openConnection() instanceof JarURLConnection jar) {
            long stored = jar.getJarEntry().getCrc();
            if (stored >= 0) {
                return stored;
            }
        }
        return checksum(resource.openStream());
    }

    private static long checksum(InputStream source) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(source, new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
