package org.sojourn.analysis.graph;

import java.util.BitSet;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.TransientMethod;
import org.sojourn.markov.Vectors;

/** A process whose rates are all constant. */
public record MarkovDynamics(StateSpace space, Chain chain, double[] jumpCost) implements Dynamics {
    @Override
    public double[] holding() {
        return Vectors.ones(chain.size());
    }

    @Override
    public Course inTime(BitSet stop, double[] start, double[] times, boolean forChart, Progress progress) {
        Chain stopped = stop.isEmpty() ? chain : chain.stoppedAt(stop);
        double[] cost = space.reward().clone();
        Vectors.addScaled(cost, 1, jumpCost);
        double[][] rewards = forChart || !stop.isEmpty()
                ? new double[0][]
                : new double[][] {space.indicator(space.working()), cost, failureRates()};
        TransientMethod method = TransientMethod.choose(stopped, times);
        return new Course(method.solve(stopped, start, times, rewards, progress), method.title());
    }
}
