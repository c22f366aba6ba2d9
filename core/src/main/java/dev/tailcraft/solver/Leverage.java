package dev.tailcraft.solver;

import dev.tailcraft.form.Rows;
import dev.tailcraft.kernel.Kernels;
import dev.tailcraft.kernel.Vectors;
import dev.tailcraft.kernel.Workers;
import dev.tailcraft.scenario.Scenarios;
import java.util.Arrays;

/**
 * Ranks hinges by how soon a move of the free variables would bring them to the threshold: by their distance from it
 * over the spread of their slopes. A scenario with a few huge losses crosses from much farther than a calm one.
 */
final class Leverage {
    private static final int ROWS_PER_TASK = 1 << 10;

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
        double[][] columns = cache.columns(rows.scenarios(), positions);
        double[] spreads = columns == null
                ? spreadsByRows(rows.scenarios(), near, positions)
                : spreadsByColumns(columns, near, rows.workers());
        double mean = Vectors.sum(spreads) / near.length;
        for (int k = 0; mean > 0 && k < near.length; k++) {
            distances[near[k]] /= Math.sqrt(0.05 + spreads[k] / mean);
        }
        return distances;
    }

    private static double[] spreadsByRows(Scenarios scenarios, int[] near, int[] positions) {
        double[] spreads = new double[near.length];
        double[] ones = Vectors.filled(positions.length, 1);
        ColumnCache.readByRows(scenarios, near, positions, (first, count, cells) -> {
            Kernels kernels = Kernels.forWork(cells.length);
            for (int k = 0, at = 0; k < count; k++, at += ones.length) {
                spreads[first + k] = spread(
                        kernels.dot(cells, at, ones, 0, ones.length),
                        kernels.dot(cells, at, cells, at, ones.length),
                        ones.length);
            }
        });
        return spreads;
    }

    private static double[] spreadsByColumns(double[][] columns, int[] near, Workers workers) {
        double[] spreads = new double[near.length];
        workers.forEach((near.length - 1) / ROWS_PER_TASK + 1, task -> {
            int first = task * ROWS_PER_TASK;
            double[] sums = new double[Math.min(ROWS_PER_TASK, near.length - first)];
            double[] squares = new double[sums.length];
            for (double[] column : columns) {
                for (int k = 0; k < sums.length; k++) {
                    double cell = column[near[first + k]];
                    sums[k] += cell;
                    squares[k] += cell * cell;
                }
            }
            for (int k = 0; k < sums.length; k++) {
                spreads[first + k] = spread(sums[k], squares[k], columns.length);
            }
        });
        return spreads;
    }

    /** Under a budget the moves sum to zero, so what all of a row's slopes share does not count. */
    private static double spread(double sum, double squares, int count) {
        return Math.max(0, squares - sum * sum / count);
    }
}
