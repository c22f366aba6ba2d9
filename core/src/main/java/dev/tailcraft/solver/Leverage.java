package dev.tailcraft.solver;

import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import java.util.Arrays;

/**
 * Ranks hinges by how soon a move of the free variables would bring them to the threshold: by their distance from it
 * over the spread of their slopes. A scenario with a few huge losses crosses from much farther than a calm one.
 */
final class Leverage {
    private static final int BATCH_CELLS = 1 << 14;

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
        int step = Math.max(1, BATCH_CELLS / positions.length);
        ColumnCache.Reader reader = cache.reader(rows.scenarios(), positions);
        Workers workers = new Workers(rows.scenarios().threads());
        workers.forEach((near.length - 1) / step + 1, task -> {
            int[] batch = Arrays.copyOfRange(near, task * step, Math.min(near.length, (task + 1) * step));
            double[] cells = reader.gather(batch);
            Kernels kernels = Kernels.forWork(cells.length);
            double[] ones = Vectors.filled(positions.length, 1);
            for (int k = 0; k < batch.length; k++) {
                int at = k * positions.length;
                // Under a budget the moves sum to zero, so what all slopes share does not count.
                double sum = kernels.dot(cells, at, ones, 0, positions.length);
                spreads[task * step + k] =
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
