package org.sojourn.model.support;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.ChainPaths;
import org.sojourn.model.BlockStructure;
import org.sojourn.model.Diagram;
import org.sojourn.model.Element;
import org.sojourn.model.Study;

/** A digest of everything that a diagram's figures depend on. Moving, describing or solving it changes nothing. */
public final class Fingerprint {

    private Fingerprint() {}

    public static String of(Diagram diagram) {
        Study study = Ids.studyOf(diagram);
        StringBuilder inputs = new StringBuilder(study.getTimeUnit());
        study.getParameters().forEach(parameter -> describe(parameter, inputs));
        describe(diagram, inputs);
        Role.FILE.attributesOf(diagram).forEach(file -> inputs.append(stamp((String) diagram.eGet(file))));
        return digest(inputs);
    }

    /** A digest of one element's own settings. */
    public static String ofPart(Element element) {
        StringBuilder inputs = new StringBuilder();
        describe(element, inputs);
        return digest(inputs);
    }

    private static String stamp(String chainFile) {
        try {
            return ChainPaths.stamp(Path.of(chainFile));
        } catch (InvalidPathException e) {
            // Such as a path from another system; solving will say so.
            return "";
        }
    }

    private static String digest(StringBuilder inputs) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256")
                                    .digest(inputs.toString().getBytes(StandardCharsets.UTF_8)),
                            0,
                            12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Whether the diagram carries figures, and they belong to the model as it is now. */
    public static boolean isCurrent(Diagram diagram) {
        return diagram.getResults() != null
                && diagram.getResults().getFingerprint().equals(of(diagram));
    }

    private static void describe(EObject object, StringBuilder inputs) {
        inputs.append('\0').append(object.eClass().getName());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            // Features left at their default are skipped, so that a new one does not make saved figures stale.
            if (!Role.of(feature).isInput() || !object.eIsSet(feature)) {
                continue;
            }
            inputs.append('\1').append(feature.getName());
            for (Object value : feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature))) {
                if (value instanceof BlockStructure drawing) {
                    // A phase takes only its arrangement, and following its phases too could go round in a circle.
                    describe(drawing.getRoot(), inputs);
                } else if (value instanceof EObject part
                        && (((EReference) feature).isContainment() || part instanceof Diagram)) {
                    describe(part, inputs);
                } else {
                    inputs.append('\2').append(value instanceof Element element ? element.getId() : value);
                }
            }
        }
        inputs.append('\3');
    }
}
