package org.sojourn.equations;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.sojourn.equations.derive.SymbolicChain;

/**
 * What exported code computes.
 *
 * @param parameters each one's default, after those that it uses
 * @param process null for a model that is not a state graph
 * @param closedForm assignments in an order that can be run; empty if there is none
 * @param results those of their left sides that the code returns
 * @param needsTime whether the closed form is a function of t
 */
public record Program(
        Map<String, Formula> parameters,
        @Nullable Process process,
        List<Equation> closedForm,
        List<Formula> results,
        boolean needsTime) {
    /**
     * A state process.
     *
     * @param steps assignments that the chain's rates and the holding times use, in an order that can be run
     * @param chain the rates of a Markov process, or the jump probabilities of a semi-Markov one
     * @param holding the mean sojourn times; empty for a Markov process
     */
    public record Process(List<Equation> steps, SymbolicChain chain, List<Formula> holding) {}
}
