package org.sojourn.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

/**
 * What the workbook library does not report of a sheet.
 *
 * @param merges the merged ranges that span several rows
 * @param textFormulas the addresses of formulas whose saved value is a text; the library takes an empty one for none
 */
record SheetMarkup(List<Merge> merges, Set<String> textFormulas) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}[0-9]{1,7}):([A-Z]{1,3}[0-9]{1,7})");

    /** A range by its first column; all are counted from 0. */
    record Merge(String name, int column, int top, int bottom) {}

    /** @param relation the id by which the workbook refers to the sheet */
    static SheetMarkup of(Path workbook, String relation) throws IOException {
        SheetMarkup markup = new SheetMarkup(new ArrayList<>(), new HashSet<>());
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            List<String> targets = new ArrayList<>();
            visit(zip, name -> name.matches(".*_rels/workbook[^/]*\\.rels"), element -> {
                if (attribute(element, "Id").equals(relation)) {
                    targets.add("/" + attribute(element, "Target").replaceFirst("^[./]+", ""));
                }
            });
            visit(zip, name -> targets.stream().anyMatch(("/" + name)::endsWith), markup::note);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return markup;
    }

    private void note(XMLStreamReader element) {
        if (element.getLocalName().equals("c") && attribute(element, "t").equals("str")) {
            textFormulas.add(attribute(element, "r"));
        } else if (element.getLocalName().equals("mergeCell")) {
            Matcher range = RANGE.matcher(attribute(element, "ref"));
            if (range.matches()) {
                CellAddress first = new CellAddress(range.group(1));
                int bottom = new CellAddress(range.group(2)).getRow();
                if (bottom > first.getRow()) {
                    merges.add(new Merge(range.group(), first.getColumn(), first.getRow(), bottom));
                }
            }
        }
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.toString(element.getAttributeValue(null, name), "");
    }

    private static void visit(ZipFile zip, Predicate<String> entry, Consumer<XMLStreamReader> visitor)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // From Java 24 on, a sheet could otherwise hold only 100,000 escaped characters.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        for (ZipEntry found :
                zip.stream().filter(each -> entry.test(each.getName())).toList()) {
            try (InputStream stream = zip.getInputStream(found)) {
                XMLStreamReader reader = factory.createXMLStreamReader(stream);
                while (reader.hasNext()) {
                    if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                        visitor.accept(reader);
                    }
                }
            }
        }
    }
}
