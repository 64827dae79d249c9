package org.sojourn.semimarkov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.Numbers;
import org.sojourn.core.Progress;

/**
 * The part of the solution that is computed directly in time: paths made of fixed delays, which cause every jump, and
 * paths with one random delay among them, which cause the sharpest corners.
 */
final class SharpPaths {
    private static final int MAX_ATOMS = 3_000_000;
    private static final int MAX_CONVOLUTIONS = 20_000;

    private final SemiMarkovProcess process;
    private final List<Atoms> atoms;
    private final List<Detour> detours = new ArrayList<>();
    private final boolean coversDetours;

    /** The paths that take one continuous exit and end in one state; the atoms are their total fixed delays. */
    private record Detour(Race race, int exit, int state, Atoms delays) {}

    /** @param times the times whose probabilities will be asked for */
    SharpPaths(SemiMarkovProcess process, double[] initial, double horizon, double[] times, Progress progress) {
        this.process = process;
        atoms = fixedPaths(process, initial, horizon, progress)
                .orElseThrow(() ->
                        new BeyondReach("fixed delays fire at more than " + MAX_ATOMS + " different times up to t = "
                                + Numbers.rounded(horizon, 6) + "; ask for a shorter time, or use the long run"));
        coversDetours = times.length > 0 && findDetours(horizon, times, progress);
    }

    static Optional<List<Atoms>> fixedPaths(
            SemiMarkovProcess process, double[] initial, double horizon, Progress progress) {
        return Atoms.spread(
                process,
                IntStream.range(0, initial.length)
                        .filter(i -> initial[i] > 0)
                        .mapToObj(i -> new Atoms.Entry(0, i, initial[i]))
                        .toList(),
                horizon,
                MAX_ATOMS,
                progress);
    }

    /** False if there were too many paths with one random delay, which are then left to the smooth part. */
    boolean coversDetours() {
        return coversDetours;
    }

    double[] probabilities(double t) {
        double[] p = new double[process.size()];
        for (int state = 0; state < p.length; state++) {
            Race race = process.races().get(state);
            Atoms entries = atoms.get(state);
            for (int i = entries.countOlder(t, race.reach()), end = entries.countOlder(t, 0); i < end; i++) {
                p[state] += entries.mass(i) * race.survival(entries.age(i, t));
            }
        }
        for (Detour detour : coversDetours ? detours : List.<Detour>of()) {
            Atoms delays = detour.delays;
            for (int i = oldest(detour, t), end = delays.countOlder(t, 0); i < end; i++) {
                p[detour.state] += delays.mass(i)
                        * detour.race.convolve(detour.exit, process.races().get(detour.state), delays.age(i, t));
            }
        }
        return p;
    }

    /** What the stays that begin after fixed delays alone have earned by t. */
    double earned(Reward reward, double t) {
        double sum = 0;
        for (int state = 0; state < process.size(); state++) {
            Race race = process.races().get(state);
            Atoms entries = atoms.get(state);
            int finished = entries.countOlder(t, race.reach());
            sum += finished == 0
                    ? 0
                    : entries.massBefore(finished) * reward.earned(state, race, Double.POSITIVE_INFINITY);
            for (int i = finished, end = entries.countOlder(t, 0); i < end; i++) {
                sum += entries.mass(i) * reward.earned(state, race, entries.age(i, t));
            }
        }
        return sum;
    }

    private int oldest(Detour detour, double t) {
        return detour.delays.countOlder(
                t, detour.race.reach() + process.races().get(detour.state).reach());
    }

    private boolean findDetours(double horizon, double[] times, Progress progress) {
        long work = 0;
        for (int from = 0; from < process.size(); from++) {
            Race race = process.races().get(from);
            Atoms entries = atoms.get(from);
            for (int k = 0; k < race.exits().size() && entries.size() > 0; k++) {
                if (!race.isContinuous(k)) {
                    continue;
                }
                int target = race.exits().get(k).target();
                List<Atoms> onward = Atoms.spread(
                                process,
                                IntStream.range(0, entries.size())
                                        .mapToObj(i -> new Atoms.Entry(entries.time(i), target, entries.mass(i)))
                                        .toList(),
                                horizon,
                                MAX_ATOMS / 10,
                                progress)
                        .orElse(null);
                if (onward == null) {
                    return false;
                }
                for (int state = 0; state < process.size(); state++) {
                    Detour detour = new Detour(race, k, state, onward.get(state));
                    if (detour.delays.size() > 0) {
                        detours.add(detour);
                        long count = Arrays.stream(times)
                                .mapToLong(t -> detour.delays.countOlder(t, 0) - oldest(detour, t))
                                .sum();
                        // Into an absorbing state the convolution is a look-up.
                        work += process.races().get(state).isAbsorbing() ? count / 200 : count;
                    }
                }
            }
        }
        return work <= MAX_CONVOLUTIONS;
    }
}
