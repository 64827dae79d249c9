package org.sojourn.equations;

import java.util.List;

/**
 * A step of a derivation.
 *
 * @param remark plain text that introduces the equations; may be empty
 * @param singlesOut whether it is about one state, for which another could be chosen
 */
public record Section(String title, String remark, List<Equation> equations, boolean singlesOut) {
    public Section(String title, String remark, List<Equation> equations) {
        this(title, remark, equations, false);
    }
}
