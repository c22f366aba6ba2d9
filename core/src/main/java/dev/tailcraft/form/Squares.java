package dev.tailcraft.form;

import dev.tailcraft.kernel.Vectors;

/** {@code sum_j weights[j] * rows[j]^2}, or its root; if one-sided, of the positive rows alone. */
public record Squares(Rows rows, double[] weights, boolean oneSided, boolean root) implements Form.OverScenarios {
    @Override
    public double at(Point point) {
        double[] values = rows.at(point);
        double sum = Vectors.dot(factors(values), values);
        return root ? Math.sqrt(sum) : sum;
    }

    /** The gradient; zero at the tip of a root's cone. */
    @Override
    public double[] gradient(Point point) {
        double value = at(point);
        double scale = !root ? 2 : value > 0 ? 1 / value : 0;
        return rows.gradient(Vectors.times(scale, factors(rows.at(point))), point.values().length);
    }

    private double[] factors(double[] values) {
        return Vectors.of(values.length, j -> oneSided && values[j] < 0 ? 0 : weights[j] * values[j]);
    }

    @Override
    public Squares over(Rows others, double[] otherWeights) {
        return new Squares(others, otherWeights, oneSided, root);
    }

    /** Factors shrunk, if need be, until no rows times them exceed the root of the rows' weighted squares. */
    public static double[] withinUnitBall(double[] factors, double[] weights) {
        double square =
                Vectors.dot(factors, Vectors.of(factors.length, j -> weights[j] == 0 ? 0 : factors[j] / weights[j]));
        return Vectors.times(1 / Math.max(1, Math.sqrt(square)), factors);
    }
}
