package org.sojourn.model.support;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.core.SojournException;
import org.sojourn.core.Texts;
import org.sojourn.model.SojournPackage;
import org.xml.sax.Attributes;

/**
 * An element of a model file that is being screened. EMF would let the last of two values stand, and pass over stray
 * text, so both are refused here. What the metamodel does not know is left for EMF to name.
 */
final class OpenElement {
    private final String name;
    private final @Nullable EClassifier type;
    private final Set<String> given = new HashSet<>();

    /** @param type null if it is unknown */
    private OpenElement(String name, @Nullable EClassifier type) {
        this.name = name;
        this.type = type;
    }

    static OpenElement root(Attributes attributes) {
        return new OpenElement("Study", SojournPackage.Literals.STUDY).with(attributes);
    }

    OpenElement child(String namespace, String child, Attributes attributes) {
        if (type instanceof EDataType || namespace.equals(XmlScreening.XMI)) {
            throw new SojournException("<" + child + "> does not belong in <" + name + ">");
        }
        EStructuralFeature feature = claim(child);
        if (feature instanceof EReference reference && !reference.isContainment()) {
            throw new SojournException(
                    "'" + child + "' refers to something that is not beside it; it takes an id, and holds no element");
        }
        if (feature instanceof EAttribute && attributes.getLength() > 0) {
            throw new SojournException("<" + child + "> holds a text, and has no '" + attributes.getQName(0) + "'");
        }
        EClassifier own = feature == null ? null : feature.getEType();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getLocalName(i).equals("type")) {
                own = SojournPackage.eINSTANCE.getEClassifier(
                        attributes.getValue(i).replaceFirst(".*:", ""));
            }
        }
        return new OpenElement(child, own).with(attributes);
    }

    void text(String text) {
        if (type instanceof EClass && !text.isBlank()) {
            throw new SojournException("the text '" + Texts.shortened(Texts.oneLine(text.strip()), 40)
                    + "' does not belong in <" + name + ">");
        }
    }

    private OpenElement with(Attributes attributes) {
        for (int i = 0; i < attributes.getLength(); i++) {
            String key = attributes.getLocalName(i);
            if (key.equals("type") && !given.add(key)) {
                throw twice(key);
            }
            if (claim(key) instanceof EReference reference) {
                if (reference.isContainment()) {
                    throw new SojournException("'" + key + "' must be an element inside <" + name + ">");
                }
                if (!reference.isMany() && attributes.getValue(i).strip().split("\\s+").length > 1) {
                    throw twice(key);
                }
            }
        }
        return this;
    }

    private @Nullable EStructuralFeature claim(String key) {
        EStructuralFeature feature = type instanceof EClass owner ? owner.getEStructuralFeature(key) : null;
        if (feature != null && !feature.isMany() && !given.add(key)) {
            throw twice(key);
        }
        return feature;
    }

    private SojournException twice(String key) {
        return new SojournException("<" + name + "> has more than one '" + key + "', and may have only one");
    }
}
