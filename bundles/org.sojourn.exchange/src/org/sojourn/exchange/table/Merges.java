package org.sojourn.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/** Finds a sheet's merged cells, which the workbook library does not report. */
final class Merges {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}[0-9]{1,7}):([A-Z]{1,3}[0-9]{1,7})");

    /** A range of several rows, by its first column; all are counted from 0. */
    record Range(String name, int column, int top, int bottom) {}

    private Merges() {}

    /** @param relation the id by which the workbook refers to the sheet */
    static List<Range> of(Path workbook, String relation) throws IOException {
        List<Range> ranges = new ArrayList<>();
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            List<String> targets = new ArrayList<>();
            visit(zip, name -> name.matches(".*_rels/workbook[^/]*\\.rels"), "Relationship", element -> {
                if (relation.equals(element.getAttributeValue(null, "Id"))) {
                    targets.add("/"
                            + Objects.toString(element.getAttributeValue(null, "Target"))
                                    .replaceFirst("^[./]+", ""));
                }
            });
            visit(zip, name -> targets.stream().anyMatch(("/" + name)::endsWith), "mergeCell", element -> {
                Matcher range = RANGE.matcher(Objects.toString(element.getAttributeValue(null, "ref")));
                if (range.matches()) {
                    CellAddress first = new CellAddress(range.group(1));
                    int bottom = new CellAddress(range.group(2)).getRow();
                    if (bottom > first.getRow()) {
                        ranges.add(new Range(range.group(), first.getColumn(), first.getRow(), bottom));
                    }
                }
            });
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return ranges;
    }

    private static void visit(ZipFile zip, Predicate<String> entry, String element, Consumer<XMLStreamReader> visitor)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (ZipEntry found :
                zip.stream().filter(each -> entry.test(each.getName())).toList()) {
            try (InputStream stream = zip.getInputStream(found)) {
                XMLStreamReader reader = factory.createXMLStreamReader(stream);
                while (reader.hasNext()) {
                    if (reader.next() == XMLStreamConstants.START_ELEMENT
                            && reader.getLocalName().equals(element)) {
                        visitor.accept(reader);
                    }
                }
            }
        }
    }
}
