package dev.tailcraft.form;

import dev.tailcraft.kernel.Selection;
import java.util.Arrays;

/** The values that a form's own threshold {@code z} may take. */
public enum Threshold {
    ZERO,
    NOT_NEGATIVE,
    FREE;

    /** The {@code z} that minimises {@code z + sum_j weights[j] * max(0, values[j] - z)}. */
    public double best(double[] values, double[] weights) {
        if (this == ZERO) {
            return 0;
        }
        double best = Selection.fromTop(values, weights, 1);
        if (best == Double.NEGATIVE_INFINITY) {
            best = Arrays.stream(values).min().orElseThrow(); // The weights sum to one, up to rounding.
        }
        return this == FREE ? best : Math.max(0, best);
    }

    /** {@code z + sum_j weights[j] * max(0, values[j] - z)}. */
    public static double cost(double z, double[] values, double[] weights) {
        double excess = 0;
        for (int j = 0; j < values.length; j++) {
            if (values[j] > z) {
                excess += weights[j] * (values[j] - z);
            }
        }
        return z + excess;
    }
}
