package org.sojourn.analysis;

import java.util.List;
import org.sojourn.analysis.result.Outcome;
import org.sojourn.core.Progress;
import org.sojourn.equations.Derivation;

/** A diagram, parsed into plain values. It holds no model object, so it is unaffected by later edits. */
public interface Subject extends Model {
    /** Everything that is wrong with the diagram and the parameters. */
    List<Problem> check();

    /** The number of states or parts, by which a front decides whether to solve without being asked. */
    int size();

    /** What the figures take for granted, in a few sentences for a report. */
    String assumptions();

    /** @throws SojournException if the diagram has an error or cannot be solved */
    Outcome solve(Request request, Progress progress);

    /**
     * @param complete whether to go beyond the equations that are read straight off the drawing
     * @param state the state whose single higher-order equation is wanted; empty for the first
     */
    Derivation derive(boolean complete, String state, Progress progress);
}
