package dev.tailcraft.credit;

import dev.tailcraft.kernel.Vectors;
import java.util.Arrays;

/**
 * The correlation matrix nearest to a symmetric one in the Frobenius norm, by Higham's alternating projections with
 * Dykstra's correction.
 */
final class NearestCorrelation {
    private static final int MOST_ROUNDS = 500;
    private static final int MOST_SWEEPS = 50;
    private static final double TOLERANCE = 1e-9;
    /** Keeps the answer valid when it is printed to four decimals. */
    private static final double FLOOR_PER_ROW = 5e-5;

    private NearestCorrelation() {}

    static double[][] to(double[][] matrix) {
        int size = matrix.length;
        // With Dykstra's correction only the diagonal of the matrix to be projected ever changes.
        double[][] shifted = copy(matrix);
        double[][] nearest = shifted;
        double gap = 1;
        for (int round = 0; round < MOST_ROUNDS && gap > TOLERANCE; round++) {
            nearest = raised(shifted, FLOOR_PER_ROW * size);
            gap = 0;
            for (int i = 0; i < size; i++) {
                shifted[i][i] += 1 - nearest[i][i];
                gap = Math.max(gap, Math.abs(1 - nearest[i][i]));
            }
        }
        double[][] last = nearest;
        double[][] scaled = new double[size][];
        Arrays.setAll(scaled, i -> Vectors.of(size, k -> last[i][k] / Math.sqrt(last[i][i] * last[k][k])));
        return scaled;
    }

    /** The matrix with every eigenvalue raised to a floor. Jacobi's rotations find them. */
    private static double[][] raised(double[][] matrix, double floor) {
        int size = matrix.length;
        double[][] cells = copy(matrix);
        double[][] vectors = new double[size][];
        Arrays.setAll(vectors, i -> Vectors.of(size, k -> i == k ? 1 : 0));
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(cells[p][q]) > 1e-13) {
                        rotate(cells, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
        double[][] raised = new double[size][size];
        for (int e = 0; e < size; e++) {
            for (int i = 0; i < size; i++) {
                Vectors.add(raised[i], Math.max(floor, cells[e][e]) * vectors[e][i], vectors[e]);
            }
        }
        return raised;
    }

    private static void rotate(double[][] cells, double[][] vectors, int p, int q) {
        double angle = Math.atan(2 * cells[p][q] / (cells[q][q] - cells[p][p])) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[] row : cells) {
            double first = row[p];
            row[p] = cos * first - sin * row[q];
            row[q] = sin * first + cos * row[q];
        }
        for (double[][] rows : new double[][][] {cells, vectors}) {
            double[] first = rows[p];
            rows[p] = Vectors.add(Vectors.times(cos, first), -sin, rows[q]);
            rows[q] = Vectors.add(Vectors.times(sin, first), cos, rows[q]);
        }
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }
}
