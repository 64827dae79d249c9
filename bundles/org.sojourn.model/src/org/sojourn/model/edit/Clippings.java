package org.sojourn.model.edit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.SojournException;
import org.sojourn.model.Diagram;
import org.sojourn.model.Parameter;
import org.sojourn.model.Placed;
import org.sojourn.model.Study;
import org.sojourn.model.support.Ids;
import org.sojourn.model.support.StudyFiles;

/** Copy and paste. A clipping is a small model file, so that it can travel as text between windows and machines. */
public final class Clippings {

    private Clippings() {}

    /** The diagram of a clipping, if the text is one. */
    public static Optional<Diagram> parse(String text) {
        try {
            return StudyFiles.load(text.getBytes(StandardCharsets.UTF_8), "clipboard").getDiagrams().stream()
                    .findFirst();
        } catch (SojournException e) {
            return Optional.empty();
        }
    }

    public static void move(Placed placed, int dx, int dy) {
        placed.setX(placed.getX() + dx);
        placed.setY(placed.getY() + dy);
    }

    /** Adds the parameters that the clipped elements use, directly or not, and that the study lacks. */
    public static void bringParameters(Diagram clipping, Study study, Ids ids) {
        Map<String, Parameter> offered = new HashMap<>();
        Ids.studyOf(clipping).getParameters().forEach(parameter -> offered.put(parameter.getName(), parameter));
        study.getParameters().forEach(parameter -> offered.remove(parameter.getName()));
        for (Deque<String> needed = new ArrayDeque<>(ParameterUses.in(clipping)); !needed.isEmpty(); ) {
            Parameter parameter = offered.remove(needed.remove());
            if (parameter != null) {
                needed.addAll(ParameterUses.in(parameter));
                study.getParameters().add(ids.assign(parameter));
            }
        }
    }
}
