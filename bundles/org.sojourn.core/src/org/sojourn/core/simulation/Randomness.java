package org.sojourn.core.simulation;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Seeded random numbers that are the same on every Java version, which the JDK's samplers do not promise. It holds any
 * number of SplitMix64 streams, so that each part of a simulated object can draw from its own. Not thread-safe.
 */
public final class Randomness implements UniformRandomProvider {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final int MARGIN = 16;

    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
    /** The states, with a margin on each side so that two threads' states never share a cache line. */
    private final long[] states;

    /** Making a sampler costs several draws, so one is kept for each shape. */
    private final Map<Double, ContinuousSampler> gammas = new HashMap<>();

    private int current;
    private long key;

    public Randomness(long seed) {
        this(1, seed);
    }

    public Randomness(int streams, long seed) {
        states = new long[streams + 2 * MARGIN];
        restart(seed, 0);
    }

    /** Starts every stream afresh, at a place that depends only on these numbers and its own. */
    public void restart(long seed, long history) {
        key = mix(mix(seed + GOLDEN) + GOLDEN * history);
        rewind();
    }

    /** Goes back to where the streams started, to give the same numbers again. */
    public void rewind() {
        for (int i = MARGIN; i < states.length - MARGIN; i++) {
            states[i] = mix(key + GOLDEN * i);
        }
        current = MARGIN;
    }

    /** Draws from this stream from now on. */
    public Randomness stream(int index) {
        current = MARGIN + index;
        return this;
    }

    @Override
    public long nextLong() {
        return mix(states[current] += GOLDEN);
    }

    public double nextGaussian() {
        return gaussian.sample();
    }

    public double nextExponential() {
        return exponential.sample();
    }

    /** Of scale 1. */
    public double nextGamma(double shape) {
        return gammas.computeIfAbsent(shape, unused -> AhrensDieterMarsagliaTsangGammaSampler.of(this, shape, 1))
                .sample();
    }

    /** Stafford's 13th variant of the MurmurHash3 finaliser. */
    public static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
