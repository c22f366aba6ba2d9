package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;

/** {@code sum_j weights[j] * curve(rows[j])}. */
public record Penalties(Rows rows, double[] weights, Curve curve) implements Form.OverScenarios {
    @Override
    public double at(Point point) {
        double[] values = rows.at(point);
        return Vectors.sum(Vectors.of(values.length, j -> weights[j] == 0 ? 0 : weights[j] * curve.value(values[j])));
    }

    @Override
    public double[] gradient(Point point) {
        double[] values = rows.at(point);
        return rows.gradient(
                Vectors.of(values.length, j -> weights[j] == 0 ? 0 : weights[j] * curve.slope(values[j])),
                point.values().length);
    }

    @Override
    public Penalties over(Rows others, double[] otherWeights) {
        return new Penalties(others, otherWeights, curve);
    }
}
