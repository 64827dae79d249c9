package org.sojourn.plant.steering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sojourn.blocks.Circuit;
import org.sojourn.blocks.Evaluation;
import org.sojourn.blocks.PartValues;
import org.sojourn.core.Progress;
import org.sojourn.core.method.Attempt;
import org.sojourn.plant.model.Plant;
import org.sojourn.plant.model.SeriesBlocks;

/**
 * What a failure is expected to cost, by the solution for independent parts. Harm is down time, with a usual outage added for each
 * failure of the system, so that short outages are seen too. Times are taken by their octaves, which lets the answers be kept.
 * Thread-safe.
 */
final class Harm {
    /** The octave of a time of zero. */
    static final int NO_TIME = Double.MIN_EXPONENT - 1;

    /** Others fail at some moment within a window, so they have about this share of it to do so. */
    private static final double EXPOSED = 0.6;

    private static final double CIRCUIT_SECONDS = 1;

    final SeriesBlocks blocks;
    final List<Prospect> prospects;

    /** Per block; empty if it is too entangled, and so is left to chance. */
    private final List<Optional<Circuit>> circuits;

    private final Map<Integer, double[]> importances = new ConcurrentHashMap<>();
    private final double[] down;

    /** Infinite if only failures count. */
    private final double usualOutage;

    /** A block with some causes present: the chance that it is down, and the derivative of that by each cause's chance. */
    private record Outlook(double down, double[] importance) {}

    Harm(Plant plant, List<Prospect> prospects, boolean onlyFailures, Progress progress) {
        this.prospects = prospects;
        blocks = SeriesBlocks.of(plant);
        circuits = blocks.all().stream()
                .map(block -> Attempt.of(() -> new Circuit(block.logic(), CIRCUIT_SECONDS, progress))
                        .optional())
                .toList();
        down = new double[circuits.size()];
        double frequency = 0;
        for (int block = 0; block < down.length; block++) {
            int[] causes = blocks.all().get(block).causes();
            Outlook settled = outlook(block, chances(causes, Double.POSITIVE_INFINITY, 0));
            down[block] = settled.down;
            for (int place = 0; place < causes.length; place++) {
                frequency += prospects.get(causes[place]).rate() * settled.importance[place];
            }
        }
        double usual = Arrays.stream(down).sum() / frequency / 2;
        usualOutage = onlyFailures || !(usual > 0) ? Double.POSITIVE_INFINITY : usual;
    }

    static int octave(double time) {
        return Math.getExponent(time);
    }

    static double middle(int octave) {
        return octave == NO_TIME ? 0 : Math.scalb(Math.sqrt(2), octave);
    }

    /** The unavailability of a block whose parts never wait. */
    double down(int block) {
        return down[block];
    }

    /**
     * Of a cause that strikes a sound plant, with the failures that follow while it lasts.
     *
     * @param wait that they would meet
     */
    double of(int cause, double outage, double wait) {
        int window = octave(outage);
        int queue = Math.min(window, octave(wait));
        double[] importance = importances.computeIfAbsent(
                window * 4096 + queue, unused -> importances(middle(window), middle(queue)));
        return importance[cause] * ofOutage(outage);
    }

    /**
     * The failures that would bring a block nearer to being down, for as long as one cause lasts.
     *
     * @param present that cause comes last; the others outlast it
     */
    Proposal partners(int[] present, int window, int wait) {
        int last = present[present.length - 1];
        int block = blocks.blockOf(last);
        int[] causes = blocks.all().get(block).causes();
        double length = middle(window);
        double[] chances = chances(causes, EXPOSED * length, middle(wait) + usualOutage);
        Arrays.stream(present, 0, present.length - 1).forEach(cause -> chances[blocks.placeOf(cause)] = 1);
        Outlook without = outlook(block, chances);
        chances[blocks.placeOf(last)] = 1;
        Outlook with = outlook(block, chances);
        double[] weights = new double[causes.length];
        double[] rates = new double[causes.length];
        for (int place = 0; place < causes.length; place++) {
            Prospect other = prospects.get(causes[place]);
            if (other.canBeForced() && chances[place] < 1) {
                weights[place] = chances[place] * Math.max(0, with.importance[place] - without.importance[place]);
                rates[place] = other.isFresh() ? other.chanceAfter(EXPOSED * length, length) / length : other.rate();
            }
        }
        // A cut set is counted once for each failure that it still lacks, but only the next of them is forced here.
        double counted = Arrays.stream(weights).sum();
        double factor = counted == 0
                ? 0
                : Math.min(1, Math.max(0, with.down - without.down) / counted) * ofOutage(length) / length;
        Arrays.setAll(weights, place -> weights[place] * factor);
        return new Proposal(causes, weights, rates);
    }

    private double ofOutage(double length) {
        return Double.isInfinite(usualOutage) ? 1 : length + usualOutage;
    }

    private double[] importances(double window, double wait) {
        double[] all = new double[prospects.size()];
        for (int block = 0; block < down.length; block++) {
            int[] causes = blocks.all().get(block).causes();
            double[] own = outlook(block, chances(causes, EXPOSED * window, wait + usualOutage)).importance;
            for (int place = 0; place < causes.length; place++) {
                all[causes[place]] = own[place];
            }
        }
        return all;
    }

    /** @param longer by how much an outage exceeds its own time */
    private double[] chances(int[] causes, double window, double longer) {
        double[] chances = new double[causes.length];
        for (int place = 0; place < causes.length; place++) {
            Prospect prospect = prospects.get(causes[place]);
            chances[place] = prospect.chanceAfter(window, prospect.outage() + longer);
        }
        return chances;
    }

    private Outlook outlook(int block, double[] chances) {
        double[] importance = new double[chances.length];
        if (circuits.get(block).isEmpty()) {
            return new Outlook(0, importance);
        }
        PartValues values = PartValues.blank(chances.length);
        Arrays.fill(values.copies(), 1);
        for (int place = 0; place < chances.length; place++) {
            values.set(place, 1 - chances[place], chances[place]);
        }
        Evaluation evaluation = new Evaluation(circuits.get(block).get()).update(values);
        evaluation.importance(importance);
        return new Outlook(evaluation.unreliability(), importance);
    }
}
