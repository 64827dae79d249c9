package org.sojourn.model.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a feature of the metamodel is for. The metamodel says so with an annotation such as {@code urn:sojourn:role:result}. */
public enum Role {
    /** Holds expressions over the parameters. */
    EXPRESSION,
    /** Holds a measure's key, or an expression of measures and parameters. */
    MEASURE,
    /** Names a file, whose content is an input too. */
    FILE,
    /** Any other text that figures depend on. */
    TEXT,
    /** Any other input. It needs no annotation. */
    VALUE,
    /** Written by a solve, and cleared by the next. */
    RESULT,
    /** Changes only how the diagram looks. */
    LAYOUT,
    /** Only there to be read. */
    REMARK,
    /** A question about the diagram, which changes none of its own figures. */
    STUDY;

    private static final String PREFIX = "urn:sojourn:role:";
    private static final Map<EStructuralFeature, Role> KNOWN = new ConcurrentHashMap<>();

    public static Role of(EStructuralFeature feature) {
        return KNOWN.computeIfAbsent(feature, unused -> Arrays.stream(values())
                .filter(role -> feature.getEAnnotation(PREFIX + role.name().toLowerCase(Locale.ROOT)) != null)
                .findFirst()
                .orElse(VALUE));
    }

    /** Whether a diagram's figures depend on it. */
    public boolean isInput() {
        return switch (this) {
            case EXPRESSION, MEASURE, FILE, TEXT, VALUE -> true;
            case RESULT, LAYOUT, REMARK, STUDY -> false;
        };
    }

    /** An object's attributes that have this role. */
    public List<EAttribute> attributesOf(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .filter(attribute -> of(attribute) == this)
                .toList();
    }
}
