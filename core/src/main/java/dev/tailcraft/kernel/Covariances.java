package dev.tailcraft.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Square roots of covariance matrices. */
public final class Covariances {
    /** A correlation matrix printed to eight digits may miss being positive semidefinite by this much. */
    private static final double ROUNDING = 1e-7;

    private static final double NEGLIGIBLE = 1e-14;

    private Covariances() {}

    /**
     * Rows {@code R}, at least one, with {@code R'R} equal to a symmetric matrix, by Cholesky's method with pivoting.
     *
     * @throws NotSemidefinite if some combination would have a negative variance
     */
    public static double[][] factor(double[][] covariance) {
        int size = covariance.length;
        double[][] left = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < size) {
            int pivot = -1;
            double largest = NEGLIGIBLE;
            for (int i = 0; i < size; i++) {
                if (covariance[i][i] > 0 && left[i][i] / covariance[i][i] > largest) {
                    largest = left[i][i] / covariance[i][i];
                    pivot = i;
                }
            }
            if (pivot < 0) {
                break;
            }
            double[] row = Vectors.times(1 / Math.sqrt(left[pivot][pivot]), left[pivot]);
            for (int i = 0; i < size; i++) {
                Vectors.add(left[i], -row[i], row);
            }
            rows.add(row);
        }
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= i; k++) {
                if (!(Math.abs(left[i][k]) <= ROUNDING * Math.sqrt(covariance[i][i] * covariance[k][k]))) {
                    throw new NotSemidefinite(i);
                }
            }
        }
        return rows.isEmpty() ? new double[1][size] : rows.toArray(double[][]::new);
    }

    /** The matrix is no covariance matrix. */
    public static final class NotSemidefinite extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int index;

        NotSemidefinite(int index) {
            super("not positive semidefinite at row " + index);
            this.index = index;
        }

        /** A row that contradicts the others. */
        public int index() {
            return index;
        }
    }
}
