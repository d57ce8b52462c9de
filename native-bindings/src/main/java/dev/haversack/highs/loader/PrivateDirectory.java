package dev.haversack.highs.loader;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.Set;

/**
 * A directory in which no other user can plant or swap a library.
 *
 * @param lasting whether later processes will find it again; if not, it is deleted at exit
 */
record PrivateDirectory(Path path, boolean lasting) {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    /** This user's directory in {@code temp}, or a fresh one if that name is taken by something unsafe. */
    static PrivateDirectory within(Path temp) throws IOException {
        String user = System.getProperty("user.name");
        Path usual = temp.resolve("haversack-" + user.replaceAll("[^\\w.-]", "_"));
        if (!temp.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // Windows gives each user a temporary directory of their own.
            return new PrivateDirectory(Files.createDirectories(usual), true);
        }
        if (claim(usual, user)) {
            return new PrivateDirectory(usual, true);
        }
        Path fresh = Files.createTempDirectory(temp, "haversack-");
        fresh.toFile().deleteOnExit();
        return new PrivateDirectory(fresh, false);
    }

    private static boolean claim(Path directory, String user) throws IOException {
        try {
            Files.createDirectory(directory, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            return true;
        } catch (FileAlreadyExistsException e) {
            return belongsOnlyTo(directory, user);
        }
    }

    static boolean belongsOnlyTo(Path directory, String user) throws IOException {
        PosixFileAttributes found = Files.readAttributes(directory, PosixFileAttributes.class, NOFOLLOW_LINKS);
        var users = directory.getFileSystem().getUserPrincipalLookupService();
        try {
            return found.isDirectory()
                    && found.permissions().equals(OWNER_ONLY)
                    && found.owner().equals(users.lookupPrincipalByName(user));
        } catch (UserPrincipalNotFoundException e) {
            // Containers often run under an id that has no name.
            return false;
        }
    }
}
