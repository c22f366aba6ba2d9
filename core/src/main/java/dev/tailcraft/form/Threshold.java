package dev.tailcraft.form;

import dev.tailcraft.kernel.Ranges;
import dev.tailcraft.kernel.Selection;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import java.util.Arrays;

/** The values that a form's own threshold {@code z} may take. */
public enum Threshold {
    ZERO,
    NOT_NEGATIVE,
    FREE;

    /** The {@code z} that minimises {@code z + sum_j weights[j] * max(0, values[j] - z)}. */
    public double best(double[] values, double[] weights) {
        return best(values, weights, Workers.ONE);
    }

    double best(double[] values, double[] weights, Workers workers) {
        if (this == ZERO) {
            return 0;
        }
        double best = Selection.fromTop(values, weights, 1, workers);
        if (best == Double.NEGATIVE_INFINITY) {
            best = Arrays.stream(values).min().orElseThrow(); // The weights sum to one, up to rounding.
        }
        return this == FREE ? best : Math.max(0, best);
    }

    /** {@code z + sum_j weights[j] * max(0, values[j] - z)}. */
    public static double cost(double z, double[] values, double[] weights) {
        return cost(z, values, weights, Workers.ONE);
    }

    static double cost(double z, double[] values, double[] weights, Workers workers) {
        return z
                + new Ranges(values.length, workers).sum((from, to) -> {
                    double excess = 0;
                    for (int j = from; j < to; j++) {
                        if (values[j] > z) {
                            excess += weights[j] * (values[j] - z);
                        }
                    }
                    return excess;
                });
    }

    /** The cost's slope in each value, at the best threshold {@code z}. */
    double[] slopes(double z, double[] values, double[] weights) {
        return multipliers(Vectors.of(values.length, j -> (Math.signum(values[j] - z) + 1) / 2), weights, 1);
    }

    /**
     * Shares of the weights, adjusted to the sum that this threshold demands: exactly {@code total} if it is free, and
     * at most that if it is not negative. With a total of 1, the values times the result never exceed the cost.
     */
    public double[] multipliers(double[] shares, double[] weights, double total) {
        double[] multipliers = Vectors.of(shares.length, j -> shares[j] * weights[j]);
        double missing = total - Vectors.sum(multipliers);
        if (this == ZERO || (this == NOT_NEGATIVE && missing >= 0)) {
            return multipliers;
        }
        // Undecided shares take the change if they can: it costs nothing where the value is at the threshold.
        double[] room = Vectors.of(shares.length, j -> multipliers[j] * (1 - shares[j]));
        if (Vectors.sum(room) <= Math.abs(missing)) {
            room = Vectors.of(shares.length, j -> missing > 0 ? weights[j] - multipliers[j] : multipliers[j]);
        }
        return missing == 0 ? multipliers : Vectors.add(multipliers, missing / Vectors.sum(room), room);
    }
}
