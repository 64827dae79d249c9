package org.sojourn.fielddata;

/**
 * The likelihood of n exponential times whose first k have the rate λ and the rest the rate αλ.
 *
 * @param rate λ, or NaN if it is to be estimated
 * @param factor α, or NaN if it is to be estimated
 */
public record RateModel(int count, double rate, double factor) {
    /** The likeliest α, given the total times before and after. */
    double factor(int k, double before, double after) {
        if (!Double.isNaN(factor)) {
            return factor;
        }
        return (count - k) / after / (Double.isNaN(rate) ? k / before : rate);
    }

    /** The likeliest λ for a given α. */
    double rate(double alpha, double before, double after) {
        return Double.isNaN(rate) ? count / (before + alpha * after) : rate;
    }

    double logLikelihood(int k, double alpha, double before, double after) {
        double lambda = rate(alpha, before, after);
        return count * Math.log(lambda) + (count - k) * Math.log(alpha) - lambda * (before + alpha * after);
    }

    /** The greatest log-likelihood with the change after k; −∞ if a segment whose rate is estimated has no time. */
    double best(int k, double before, double after) {
        return after > 0 && before > 0
                ? logLikelihood(k, factor(k, before, after), before, after)
                : Double.NEGATIVE_INFINITY;
    }

    double unchanged(double total) {
        return logLikelihood(count, 1, total, 0);
    }
}
