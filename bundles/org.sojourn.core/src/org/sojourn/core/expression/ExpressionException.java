package org.sojourn.core.expression;

import org.sojourn.core.SojournException;

/** A fault at a known place in an expression. */
public class ExpressionException extends SojournException {
    /** @param column counted from 1 */
    public ExpressionException(String fault, int column) {
        super(fault + " at column " + column);
    }
}
