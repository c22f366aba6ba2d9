package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;

/** {@code sum_i x[i] * ln(x[i] / priors[i])} over the positions, none of which may be negative. */
public record Entropy(double[] priors) implements Form {
    @Override
    public double at(Point point) {
        double[] x = point.values();
        return Vectors.sum(Vectors.of(
                priors.length,
                i -> x[i] < 0 ? Double.POSITIVE_INFINITY : x[i] == 0 ? 0 : x[i] * Math.log(x[i] / priors[i])));
    }
}
