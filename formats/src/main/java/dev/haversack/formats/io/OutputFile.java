package dev.haversack.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/**
 * A UTF-8 file that is written whole or not at all. The text goes to a draft beside it, which {@link #commit} renames;
 * closing without that leaves any earlier file as it was. A pipe or a device is written directly. Not thread-safe.
 */
public final class OutputFile implements AutoCloseable {
    private final Path file;
    private final Path target;
    private final Path draft;
    private final OutputStream stream;
    private final Writer writer;

    private OutputFile(Path file, Path target, Path draft, boolean gzip) throws IOException {
        this.file = file;
        this.target = target;
        this.draft = draft;
        OutputStream out = named(draft);
        stream = gzip ? new GZIPOutputStream(out) : out;
        writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    }

    /**
     * Starts a file. Call this before long work, so that a place that cannot be written is found at once.
     *
     * @param file the file, gzipped if its name ends in {@code .gz}; a symbolic link is followed
     * @return the open file
     * @throws IOException with a message fit for users
     */
    public static OutputFile create(Path file) throws IOException {
        boolean gzip = file.toString().endsWith(".gz");
        boolean exists = Files.exists(file);
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": this is a directory, not a file");
        }
        if (exists && !Files.isRegularFile(file)) {
            return new OutputFile(file, file, file, gzip);
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling(".");
        if (!Files.isDirectory(folder)) {
            throw new IOException(file + ": its directory does not exist");
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
            throw new IOException(file + ": no permission to write there");
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = Files.createFile(target.resolveSibling(".haversack-" + unique + ".tmp"));
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return new OutputFile(file, target, draft, gzip);
    }

    /** Opens a draft or a scratch file, whose failures go by the name that the user gave. */
    OutputStream named(Path place) throws IOException {
        return new NamedOutput(Files.newOutputStream(place), file);
    }

    /** Makes an empty file on the same disk, if there is one, which the caller deletes. */
    Path createScratch() throws IOException {
        return draft.equals(target)
                ? Files.createTempFile("haversack-", ".tmp")
                : Files.createTempFile(draft.resolveSibling("."), ".haversack-", ".tmp");
    }

    /** {@return where to write the text} */
    public Writer writer() {
        return writer;
    }

    /** {@return where to write bytes, in place of the {@link #writer()}; it is not buffered} */
    public OutputStream stream() {
        return stream;
    }

    /**
     * Puts the finished file in its place.
     *
     * @throws IOException if that fails, which leaves any earlier file as it was
     */
    public void commit() throws IOException {
        writer.close();
        if (draft.equals(target)) {
            return;
        }
        // An interrupted thread may still save its result, but would have the channel closed under it.
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            throw NamedOutput.failure(file, e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw NamedOutput.failure(file, e);
        }
    }

    /** Discards the draft, unless it was committed. */
    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } finally {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
