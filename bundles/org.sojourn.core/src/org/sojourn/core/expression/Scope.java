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

    default double time(Expression.Time call) {
        throw new ExpressionException(
                "time() can only be used in the rate of a transition, or in the probability of an event",
                call.column());
    }

    /** The same scope, in which {@code time()} has a value. */
    static Scope at(double time, Scope scope) {
        return new Scope() {
            @Override
            public double valueOf(Expression.Name name) {
                return scope.valueOf(name);
            }

            @Override
            public double meanTime(Expression.MeanTime call) {
                return scope.meanTime(call);
            }

            @Override
            public double time(Expression.Time call) {
                return time;
            }
        };
    }
}
