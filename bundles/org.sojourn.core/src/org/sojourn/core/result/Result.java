package org.sojourn.core.result;

import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A figure, with all that is needed to judge it. Arithmetic on results carries their accuracy, their methods and their
 * diagnostics along.
 *
 * @param value undefined (NaN) if there is none. What a simulation never saw is undefined too, but has an upper limit.
 */
public record Result(double value, Accuracy accuracy, MethodUsed method, List<Diagnostic> diagnostics) {
    public static final Result UNDEFINED = exact(Double.NaN);

    private Result(double value, Accuracy accuracy) {
        this(value, accuracy, MethodUsed.NONE, List.of());
    }

    public static Result exact(double value) {
        return new Result(value, Accuracy.EXACT);
    }

    /** @param error absolute; 0 if it is only rounding */
    public static Result estimated(double value, double error) {
        return error == 0 || !Double.isFinite(value)
                ? exact(value)
                : new Result(value, new Accuracy.ErrorEstimate(Math.abs(error)));
    }

    /** The middle of two proved bounds. */
    public static Result bounded(double low, double high) {
        return new Result((low + high) / 2, new Accuracy.Bounds(low, high));
    }

    /** With 95% confidence limits. */
    public static Result withLimits(double value, double low, double high) {
        return new Result(value, new ConfidenceInterval(low, high));
    }

    /** With 95% confidence limits so far to each side; for an undefined value, that is its upper limit. */
    public static Result withMargin(double value, double margin) {
        return Double.isNaN(value)
                ? withLimits(value, Math.min(0, margin), margin)
                : withLimits(value, value - margin, value + margin);
    }

    public boolean isDefined() {
        return !Double.isNaN(value);
    }

    /** Whether it has proved bounds or confidence limits, which are always shown with it. */
    public boolean hasLimits() {
        return (accuracy instanceof Accuracy.Bounds || accuracy instanceof ConfidenceInterval) && !Double.isNaN(low());
    }

    /** The least that the true value may be, by any kind of accuracy. */
    public double low() {
        if (accuracy instanceof Accuracy.Bounds bounds) {
            return bounds.low();
        }
        return accuracy instanceof ConfidenceInterval limits ? limits.low() : value - margin();
    }

    public double high() {
        if (accuracy instanceof Accuracy.Bounds bounds) {
            return bounds.high();
        }
        return accuracy instanceof ConfidenceInterval limits ? limits.high() : value + margin();
    }

    /** The estimated error, or the distance to the farther limit; for an undefined value, its upper limit. */
    public double margin() {
        if (accuracy instanceof Accuracy.Exact) {
            return 0;
        }
        if (accuracy instanceof Accuracy.ErrorEstimate estimate) {
            return estimate.error();
        }
        return isDefined() && !Double.isInfinite(high()) ? Math.max(high() - value, value - low()) : high();
    }

    public boolean covers(double other) {
        return low() <= other && other <= high();
    }

    /** Half the distance between its limits, as a share of its value. */
    public double relativeHalfWidth() {
        return high() == low() ? 0 : (high() - low()) / 2 / Math.abs(value);
    }

    public Result scaled(double factor) {
        return mapped(x -> x * factor, margin() * factor);
    }

    public Result over(double divisor) {
        return mapped(x -> x / divisor, margin() / divisor);
    }

    /** One minus a probability. */
    public Result complement() {
        return mapped(x -> 1 - x, margin());
    }

    /** With its limits held inside the range that the figure can take. */
    public Result within(double least, double most) {
        return hasLimits() ? between(value, Math.max(least, low()), Math.min(most, high())) : this;
    }

    /** With a multiple of another added. */
    public Result plus(double factor, Result other) {
        return factor == 0 ? this : joined(other, value + factor * other.value, 1, Math.abs(factor));
    }

    /** Of two that are not negative. The errors are taken at their worst. */
    public Result times(Result factor) {
        Result product = joined(factor, value * factor.value, Math.abs(factor.value), Math.abs(value));
        return product.hasLimits()
                ? product.between(product.value, low() * factor.low(), high() * factor.high())
                : product;
    }

    /** The errors are taken at their worst, since the two are not independent. */
    public Result over(Result divisor) {
        double quotient = value / divisor.value;
        if (isProvedWith(divisor) && low() >= 0 && divisor.low() > 0) {
            return joined(divisor, quotient, 0, 0).between(quotient, low() / divisor.high(), high() / divisor.low());
        }
        return joined(divisor, quotient, 1 / Math.abs(divisor.value), Math.abs(quotient / divisor.value));
    }

    /** Records the method. If the result already names one, that was its last step. */
    public Result by(MethodUsed used) {
        return new Result(value, accuracy, used.finishedBy(method), diagnostics);
    }

    public Result by(String name) {
        return by(MethodUsed.of(name));
    }

    public Result noting(Collection<Diagnostic> more) {
        return more.isEmpty()
                ? this
                : new Result(
                        value,
                        accuracy,
                        method,
                        Stream.concat(diagnostics.stream(), more.stream())
                                .distinct()
                                .toList());
    }

    /** Under a monotone function, which makes an estimated error so large. */
    private Result mapped(DoubleUnaryOperator function, double error) {
        double image = function.applyAsDouble(value);
        if (accuracy instanceof Accuracy.Exact || accuracy instanceof Accuracy.ErrorEstimate) {
            Accuracy own = accuracy instanceof Accuracy.Exact ? accuracy : estimated(image, error).accuracy;
            return new Result(image, own, method, diagnostics);
        }
        double one = function.applyAsDouble(low());
        double other = function.applyAsDouble(high());
        return one > other ? between(image, other, one) : between(image, one, other);
    }

    private Result between(double centre, double low, double high) {
        return new Result(
                centre,
                accuracy instanceof Accuracy.Bounds
                        ? new Accuracy.Bounds(low, high)
                        : new ConfidenceInterval(low, high),
                method,
                diagnostics);
    }

    /** A function of two results, with its derivative by each. It has limits if either has. */
    private Result joined(Result other, double image, double slope, double otherSlope) {
        double margin = DoubleStream.of(weighted(slope), other.weighted(otherSlope))
                .filter(share -> !Double.isNaN(share))
                .reduce(Double::sum)
                .orElse(Double.NaN);
        Result result = hasLimits() || other.hasLimits()
                ? withMargin(image, margin)
                : estimated(image, Double.isNaN(margin) ? 0 : margin);
        result = isProvedWith(other) ? bounded(result.low(), result.high()) : result;
        return new Result(image, result.accuracy, method.and(other.method), diagnostics).noting(other.diagnostics);
    }

    /** Whether one of the two has bounds, and the other has too or is exact. */
    private boolean isProvedWith(Result other) {
        return (hasLimits() || other.hasLimits())
                && Stream.of(accuracy, other.accuracy)
                        .allMatch(kind -> kind instanceof Accuracy.Bounds || kind instanceof Accuracy.Exact);
    }

    private double weighted(double slope) {
        return accuracy instanceof Accuracy.Exact ? Double.NaN : slope * margin();
    }
}
