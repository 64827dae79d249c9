package org.sojourn.analysis.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.BeyondReach;
import org.sojourn.core.SojournException;

/** Solves that are each made once. One that is beyond its methods is remembered too, so that it is not tried again for every figure. */
final class Solves<K, V> {
    private final Map<K, V> found = new LinkedHashMap<>();
    private final Map<K, BeyondReach> failed = new HashMap<>();
    /** Whether a pass over several times has failed. */
    private boolean singly;

    /** @throws BeyondReach if the solve does, now or when it was first made */
    V get(K key, Supplier<V> solve) {
        if (failed.containsKey(key)) {
            throw failed.get(key);
        }
        if (!found.containsKey(key)) {
            try {
                found.put(key, solve.get());
            } catch (BeyondReach e) {
                failed.put(key, e);
                throw e;
            } catch (OutOfMemoryError e) {
                failed.put(key, new BeyondReach(SojournException.explain(e), e));
                throw failed.get(key);
            }
        }
        return found.get(key);
    }

    Map<K, V> found() {
        return found;
    }

    /**
     * The solve for one time, in one pass with the others that are planned. A time that is beyond reach does not take those with it.
     *
     * @param pass a result for each of some ascending times
     */
    static <V> V at(Solves<Double, V> solves, double time, List<Double> planned, Function<double[], List<V>> pass) {
        return solves.get(time, () -> {
            double[] times = Stream.concat(Stream.of(time), planned.stream())
                    .filter(each -> !solves.found.containsKey(each))
                    .mapToDouble(each -> each)
                    .sorted()
                    .distinct()
                    .toArray();
            if (times.length > 1 && !solves.singly) {
                try {
                    List<V> all = pass.apply(times);
                    IntStream.range(0, times.length).forEach(i -> solves.found.put(times[i], all.get(i)));
                    return all.get(Arrays.binarySearch(times, time));
                } catch (BeyondReach e) {
                    solves.singly = true;
                }
            }
            return pass.apply(new double[] {time}).get(0);
        });
    }
}
