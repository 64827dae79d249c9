package org.sojourn.blocks.allocation;

/** What a part costs, as a function of its unreliability q. */
public sealed interface CostCurve {
    double cost(double q);

    /** The logarithm of −d cost/dq. */
    double logSlope(double q);

    /** The unreliability at which the cost becomes infinite. */
    double pole();

    /** The least distance from the pole at which the cost can still be computed. */
    double nearest();

    /** The unreliability that costs nothing. */
    double free();

    /** Raising a reliability p by d costs A·d/(1 − p − d). */
    record Upgrade(double price, double free) implements CostCurve {
        @Override
        public double cost(double q) {
            return q >= free ? 0 : price * (free - q) / q;
        }

        @Override
        public double logSlope(double q) {
            return Math.log(price * free) - 2 * Math.log(q);
        }

        @Override
        public double pole() {
            return 0;
        }

        @Override
        public double nearest() {
            return 1e-100 * free;
        }
    }

    /** A reliability x costs A·x·exp(B/(1 − x − ε)). */
    record Design(double price, double difficulty, double pole) implements CostCurve {
        @Override
        public double cost(double q) {
            return price * (1 - q) * Math.exp(difficulty / (q - pole));
        }

        @Override
        public double logSlope(double q) {
            return Math.log(price) + difficulty / (q - pole) + Math.log1p((1 - q) * difficulty / Math.pow(q - pole, 2));
        }

        @Override
        public double nearest() {
            return Math.max(difficulty / 600, 1e-14 * pole);
        }

        @Override
        public double free() {
            return 1;
        }
    }
}
