package org.sojourn.model.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.Instances;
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

    static final String XMI = "http://www.omg.org/XMI";

    private static final String INSTANCE = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final Set<String> NAMESPACES = Set.of(XMI, INSTANCE);
    private static final int MAX_MEGABYTES = 100;
    private static final int MAX_DEPTH = 200;

    private final Set<String> ids = new HashSet<>();
    private final List<String> declared = new ArrayList<>();
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    private int version;

    private XmlScreening() {}

    static void checkSize(long bytes, String name) {
        if (bytes > MAX_MEGABYTES * 1_000_000L) {
            throw new SojournException(name + ": a model file may have at most " + MAX_MEGABYTES + " MB");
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

    /** Returns the file's format version. */
    static int check(byte[] content, String name) {
        XmlScreening screening = new XmlScreening();
        try {
            SAXParser parser = newParser(SAXParserFactory.newDefaultNSInstance());
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", screening);

            parser.parse(new ByteArrayInputStream(content), screening);
            return screening.version;
        } catch (SojournException e) {
            throw new SojournException(name + screening.place() + ": " + e.getMessage(), e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at && at.getLineNumber() > 0
                    ? ", line " + at.getLineNumber() + ", column " + at.getColumnNumber()
                    : "";
            String fault = screening.version > 0
                    ? ": the file is cut short or damaged here"
                    : ": this is not a Sojourn model, or its start is damaged";
            throw new SojournException(content.length == 0 ? name + ": the file is empty" : name + place + (fault), e);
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
        if (version == 0) {
            version = Formats.versionOf(uri).orElse(0);
            if (version == 0 || !localName.equals("Study")) {
                throw new SojournException("this is not a Sojourn model: it starts with <" + qualifiedName + ">");
            }
        }
        for (String namespace : declared) {
            if (!NAMESPACES.contains(namespace) && !namespace.equals(Formats.namespace(version))) {
                throw new SojournException("the namespace '" + namespace + "' does not belong in a model");
            }
        }
        declared.clear();
        if (open.size() >= MAX_DEPTH) {
            throw new SojournException("elements are nested more than " + MAX_DEPTH + " deep");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getLocalName(i);
            if (name.equals("href") || name.endsWith("chemaLocation") || isLink(localName, name, attributes, i)) {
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
        open.push(open.isEmpty() ? OpenElement.root(attributes) : open.element().child(uri, localName, attributes));
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
        open.element().text(new String(characters, start, length));
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String localName, String qualifiedName) {
        open.pop();
    }

    /** EMF takes "file#id" in a reference for an element of another file. */
    private static boolean isLink(String element, String name, Attributes attributes, int index) {
        if (!attributes.getValue(index).matches("(?s).*\\S#.*")) {
            return false;
        }
        String type =
                Objects.toString(attributes.getValue(INSTANCE, "type"), "").replaceFirst(".*:", "");
        return Instances.of(EClass.class, SojournPackage.eINSTANCE.getEClassifiers()).stream()
                .flatMap(owner -> type.isEmpty()
                        ? owner.getEAllContainments().stream()
                                .filter(slot -> slot.getName().equals(element))
                                .map(EReference::getEReferenceType)
                        : Stream.of(owner).filter(named -> named.getName().equals(type)))
                .anyMatch(kind -> kind.getEStructuralFeature(name) instanceof EReference);
    }

    private String place() {
        Locator at = locator;
        return at == null ? "" : ", line " + at.getLineNumber();
    }
}
