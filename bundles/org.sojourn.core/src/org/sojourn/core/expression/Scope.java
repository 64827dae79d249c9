package org.sojourn.core.expression;

/** Gives the names in an expression their values. */
@FunctionalInterface
public interface Scope {
    /** For expressions that must be plain numbers. */
    Scope EMPTY = name -> {
        throw name.unknown();
    };

    double valueOf(Expression.Name name);

    /** The mean time in one state, given that the next is the other. */
    default double meanTime(Expression.MeanTime call) {
        throw new ExpressionException("meanTime can only be used in a transition's law, cost or reward", call.column());
    }
}
