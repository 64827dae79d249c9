package org.sojourn.model.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;
import org.sojourn.model.SojournPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over a model file, before EMF sees it. It refuses whatever could make EMF or the parser read anything
 * else (a DTD, a foreign namespace, a link), and gives plain messages for files that are damaged or not ours.
 */
final class XmlScreening extends DefaultHandler2 {
    private static final String NAMESPACE_STEM = "urn:sojourn:model:";
    private static final Set<String> NAMESPACES =
            Set.of(SojournPackage.eNS_URI, "http://www.omg.org/XMI", "http://www.w3.org/2001/XMLSchema-instance");
    private static final int MAX_MEGABYTES = 100;
    private static final int MAX_DEPTH = 200;

    private final Set<String> ids = new HashSet<>();
    private final List<String> declared = new ArrayList<>();
    private @Nullable Locator locator;
    private int depth;
    private boolean started;

    private XmlScreening() {}

    static void checkSize(Path file) {
        if (file.toFile().length() > MAX_MEGABYTES * 1_000_000L) {
            throw new SojournException(file + ": a model file may have at most " + MAX_MEGABYTES + " MB");
        }
    }

    /** Java 24 and later would refuse a depth of 100, or 100,000 escaped characters. This class's limits apply instead. */
    static SAXParser newParser(SAXParserFactory factory) throws ParserConfigurationException, SAXException {
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        SAXParser parser = factory.newSAXParser();
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            parser.setProperty("jdk.xml." + limit, "0");
        }
        return parser;
    }

    static void check(byte[] content, String name) {
        XmlScreening screening = new XmlScreening();
        try {
            SAXParser parser = newParser(SAXParserFactory.newDefaultNSInstance());
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", screening);

            parser.parse(new ByteArrayInputStream(content), screening);
        } catch (SojournException e) {
            throw new SojournException(name + screening.place() + ": " + e.getMessage(), e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at && at.getLineNumber() > 0
                    ? ", line " + at.getLineNumber() + ", column " + at.getColumnNumber()
                    : "";
            throw new SojournException(
                    content.length == 0
                            ? name + ": the file is empty"
                            : name
                                    + place
                                    + (screening.started
                                            ? ": the file is cut short or damaged here"
                                            : ": this is not a Sojourn model, or its start is damaged"),
                    e);
        }
    }

    @Override
    public void setDocumentLocator(@Nullable Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    @NonNullByDefault({})
    public void startDTD(String name, String publicId, String systemId) {
        throw new SojournException("a model file may not have a DOCTYPE");
    }

    @Override
    @NonNullByDefault({})
    public void startPrefixMapping(String prefix, String uri) {
        declared.add(uri);
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String qualifiedName, Attributes attributes) {
        if (!started && !(uri.equals(SojournPackage.eNS_URI) && localName.equals("Study"))) {
            throw new SojournException(
                    uri.startsWith(NAMESPACE_STEM) && !uri.equals(SojournPackage.eNS_URI)
                            ? "the file has format version " + uri.substring(NAMESPACE_STEM.length())
                                    + ", which needs a newer Sojourn"
                            : "this is not a Sojourn model: it starts with <" + qualifiedName + ">");
        }
        started = true;
        for (String namespace : declared) {
            if (!NAMESPACES.contains(namespace)) {
                throw new SojournException("the namespace '" + namespace + "' does not belong in a model");
            }
        }
        declared.clear();
        if (++depth > MAX_DEPTH) {
            throw new SojournException("elements are nested more than " + MAX_DEPTH + " deep");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getLocalName(i);
            if (name.equals("href") || name.endsWith("chemaLocation")) {
                throw new SojournException("a model may not refer to other files");
            }
            if (name.equals("nil")) {
                throw new SojournException("a value may not be nil");
            }
            if (name.equals("id") && !attributes.getValue(i).matches("[\\p{L}\\p{N}_.-]+")) {
                throw new SojournException("'" + attributes.getValue(i) + "' is not a valid id");
            }
            if (name.equals("id") && !ids.add(attributes.getValue(i))) {
                throw new SojournException("the id '" + attributes.getValue(i) + "' is used twice");
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String localName, String qualifiedName) {
        depth--;
    }

    private String place() {
        Locator at = locator;
        return at == null ? "" : ", line " + at.getLineNumber();
    }
}
