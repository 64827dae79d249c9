package org.sojourn.analysis.parts;

import java.util.Arrays;
import org.sojourn.analysis.graph.Course;
import org.sojourn.analysis.input.Domain;
import org.sojourn.analysis.input.Field;
import org.sojourn.analysis.input.Parameters;
import org.sojourn.analysis.problems.Problems;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Progress;
import org.sojourn.core.expression.Scope;

/** A probability that is written as a formula of the time. That does not say how often the event occurs. */
public record ChanceInTime(Field chance, Parameters values) implements Lifespan {
    @Override
    public double[][] at(double[] times) {
        Problems problems = new Problems();
        double[] down = Arrays.stream(times)
                .map(time -> chance.value(Scope.at(time, values), 0, Domain.PROBABILITY, problems))
                .toArray();
        problems.requireNoErrors();
        return new double[][] {Arrays.stream(down).map(failed -> 1 - failed).toArray(), down};
    }

    @Override
    public double[] inTheEnd() {
        throw new BeyondReach("a probability that is a formula of the time has no long run");
    }

    @Override
    public double meanLife() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Course course(double[] times, Progress progress) {
        return Course.exact(at(times));
    }
}
