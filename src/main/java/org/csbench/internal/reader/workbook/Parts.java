package org.csbench.internal.reader.workbook;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.FilenameUtils;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.reader.cells.Limits;

/** The XML parts of a workbook, for what fastexcel does not report or cannot read. */
final class Parts implements Closeable {
    private static final long SMALL_PART = 10_000_000;
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");
    private static final Pattern ARRAY = Pattern.compile("(<(?:\\w+:)?f\\s[^<>]*?\\bt=[\"'])array(?=[\"'])");
    private static final int CHUNK = 1 << 16;

    final List<Tab> sheets = new ArrayList<>();

    boolean hasStyles;
    boolean isStrict;

    /** Whether the writer asks for every formula to be calculated on opening, as one does that cannot calculate. */
    boolean awaitsCalculation;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String main = "xl/workbook.xml";

    /** A sheet, with its place from 0 and the part that holds it. */
    record Tab(int index, String name, boolean isVisible, String part) {}

    /** Takes the reader at the start of each element. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    Parts(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
    }

    /** Checks the file, and reads its list of sheets. */
    void survey(String source) throws IOException {
        refuseInflated(source);
        scan(CONTENT_TYPES, (element, xml) -> {
            String type = element.equals("Override") ? attribute(xml, "ContentType") : "";
            hasStyles |= type.endsWith("spreadsheetml.styles+xml");
            main = type.endsWith(".main+xml") ? attribute(xml, "PartName").replaceFirst("^/", "") : main;
        });
        Map<String, String> targets = relations(main, "");
        scan(main, (element, xml) -> {
            if (element.equals("sheet")) {
                isStrict |= xml.getAttributeValue(STRICT, "id") != null;
                String part = targets.getOrDefault(xml.getAttributeValue(isStrict ? STRICT : USUAL, "id"), "");
                boolean isHidden = attribute(xml, "state").matches("hidden|veryHidden");
                sheets.add(new Tab(sheets.size(), attribute(xml, "name"), !isHidden, part));
            }
            awaitsCalculation |=
                    element.equals("calcPr") && attribute(xml, "fullCalcOnLoad").matches("1|true");
        });
        if (sheets.isEmpty()) {
            throw new ZipException("no part lists the sheets");
        }
    }

    /** The sizes that a zip states are checked against the limits, and then against the bytes. */
    private void refuseInflated(String source) throws IOException {
        refuseIf(
                zip.getEntry(CONTENT_TYPES) == null,
                source + ": it is a zip archive, but no xlsx workbook; unpack it, or save the table as CSV");
        long total = 0;
        for (ZipEntry part : Collections.list(zip.entries())) {
            total += Math.min(part.getSize(), Limits.INFLATED_BYTES + 1);
            if (total > Limits.INFLATED_BYTES
                    || (part.getSize() > SMALL_PART && part.getSize() / Limits.INFLATION > part.getCompressedSize())) {
                throw new BadInputException(
                        source + ": the workbook inflates beyond the limit of " + Limits.INFLATED_BYTES
                                + " bytes, or of " + Limits.INFLATION + " times its size; save the table as CSV");
            }
            verify(part);
            entries.putIfAbsent(part.getName(), part);
        }
    }

    private void verify(ZipEntry part) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            if (bytes.skip(part.getSize() + 1) != part.getSize()
                    || bytes.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException("a part does not match its stated size and checksum");
            }
        }
    }

    /** The parts that a part refers to, by their ids, whose type has this ending. */
    Map<String, String> relations(String part, String type) throws IOException {
        Map<String, String> targets = new HashMap<>();
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        scan(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            if (element.equals("Relationship") && attribute(xml, "Type").endsWith(type)) {
                String target = attribute(xml, "Target");
                String path =
                        FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
                targets.put(attribute(xml, "Id"), Objects.requireNonNullElse(path, ""));
            }
        });
        return targets;
    }

    /** A part that is absent has no elements. */
    void scan(String part, Visitor visitor) throws IOException {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream bytes = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(bytes); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** A temporary copy that fastexcel can read: it has the usual namespace, and one sheet's ISO dates as text and, if asked, its array formulas as plain ones. */
    Path usualForm(String sheet, boolean dropsArrays) throws IOException {
        Path copy = Files.createTempFile("csbench", ".xlsx");
        copy.toFile().deleteOnExit();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = new BufferedInputStream(zip.getInputStream(part))) {
                    if (part.getName().equalsIgnoreCase(main)) {
                        rewrite(in, out, xml -> xml.replace(STRICT, USUAL));
                    } else if (part.getName().equalsIgnoreCase(sheet)) {
                        rewrite(in, out, xml -> ISO_DATE.matcher(
                                        dropsArrays ? ARRAY.matcher(xml).replaceAll("$1normal") : xml)
                                .replaceAll("$1str"));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return copy;
    }

    /** Each piece ends with a tag, so that no tag is cut in two. */
    private static void rewrite(InputStream in, OutputStream out, UnaryOperator<String> change) throws IOException {
        StringBuilder piece = new StringBuilder();
        for (int next = 0; next >= 0; ) {
            next = in.read();
            if (next >= 0) {
                piece.append((char) next);
            }
            if (next < 0 || (next == '>' && piece.length() > CHUNK)) {
                out.write(change.apply(piece.toString()).getBytes(StandardCharsets.ISO_8859_1));
                piece.setLength(0);
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
