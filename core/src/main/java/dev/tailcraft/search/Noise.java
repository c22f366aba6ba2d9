package dev.tailcraft.search;

import dev.tailcraft.kernel.Vectors;

/**
 * A seeded distortion of the scenarios, which leads a descent to another local minimum.
 *
 * @param spread from 0 for none; at 1 the weights vary as those of a Bayesian bootstrap do
 * @param readmission the share of the worst scenarios that are not discarded
 * @param lean how far a window reaches below its quantile, as a multiple of its reach above
 */
record Noise(long seed, double spread, double readmission, double lean) {
    static final Noise NONE = leaning(1);

    static Noise leaning(double lean) {
        return new Noise(0, 0, 0, lean);
    }

    /** The same lean, with fainter weights and every scenario free to go. */
    Noise faded() {
        return new Noise(seed, spread < 0.2 ? 0 : 0.6 * spread, 0, lean);
    }

    double[] shake(double[] weights) {
        if (spread == 0) {
            return weights;
        }
        return Vectors.of(weights.length, j -> {
            double uniform = uniform(2L * j);
            return weights[j] * (1 - spread + spread * (0.02 + 2.94 * uniform * uniform));
        });
    }

    boolean readmits(int scenario) {
        return readmission > 0 && uniform(2L * scenario + 1) < readmission;
    }

    /** Steele's SplitMix64, as a function of the index. */
    private double uniform(long index) {
        long bits = seed + index * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }
}
