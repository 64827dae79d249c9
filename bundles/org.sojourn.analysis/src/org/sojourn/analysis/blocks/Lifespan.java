package org.sojourn.analysis.blocks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.sojourn.analysis.graph.GraphFigures;
import org.sojourn.analysis.graph.PeriodicAvailability;
import org.sojourn.analysis.measures.Target;
import org.sojourn.core.law.TimeLaw;
import org.sojourn.model.support.Measure;

/** How one part's own reliability runs in time. */
sealed interface Lifespan {
    /** For ascending times: the reliabilities, then the unreliabilities. */
    double[][] at(double[] times);

    /** The reliability at a time that the user asked about, and its complement. */
    default double[] at(double time) {
        double[][] values = at(new double[] {time});
        return new double[] {values[0][0], values[1][0]};
    }

    /** The reliability after an endless time, and its complement. */
    double[] inTheEnd();

    /** The long-run availability, and its complement. */
    double[] availability();

    /** The mean life; infinite if it has none. */
    double meanLife();

    /** Empty if its availability settles to a constant. */
    default Optional<PeriodicAvailability> periodic() {
        return Optional.empty();
    }

    /** Whether it comes back after a failure. */
    default boolean isRepaired() {
        return false;
    }

    /** A reliability for the task, whatever its length. */
    record Constant(double works, double fails) implements Lifespan {
        /** Takes the complement of the number as typed: that of 0.9999999999 is 1e-10 to every digit. */
        Constant(double works) {
            this(works, BigDecimal.ONE.subtract(BigDecimal.valueOf(works)).doubleValue());
        }

        @Override
        public double[][] at(double[] times) {
            return new double[][] {
                Arrays.stream(times).map(t -> works).toArray(),
                Arrays.stream(times).map(t -> fails).toArray()
            };
        }

        @Override
        public double[] inTheEnd() {
            return new double[] {works, fails};
        }

        @Override
        public double[] availability() {
            return inTheEnd();
        }

        @Override
        public double meanLife() {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** A life law, and perhaps a repair law. */
    record Lifetime(TimeLaw life, Optional<TimeLaw> repair) implements Lifespan {
        @Override
        public double[][] at(double[] times) {
            return new double[][] {
                Arrays.stream(times).map(life::survival).toArray(),
                Arrays.stream(times).map(life::cdf).toArray()
            };
        }

        @Override
        public double[] inTheEnd() {
            return Double.isInfinite(life.mean()) ? new double[] {1, 0} : new double[] {0, 1};
        }

        @Override
        public double[] availability() {
            double outage = repair.map(TimeLaw::mean).orElse(Double.POSITIVE_INFINITY);
            return Double.isInfinite(life.mean() + outage) || life.mean() == 0
                    ? inTheEnd()
                    : new double[] {life.mean() / (life.mean() + outage), outage / (life.mean() + outage)};
        }

        @Override
        public double meanLife() {
            return life.mean();
        }

        @Override
        public boolean isRepaired() {
            return repair.isPresent();
        }
    }

    /** A state graph of the same study. */
    record Process(GraphFigures figures) implements Lifespan {
        @Override
        public double[][] at(double[] times) {
            return figures.survival(times);
        }

        @Override
        public double[] at(double time) {
            return new double[] {
                figures.value(Target.at(Measure.RELIABILITY, time)),
                figures.value(Target.at(Measure.UNRELIABILITY, time))
            };
        }

        @Override
        public double[] inTheEnd() {
            return figures.survivalInTheEnd();
        }

        @Override
        public double[] availability() {
            return new double[] {
                figures.value(Target.of(Measure.AVAILABILITY)), figures.value(Target.of(Measure.UNAVAILABILITY))
            };
        }

        @Override
        public double meanLife() {
            return figures.value(Target.of(Measure.MTTF));
        }

        @Override
        public boolean isRepaired() {
            return figures.recovers();
        }

        @Override
        public Optional<PeriodicAvailability> periodic() {
            return figures.periodic();
        }
    }
}
