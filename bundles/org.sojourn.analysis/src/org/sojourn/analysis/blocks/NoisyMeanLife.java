package org.sojourn.analysis.blocks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.MeanLife;
import org.sojourn.blocks.PartValues;
import org.sojourn.core.Progress;
import org.sojourn.core.SojournException;

/**
 * The MTTF of a structure some of whose parts' R(t) are known only to an absolute error, so that their tails cannot be
 * followed. A heavy tail may still hold much of the mean. Each part's own MTTF is exact, though, and what its curve has
 * not accounted for by then is the area of its tail. The structure's tail is the sum of those areas, each weighted by
 * something between the part's Birnbaum importance there and that at the end of time.
 */
record NoisyMeanLife(double value, double error) {
    static NoisyMeanLife of(BlockFigures figures, double noise, Progress progress) {
        double scale = figures.timeScale();
        double end = scale;
        for (; isResolved(figures, end, noise); end *= 4) {
            progress.report(0);
            if (end > MeanLife.LONGEST) {
                throw new SojournException("the reliability falls too slowly for its integral to be found");
            }
        }
        double stop = end;
        double area = MeanLife.upTo(times -> figures.curve(figures.circuit, times), scale, stop, noise, progress);
        Map<Lifespan, Double> late = importance(figures, partsAt(figures, stop));
        Map<Lifespan, Double> last = importance(figures, figures.partsOf(Lifespan::inTheEnd));
        double error = 10 * noise * area;
        for (Lifespan part : late.keySet()) {
            double middle = (late.get(part) + last.get(part)) / 2;
            double doubt = Math.abs(late.get(part) - last.get(part));
            error += part instanceof Lifespan.Process ? doubt * noise * stop : 0;
            if (Double.isFinite(part.meanLife()) && middle * part.meanLife() > noise * area / late.size()) {
                double tail = part.meanLife() - MeanLife.upTo(times -> part.at(times)[0], scale, stop, noise, progress);
                area += middle * tail;
                error += doubt / 2 * Math.abs(tail);
            }
        }
        return new NoisyMeanLife(area, error);
    }

    /** Whether R(t) still stands out from what the graphs' errors do to it, and still adds to the integral. */
    private static boolean isResolved(BlockFigures figures, double time, double noise) {
        PartValues parts = partsAt(figures, time);
        double reliability = new Evaluation(figures.circuit).update(parts).reliability();
        double blur = importance(figures, parts).entrySet().stream()
                .filter(part -> part.getKey() instanceof Lifespan.Process)
                .mapToDouble(part -> noise * part.getValue())
                .sum();
        return reliability > blur && reliability * time > 1e-3 * noise * noise * figures.timeScale();
    }

    private static PartValues partsAt(BlockFigures figures, double time) {
        return figures.partsOf(part -> Arrays.stream(part.at(new double[] {time}))
                .mapToDouble(side -> side[0])
                .toArray());
    }

    /** Summed over the parts that behave alike. */
    private static Map<Lifespan, Double> importance(BlockFigures figures, PartValues parts) {
        double[] perPart = new double[figures.behaviours.size()];
        new Evaluation(figures.circuit).update(parts).importance(perPart);
        Map<Lifespan, Double> sums = new LinkedHashMap<>();
        IntStream.range(0, perPart.length)
                .forEach(part -> sums.merge(figures.behaviours.get(part), perPart[part], Double::sum));
        return sums;
    }
}
