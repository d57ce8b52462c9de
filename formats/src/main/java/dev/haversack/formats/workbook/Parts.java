package dev.haversack.formats.workbook;

import dev.haversack.formats.text.CellText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML files in a workbook's archive, and its sheets among them. */
public final class Parts {
    private static final String MAIN = "xl/workbook.xml";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<DefinedName> names = new ArrayList<>();

    /** @param sheet the number of the sheet that it belongs to, or -1 for the whole workbook */
    record DefinedName(String name, int sheet, String formula) {}

    /** Is shown each element at its start. */
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** The archive must have passed the limits on its size. */
    public Parts(byte[] archive) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    files.put(entry.getName(), part.readAllBytes());
                }
            }
        }
        Map<String, String> targets = new HashMap<>();
        walk("xl/_rels/workbook.xml.rels", link -> targets.put(attribute(link, "Id"), attribute(link, "Target")));
        walk(MAIN, element -> {
            if (element.getLocalName().equals("sheet")) {
                String target = targets.getOrDefault(attribute(element, "id"), "");
                sheetParts.put(
                        CellText.decode(attribute(element, "name")),
                        target.startsWith("/") ? target.substring(1) : "xl/" + target);
            } else if (element.getLocalName().equals("definedName")) {
                String sheet = attribute(element, "localSheetId");
                names.add(new DefinedName(
                        attribute(element, "name"),
                        sheet.isEmpty() ? -1 : Integer.parseInt(sheet),
                        element.getElementText()));
            }
        });
    }

    /** By their names in the archive, in its order. */
    public Map<String, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }

    List<String> sheets() {
        return List.copyOf(sheetParts.keySet());
    }

    /** The name of a sheet's file. */
    public String partOf(String sheet) {
        return sheetParts.getOrDefault(sheet, "");
    }

    List<DefinedName> names() {
        return names;
    }

    /** A file that is missing has no elements. */
    void walk(String part, Visitor visitor) throws IOException {
        byte[] bytes = files.get(part);
        if (bytes == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** In any namespace; empty if there is none. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }
}
