package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;

/** {@code sum_j weights[j] * curve(rows[j])}. */
public record Penalties(Rows rows, double[] weights, Curve curve) implements Form {
    @Override
    public double at(Point point) {
        double[] values = rows.at(point);
        return Vectors.sum(Vectors.of(values.length, j -> weights[j] == 0 ? 0 : weights[j] * curve.value(values[j])));
    }

    public double[] gradient(Point point) {
        double[] values = rows.at(point);
        return rows.gradient(
                Vectors.of(values.length, j -> weights[j] == 0 ? 0 : weights[j] * curve.slope(values[j])),
                point.values().length);
    }
}
