package dev.haversack.highs.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnpackerTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource
    void everyPlatformIsPackaged(Platform platform) {
        assertNotNull(getClass().getClassLoader().getResource(platform.resource()));
    }

    @Test
    void platformsAreRecognisedByName() {
        assertEquals(Optional.of(Platform.MACOS_X86_64), Platform.of("Mac OS X", "x86_64"));
        assertEquals(Optional.of(Platform.LINUX_AARCH64), Platform.of("Linux", "aarch64"));
        assertEquals(Optional.of(Platform.WINDOWS_X86_64), Platform.of("Windows 11", "amd64"));
        assertEquals(Optional.empty(), Platform.of("Windows 11", "aarch64"));
    }

    @Test
    void anIntactCopyIsReused() throws IOException {
        Path first = unpack("library");
        Files.setLastModifiedTime(first, FileTime.fromMillis(0));
        assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(unpack("library")));
    }

    @Test
    void aDamagedCopyIsReplaced() throws IOException {
        Files.writeString(unpack("library"), "libr");
        assertEquals("library", Files.readString(unpack("library")));
    }

    @Test
    void differentBuildsDoNotShareAFile() throws IOException {
        assertNotEquals(unpack("one"), unpack("two"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDirectoryThatOthersCanWriteIsAvoided() throws IOException {
        Path usual = PrivateDirectory.within(temp).path();
        Files.setPosixFilePermissions(usual, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertFalse(unpack("library").startsWith(usual));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkInPlaceOfTheDirectoryIsAvoided() throws IOException {
        Path usual = PrivateDirectory.within(temp).path();
        Files.createSymbolicLink(usual, Files.move(usual, temp.resolve("elsewhere")));
        assertFalse(unpack("library").startsWith(usual));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDirectoryOfAnotherUserIsNotTrusted() throws IOException {
        Path usual = PrivateDirectory.within(temp).path();
        assertTrue(PrivateDirectory.belongsOnlyTo(usual, Files.getOwner(usual).getName()));
        assertFalse(PrivateDirectory.belongsOnlyTo(usual, "nobody"));
    }

    @Test
    void aLibraryThatLoadsNowhereLeavesNoCopyAndNamesTheRemedy() throws IOException {
        URL broken =
                Files.writeString(temp.resolve("source"), "no library").toUri().toURL();
        List<Path> folders = List.of(temp.resolve("absent"), Files.createDirectory(temp.resolve("present")));
        String message = assertThrows(
                        IllegalStateException.class, () -> SharedLibrary.unpackAndLoad(broken, "lib.so", folders))
                .getMessage();
        assertTrue(message.contains(folders.toString()) && message.contains("TMPDIR"), message);
        try (Stream<Path> walk = Files.walk(folders.getLast())) {
            assertEquals(List.of(), walk.filter(Files::isRegularFile).toList());
        }
    }

    private Path unpack(String content) throws IOException {
        Path source = Files.writeString(temp.resolve("source"), content);
        return Unpacker.unpack(source.toUri().toURL(), "lib.so", PrivateDirectory.within(temp));
    }
}
