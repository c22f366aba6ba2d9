package dev.tailcraft.credit.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * SplitMix64 that can jump to a numbered stream at no cost. Each scenario has a stream of its own, so it comes out the
 * same whichever thread or machine draws it.
 */
final class Randomness implements UniformRandomProvider {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(this);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this);
    private long state;

    /** The seed of a numbered stream within a seed. */
    static long stream(long seed, long number) {
        return mix(mix(seed + GOLDEN) + GOLDEN * number);
    }

    /** The uniform number at a place in a stream. */
    static double uniformAt(long stream, int place) {
        return (mix(stream + GOLDEN * (place + 1)) >>> 11) * 0x1p-53;
    }

    void start(long stream) {
        state = stream;
    }

    @Override
    public long nextLong() {
        state += GOLDEN;
        return mix(state);
    }

    double normal() {
        return normal.sample();
    }

    double exponential() {
        return exponential.sample();
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
