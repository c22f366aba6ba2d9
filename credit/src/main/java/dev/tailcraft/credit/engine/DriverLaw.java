package dev.tailcraft.credit.engine;

import dev.tailcraft.kernel.Vectors;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A distribution of the drivers fitted to weighted draws. A reflection turns the first axis to their mean. Along it the
 * normal density is reweighted cell by cell to any shape, such as the two humps of a long-short book. The other axes
 * stay normal, wider where the draws are.
 */
final class DriverLaw implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int CELLS = 320;
    private static final double CELL_WIDTH = 0.05;
    /** This share goes to a wide normal density about the mean, lest the pilot have missed a region. */
    private static final double WIDE_SHARE = 0.03;

    private static final double BANDWIDTH = 0.8;
    private static final double KERNEL_REACH = 5;

    private final double[] direction;
    private final double[] mirror;
    private final double[] deviations;
    private final double[] cumulative = new double[CELLS + 1];

    /** Fits draws whose weights sum to one. */
    DriverLaw(double[][] draws, double[] weights) {
        int size = draws[0].length;
        double[] mean = new double[size];
        for (int j = 0; j < draws.length; j++) {
            Vectors.add(mean, weights[j], draws[j]);
        }
        double length = Math.sqrt(Vectors.dot(mean, mean));
        direction = unit(mean);
        double[] towardAxis = direction.clone();
        towardAxis[0] -= 1;
        mirror = Vectors.dot(towardAxis, towardAxis) < 1e-20 ? new double[size] : unit(towardAxis);
        double[] counts = new double[CELLS];
        double[] squares = new double[size];
        for (int j = 0; j < draws.length; j++) {
            double[] axes = draws[j].clone();
            reflect(axes);
            counts[cell(axes[0])] += weights[j];
            for (int d = 0; d < size; d++) {
                squares[d] += weights[j] * axes[d] * axes[d];
            }
        }
        double noise = Vectors.dot(weights, weights);
        deviations = Arrays.stream(squares)
                .map(square -> Math.sqrt(Math.max(1, square - Math.sqrt(2 * noise))))
                .toArray();
        double deviation = Math.sqrt(Math.max(0, squares[0] - length * length));
        shape(counts, Math.max(CELL_WIDTH, BANDWIDTH * Math.min(1, deviation) * Math.pow(noise, 0.2)), length);
    }

    private void shape(double[] counts, double bandwidth, double mean) {
        double[] kernel = new double[(int) (KERNEL_REACH * bandwidth / CELL_WIDTH) + 1];
        Arrays.setAll(kernel, apart -> bell(apart * CELL_WIDTH / bandwidth) / bandwidth);
        for (int cell = 0; cell < CELLS; cell++) {
            double density = WIDE_SHARE * bell(edge(cell) + CELL_WIDTH / 2 - mean);
            for (int other = Math.max(0, cell - kernel.length + 1);
                    other < Math.min(CELLS, cell + kernel.length);
                    other++) {
                density += (1 - WIDE_SHARE) * counts[other] * kernel[Math.abs(cell - other)];
            }
            cumulative[cell + 1] = cumulative[cell] + density;
        }
        double total = cumulative[CELLS];
        Arrays.setAll(cumulative, cell -> cumulative[cell] / total);
    }

    /** The direction of the draws' mean. */
    double[] direction() {
        return direction.clone();
    }

    /** The first axis at a uniform number. */
    double quantile(double uniform) {
        int found = Arrays.binarySearch(cumulative, uniform);
        int cell = Math.min(CELLS - 1, found >= 0 ? found : -found - 2);
        double share = (uniform - cumulative[cell]) / (cumulative[cell + 1] - cumulative[cell]);
        return cell < CELLS / 2
                ? Gaussian.quantile(Gaussian.cdf(edge(cell + 1)) - (1 - share) * mass(cell))
                : -Gaussian.quantile(Gaussian.cdf(-edge(cell)) - share * mass(cell));
    }

    double deviation(int axis) {
        return deviations[axis];
    }

    /** This density over the standard normal one, at a point given along the axes. */
    double ratio(double[] axes) {
        int cell = cell(axes[0]);
        double ratio = (cumulative[cell + 1] - cumulative[cell]) / mass(cell);
        double exponent = 0;
        for (int d = 1; d < axes.length; d++) {
            ratio /= deviations[d];
            exponent += axes[d] * axes[d] * (1 - 1 / (deviations[d] * deviations[d]));
        }
        return ratio * Math.exp(exponent / 2);
    }

    /** Turns a point along the axes into drivers, or back. */
    void reflect(double[] point) {
        Vectors.add(point, -2 * Vectors.dot(mirror, point), mirror);
    }

    /** A cell's normal probability; the outermost cells have no outer edge. */
    private static double mass(int cell) {
        int low = Math.min(cell, CELLS - 1 - cell);
        return Gaussian.cdf(edge(low + 1)) - (low == 0 ? 0 : Gaussian.cdf(edge(low)));
    }

    private static double edge(int cell) {
        return (cell - CELLS / 2.0) * CELL_WIDTH;
    }

    private static int cell(double place) {
        return Math.max(0, Math.min(CELLS - 1, (int) (place / CELL_WIDTH + CELLS / 2.0)));
    }

    private static double bell(double z) {
        return Math.exp(-z * z / 2);
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        double[] unit = new double[vector.length];
        Arrays.setAll(unit, d -> length > 0 ? vector[d] / length : d == 0 ? 1 : 0);
        return unit;
    }
}
