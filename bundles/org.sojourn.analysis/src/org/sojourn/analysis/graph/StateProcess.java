package org.sojourn.analysis.graph;

import org.sojourn.analysis.input.Parameters;

/** A diagram that stands for a process of states, drawn or not. */
public interface StateProcess {
    /** The process for these values of the parameters. */
    Dynamics dynamics(Parameters values);
}
