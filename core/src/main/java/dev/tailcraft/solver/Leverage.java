package dev.tailcraft.solver;

import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;

/**
 * Ranks hinges by how soon a move of the free variables would bring them to the threshold: by their distance from it
 * over the spread of their slopes. A scenario with a few huge losses crosses from much farther than a calm one.
 */
final class Leverage {

    private Leverage() {}

    /** Each row's signed distance from the threshold, rescaled for those of the given band. */
    static double[] distances(Rows rows, double[] values, double threshold, int[] near, int[] free, ColumnCache cache) {
        int instruments = rows.scenarios().instruments().count();
        int[] positions = Arrays.stream(free).filter(i -> i < instruments).toArray();
        double[] distances = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            distances[j] = values[j] - threshold;
        }
        if (positions.length < 3 || near.length == 0) {
            return distances;
        }
        double[] spreads = new double[near.length];
        cache.read(rows.scenarios(), near, positions, (first, count, cells) -> {
            Kernels kernels = Kernels.forWork(cells.length);
            double[] ones = Vectors.filled(positions.length, 1);
            for (int k = 0; k < count; k++) {
                int at = k * positions.length;
                // Under a budget the moves sum to zero, so what all slopes share does not count.
                double sum = kernels.dot(cells, at, ones, 0, positions.length);
                spreads[first + k] =
                        Math.max(0, kernels.dot(cells, at, cells, at, positions.length) - sum * sum / positions.length);
            }
        });
        double mean = Vectors.sum(spreads) / near.length;
        for (int k = 0; mean > 0 && k < near.length; k++) {
            distances[near[k]] /= Math.sqrt(0.05 + spreads[k] / mean);
        }
        return distances;
    }
}
