package org.sojourn.blocks;

import java.util.List;

/** A step of a {@link Circuit}. Its inputs are earlier gates, and are independent of each other. */
public sealed interface Gate {
    /** The node that it stands for, or is a step towards. */
    Node node();

    /** A part's own reliability. */
    record Leaf(Node node) implements Gate {}

    /** The chance that a task does not need the node. */
    record Idle(Node node) implements Gate {}

    /** The node's use and gain. */
    record Use(Node node, int input) implements Gate {}

    /** The node's copies in parallel. */
    record Copies(Node node, int input) implements Gate {}

    /** At least so many inputs work: a series, a parallel or a k-of-n group. */
    record Vote(Node node, int need, int[] inputs) implements Gate {}

    /**
     * Any other function.
     *
     * @param inputs per variable; instances of one block have the same input
     * @param instances per variable, which copy of its groups it is in
     */
    record Decision(Node node, List<DecisionDiagram.Branch> branches, int[] inputs, List<String> instances)
            implements Gate {}
}
