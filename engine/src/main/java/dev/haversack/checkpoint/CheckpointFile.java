package dev.haversack.checkpoint;

import dev.haversack.lowering.UserModel;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A checkpoint's file. It is only ever replaced whole, so a kill or a full disk leaves the last one saved. */
public final class CheckpointFile {
    private static final String DRAFT = ".draft-";
    private static final int HEADING_BYTES = 64;

    private final Path file;

    public CheckpointFile(Path file) {
        this.file = file;
    }

    /**
     * What the file holds, or a first checkpoint if there is none.
     *
     * @throws IllegalArgumentException if it cannot be read, is damaged, or belongs to another problem
     */
    public Checkpoint read(UserModel model) {
        if (Files.notExists(file)) {
            return Checkpoint.before(model);
        }
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    file + " cannot be a checkpoint: it is not a file that can be read and replaced");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A file named by mistake may be huge.
            byte[] start = in.readNBytes(HEADING_BYTES);
            boolean ours = CheckpointReader.hasHeading(new String(start, StandardCharsets.ISO_8859_1));
            return CheckpointReader.read(ours ? Files.readAllBytes(file) : start, model, file.toString());
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(
                    "cannot read the checkpoint " + file + ": " + causeOf(unreadable), unreadable);
        }
    }

    /** Writes a draft beside the file, forces it to the disk, and renames it. The message names the place and the cause. */
    public void write(Checkpoint checkpoint) throws IOException {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = Files.createFile(target.resolveSibling(
                    draftPrefix(target) + ProcessHandle.current().pid() + "-" + System.nanoTime()));
            try {
                writeToDisk(CheckpointWriter.write(checkpoint), draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failed) {
            throw new IOException("cannot save the checkpoint " + file + ": " + causeOf(failed), failed);
        }
    }

    /** Through a stream, because an interrupt would close a channel. */
    private static void writeToDisk(byte[] bytes, Path draft) throws IOException {
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(bytes);
            out.getFD().sync();
        }
    }

    /** Those of processes that were killed while they wrote. The file must exist. */
    public void deleteStaleDrafts() {
        try (Stream<Path> siblings = Files.list(file.toRealPath().getParent())) {
            Pattern draft = Pattern.compile(Pattern.quote(draftPrefix(file.toRealPath())) + "(\\d{1,18})--?\\d+");
            for (Path sibling : siblings.toList()) {
                Matcher name = draft.matcher(sibling.getFileName().toString());
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(sibling);
                }
            }
        } catch (IOException | UncheckedIOException onlyClutter) {
            // They do no harm.
        }
    }

    private static String draftPrefix(Path target) {
        return "." + target.getFileName() + DRAFT;
    }

    private static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }
}
