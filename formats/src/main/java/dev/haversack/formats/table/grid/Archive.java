package dev.haversack.formats.table.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.haversack.formats.text.SizeLimits;
import dev.haversack.formats.text.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip file of a workbook: checked against the limits, and put into the one dialect that the library reads. */
final class Archive {
    /** Longer than any cell. The library parses numbers of any length, in quadratic time. */
    private static final int MAX_DIGITS = 40_000;

    /** The ends of what marks an ISO date, a text result and a shared formula, each of which needs translating. */
    private static final Mark[] FOREIGN = {
        new Mark("t=\"d\""), new Mark("\"str\""), new Mark("'str'"), new Mark("\"shared\""), new Mark("'shared'")
    };

    private static final Mark MERGED = new Mark("ergeCell");

    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w++:)?Relationship\\s[^<>]*+>");
    private static final Pattern WORKBOOK_LINKS = Pattern.compile("(?i)(.*)_rels/workbook[^/]*\\.rels");
    private static final Pattern RECALCULATION = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String USUAL = "http://schemas.openxmlformats.org/";

    private final Source source;
    private final byte[] bytes;
    private final boolean hasStyles;
    private final boolean awaitsCalculation;
    /** By the name of the part, in lower case. */
    private final Map<String, List<String>> regionsByPart = new HashMap<>();

    private final Map<String, String> partsById = new HashMap<>();
    private boolean isForeign;
    private boolean partHasMerges;

    /** Up to eight bytes to look out for. */
    private record Mark(long bytes, long mask) {
        Mark(String text) {
            this(
                    text.chars().asLongStream().reduce(0, (all, next) -> all << 8 | next),
                    -1L >>> (64 - 8 * text.length()));
        }

        boolean ends(long lastBytes) {
            return (lastBytes & mask) == bytes;
        }
    }

    Archive(Source source) throws IOException {
        this.source = source;
        byte[] original = source.bytes();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(original))
                .get()) {
            inspect(zip, original.length);
            ZipArchiveEntry main = zip.getEntry("xl/workbook.xml");
            String workbook = main == null ? "" : text(zip, main);
            hasStyles = zip.getEntry("xl/styles.xml") != null;
            awaitsCalculation = RECALCULATION.matcher(workbook).find();
            bytes = isForeign || workbook.contains(STRICT) ? translated(zip) : original;
            if (!regionsByPart.isEmpty()) {
                findParts(zip);
            }
        }
    }

    /** Enforces the limits by inflating every part once, since the sizes that an archive declares can be false. */
    private void inspect(ZipFile zip, long size) throws IOException {
        long allowed =
                Math.clamp(size * SizeLimits.INFLATION_RATIO, SizeLimits.FREE_INFLATION, SizeLimits.BYTES_IN_MEMORY);
        long left = allowed;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream part = zip.getInputStream(entry)) {
                left -= measure(part, left);
            }
            if (left < 0) {
                throw source.error(
                        0, "the workbook unpacks to over " + (allowed >> 20) + " MiB, the limit for its size");
            }
            if (partHasMerges) {
                regionsByPart.put(entry.getName().toLowerCase(Locale.ROOT), SheetXml.mergedRegions(text(zip, entry)));
            }
        }
    }

    private long measure(InputStream part, long most) throws IOException {
        byte[] buffer = new byte[1 << 13];
        long size = 0;
        int digits = 0;
        long lastBytes = 0;
        partHasMerges = false;
        for (int count = part.read(buffer); count >= 0 && size <= most; count = part.read(buffer)) {
            size += count;
            for (int k = 0; k < count; k++) {
                digits = buffer[k] >= '0' && buffer[k] <= '9' ? digits + 1 : 0;
                lastBytes = lastBytes << 8 | (buffer[k] & 0xff);
                partHasMerges |= MERGED.ends(lastBytes);
                for (int mark = 0; (buffer[k] == '"' || buffer[k] == '\'') && mark < FOREIGN.length; mark++) {
                    isForeign |= FOREIGN[mark].ends(lastBytes);
                }
            }
            if (digits > MAX_DIGITS) {
                throw source.error(0, "the workbook has a number of over " + MAX_DIGITS + " digits");
            }
        }
        return size;
    }

    private void findParts(ZipFile zip) throws IOException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            Matcher links = WORKBOOK_LINKS.matcher(entry.getName());
            if (links.matches()) {
                RELATIONSHIP.matcher(text(zip, entry)).results().forEach(link -> {
                    String target = SheetXml.attribute(link.group(), "Target");
                    String part = target.startsWith("/") ? target.substring(1) : links.group(1) + target;
                    partsById.put(SheetXml.attribute(link.group(), "Id"), part.toLowerCase(Locale.ROOT));
                });
            }
        }
    }

    /** Strict Open XML differs, for a reader of cells, only in its namespaces and its ISO dates. Those become text. */
    private static byte[] translated(ZipFile zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String part = text(zip, entry)
                        .replace(STRICT + "officeDocument/relationships", USUAL + "officeDocument/2006/relationships")
                        .replace(STRICT + "spreadsheetml/main", USUAL + "spreadsheetml/2006/main");
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(SheetXml.readable(part).getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    /** One character for each byte, so that whatever is not replaced stays as it was. */
    private static String text(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream part = zip.getInputStream(entry)) {
            return new String(part.readAllBytes(), ISO_8859_1);
        }
    }

    byte[] bytes() {
        return bytes;
    }

    /** The addresses of a sheet's merged regions, which the library does not give. */
    List<String> mergedRegions(String sheetId) {
        return regionsByPart.getOrDefault(partsById.getOrDefault(sheetId, ""), List.of());
    }

    /** The library fails if asked for the cell formats of a workbook that has none. */
    boolean hasStyles() {
        return hasStyles;
    }

    /** Programs that write formulas without computing them ask the spreadsheet to do so on opening. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
