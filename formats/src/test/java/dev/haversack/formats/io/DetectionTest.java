package dev.haversack.formats.io;

import static dev.haversack.formats.io.Samples.assertRefused;
import static dev.haversack.formats.io.Samples.numbersOf;
import static dev.haversack.formats.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.haversack.formats.Format;
import dev.haversack.formats.InputException;
import dev.haversack.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    private static final Set<Format> ONE_CONSTRAINT =
            Set.of(Format.PISINGER, Format.PISINGER_CSV, Format.KPLIB, Format.JOOKEN);

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CSV", "TSV", "XLSX", "SOLVER", "MDMKP", "MMKP"})
    void readsEachFormatHoweverItWasSaved(Format format) throws IOException {
        String text = Samples.BY_FORMAT.get(format);
        String marked = (char) 0xFEFF + text;
        List<byte[]> copies = List.of(
                text.getBytes(UTF_8),
                text.strip().getBytes(UTF_8),
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                marked.getBytes(UTF_8),
                marked.getBytes(Charset.forName("UTF-16LE")),
                text.getBytes(Charset.forName("UTF-16BE")),
                gzipped(text.getBytes(UTF_8), 1));
        String expected = ONE_CONSTRAINT.contains(format) ? Samples.ONE_ROW : Samples.TWO_ROWS;
        for (byte[] copy : copies) {
            assertEquals(expected, numbersOf(read(copy, ReadOptions.defaults()).getFirst()));
            assertEquals(
                    expected,
                    numbersOf(read(copy, ReadOptions.defaults().withFormat(format))
                            .getFirst()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GK01.dat\n\n4 2 17.5\n10 7.5 4 6\n5 4 3 2\n1 2 3 4\n9 6",
                "4 2\n10 7.5 4 6\n5 4 3 2\n1 2 3 4\n9 6",
                "2 4 // constraints first\n10 7.5 4 6\n9 6\n5 4 3 2\n1 2 3 4\n17.5",
                "n=4; m=2; z=0; c=[10,7.5,4,6,]; b=[9,6]; a=array2d(1..2, 1..4, [5,4,3,2,1,2,3,4])"
            })
    void readsOtherCopiesOfTheLayouts(String text) {
        assertEquals(Samples.TWO_ROWS, numbersOf(read(text)));
    }

    @Test
    void refusesNumbersThatFitTwoLayoutsUntilTheFormatIsGiven() {
        String square = "3 2\n1 2 3\n4 5 6\n7 8 9\n10 11\n";
        assertRefused(square, 0, "--format gk or --format gk-items");
        assertRefused("2 4 10 7.5 4 16 9 6 5 4 3 2 1 2 3 4 23.5", 0, "--format orlib or --format mknap2");
        ReadOptions byItem = ReadOptions.defaults().withFormat(Format.named("gk-items"));
        assertEquals(
                "1 4 7 | 2 5 8 <= 10 | 3 6 9 <= 11",
                numbersOf(read(square.getBytes(UTF_8), byItem).getFirst()));
    }

    @Test
    void refusesDamagedCopiesOfTheLayouts() {
        assertRefused("4 9\n10 5\n7.5 4\n4 3\n", 4, "ends after 3 of the 4 profits");
        assertRefused("3\n0 10 5\n1 7 4\n3 4 3\n9\n", 4, "expected the item id 2");
        assertRefused(Samples.BY_FORMAT.get(Format.MKNAP2) + "18\n", 11, "follows the optimum");
        assertRefused(Samples.BY_FORMAT.get(Format.PISINGER_CSV).replace("n 4", "n 3"), 9, "after 3 items");
        assertRefused("N=3; M=2; c=[1,2,3]; b=[1,1];\na=[|1,2|3,4|5,6|];", 2, "each row of a must have N = 3");
        assertRefused("N=1; M=1; c=[1];\nlimit=4;", 2, "'limit' is not one of");
    }

    @Test
    void refusesDataThatGrowsOutOfAllProportion() throws IOException {
        byte[] bomb = gzipped("1 1 0\n".concat(" ".repeat(1 << 20)).getBytes(UTF_8), 1);
        byte[] blanks = gzipped(" ".repeat(1 << 20).getBytes(UTF_8), 70);
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(bomb), new ByteArrayInputStream(blanks));
        InputException fault = assertThrows(
                InputException.class,
                () -> Formats.open(in, "bomb", ReadOptions.defaults()).next());
        assertTrue(fault.reason().contains("200 times"), fault.reason());
    }

    @Test
    void saysWhyAFileCannotBeOpened(@TempDir Path folder) throws IOException {
        Path directory = Files.createDirectory(folder.resolve("x.lp"));
        Path cut = Files.write(folder.resolve("x.gz"), Arrays.copyOf(gzipped(Samples.MPS.getBytes(UTF_8), 1), 60));
        Map.of(directory, "directory", folder.resolve("absent"), "no such file", cut, "cut short")
                .forEach((file, cause) -> {
                    InputException fault =
                            assertThrows(InputException.class, () -> Formats.read(file, ReadOptions.defaults()));
                    assertTrue(
                            fault.getMessage().startsWith(file + ": ")
                                    && fault.reason().contains(cause),
                            fault.getMessage());
                });
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        InputException fault = assertThrows(InputException.class, () -> read("1 1 0\n\033[2J\n1\n1"));
        assertTrue(fault.getMessage().contains("'?[2J'"), fault.getMessage());
    }

    private static byte[] gzipped(byte[] bytes, int copies) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int k = 0; k < copies; k++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }
}
