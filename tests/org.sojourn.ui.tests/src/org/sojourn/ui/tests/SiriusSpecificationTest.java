package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Instances;
import org.sojourn.diagram.Ink;
import org.sojourn.model.GroupKind;
import org.sojourn.model.SojournPackage;
import org.sojourn.model.StateKind;
import org.sojourn.sirius.Registration;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Whatever the viewpoint's specification names exists. This needs no Sirius. */
class SiriusSpecificationTest {
    /** What AQL and Sirius's own models provide. */
    private static final Set<String> OPERATIONS = Set.of(
            "eAllContents",
            "eContainer",
            "eContainerOrSelf",
            "eContents",
            "eGet",
            "oclAsType",
            "oclIsKindOf",
            "toString",
            "trim");

    private static final Set<String> FEATURES = Set.of("activatedLayers");

    private final Element root = assertDoesNotThrow(() -> {
        try (InputStream in = entry(Registration.SPECIFICATION).openStream()) {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
    });

    private static URL entry(String path) {
        return FileLocator.find(assertDoesNotThrow(() -> new URL("platform:/plugin/" + path.replaceFirst("^/", ""))));
    }

    private static Stream<Element> elements(NodeList nodes) {
        return Instances.of(
                Element.class,
                IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList())
                .stream();
    }

    private Stream<Attr> attributes() {
        return elements(root.getElementsByTagName("*"))
                .map(Element::getAttributes)
                .flatMap(all -> IntStream.range(0, all.getLength()).mapToObj(i -> (Attr) all.item(i)));
    }

    private List<String> values(String attribute) {
        return attributes()
                .filter(each -> each.getName().matches(attribute))
                .map(Attr::getValue)
                .toList();
    }

    /** The first group of each match, in the values that start so. */
    private Set<String> found(String start, String pattern) {
        Set<String> found = values(".*").stream()
                .filter(value -> value.startsWith(start))
                .flatMap(value -> Pattern.compile(pattern).matcher(value).results())
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertFalse(found.isEmpty(), pattern);
        return found;
    }

    private static EClass domainOf(Element element) {
        return element.hasAttribute("domainClass")
                ? (EClass) SojournPackage.eINSTANCE.getEClassifier(
                        element.getAttribute("domainClass").replace("model::", ""))
                : domainOf((Element) element.getParentNode());
    }

    @Test
    void theServicesAreThoseThatAreCalled() throws ClassNotFoundException {
        Set<String> offered = new TreeSet<>();
        for (String name : values("qualifiedClassName")) {
            Arrays.stream(Class.forName(name).getMethods())
                    .filter(method -> method.getDeclaringClass() != Object.class)
                    .map(Method::getName)
                    .forEach(offered::add);
        }
        Set<String> called = found("aql:", "\\.(\\w+)\\(");
        called.removeAll(OPERATIONS);
        assertEquals(offered, called);
    }

    @Test
    void theClassesAndLiteralsExist() {
        assertEquals(Set.of(SojournPackage.eNS_URI + "#/"), Set.copyOf(values("href")));
        found("", "model::(\\w+)").forEach(name -> assertNotNull(SojournPackage.eINSTANCE.getEClassifier(name), name));
        found("", "model::(\\w+::\\w+)").stream()
                .map(name -> name.split("::"))
                .forEach(name -> assertNotNull(
                        ((EEnum) SojournPackage.eINSTANCE.getEClassifier(name[0])).getEEnumLiteral(name[1]), name[1]));
        found("aql:", "(?:addState\\(|toString\\(\\) = )'(.*?)'")
                .forEach(kind -> assertNotNull(StateKind.get(kind), kind));
        found("aql:", "(?:addPart|setGroupKind)\\('(.*?)'").forEach(kind -> assertNotNull(GroupKind.get(kind), kind));
    }

    @Test
    void theFeaturesExist() {
        attributes().filter(each -> each.getValue().startsWith("feature:")).forEach(each -> {
            // A mapping's candidates are found from the element around it.
            Element context = (Element)
                    (each.getName().startsWith("semanticCandidates")
                            ? each.getOwnerElement().getParentNode()
                            : each.getOwnerElement());
            assertNotNull(
                    domainOf(context).getEStructuralFeature(each.getValue().substring("feature:".length())),
                    each.getValue());
        });
        Set<String> named = found("aql:", "\\.([a-zA-Z]++)(?!\\()");
        named.addAll(values("featureName"));
        named.removeAll(FEATURES);
        Instances.of(EClass.class, SojournPackage.eINSTANCE.getEClassifiers())
                .forEach(type -> type.getEStructuralFeatures().forEach(feature -> named.remove(feature.getName())));
        assertEquals(Set.of(), named);
    }

    @Test
    void theReferencesAndIconsExist() {
        for (String reference : found("//@", "/(/\\S+)")) {
            Element at = root;
            for (String step : reference.substring(2).split("/@")) {
                String[] parts = step.split("\\[name='|']|\\.(?=\\d$)");
                at = elements(at.getChildNodes())
                        .filter(child -> child.getTagName().equals(parts[0]))
                        .filter(child -> !step.contains("[")
                                || child.getAttribute("name").equals(parts[1]))
                        .skip(step.matches(".*\\d") ? Integer.parseInt(parts[1]) : 0)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(reference));
            }
        }
        values("icon|iconPath").forEach(icon -> assertNotNull(entry(icon), icon));
    }

    @Test
    void theColoursAreThoseOfOurCanvas() {
        Map<String, Integer> expected = new HashMap<>(Map.of(
                "paper",
                Ink.PAPER,
                "text",
                Ink.TEXT,
                "quiet",
                Ink.QUIET,
                "stale",
                Ink.STALE,
                "line",
                Ink.LINE,
                "rule",
                Ink.RULE,
                "card.fill",
                Ink.CARD,
                "block",
                Ink.critical(0)));
        StateKind.VALUES.forEach(kind -> expected.putAll(
                Map.of(kind.getLiteral(), Ink.fill(kind), kind.getLiteral() + ".rim", Ink.outline(kind))));
        assertEquals(
                expected,
                elements(root.getElementsByTagName("entries"))
                        .collect(Collectors.toMap(
                                colour -> colour.getAttribute("name"), colour -> Stream.of("red", "green", "blue")
                                        .mapToInt(part -> Integer.parseInt(colour.getAttribute(part)))
                                        .reduce(0, (sum, part) -> 256 * sum + part))));
    }
}
