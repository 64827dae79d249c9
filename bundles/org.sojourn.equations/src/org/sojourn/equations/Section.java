package org.sojourn.equations;

import java.util.List;

/**
 * A step of a derivation.
 *
 * @param remark plain text that introduces the equations; may be empty
 */
public record Section(String title, String remark, List<Equation> equations) {}
