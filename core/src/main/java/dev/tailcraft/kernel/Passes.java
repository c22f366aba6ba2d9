package dev.tailcraft.kernel;

import java.util.stream.IntStream;

/** The three passes over a matrix. Their tasks depend on its shape alone, so any thread count gives the same bits. */
public record Passes(Matrix matrix, Workers workers) {
    private static final int CELLS_PER_TASK = 1 << 17;
    private static final int MOST_PARTIAL_SUMS = 256;
    /** Below one nonzero in this many, picking cells beats reading whole rows. */
    private static final int SPARSE_RATIO = 8;

    /** The matrix times {@code x}; cells of {@code x} past the last column are ignored. */
    public double[] multiply(double[] x) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        int[] nonzero = IntStream.range(0, columns).filter(i -> x[i] != 0).toArray();
        boolean sparse = nonzero.length < columns / SPARSE_RATIO;
        double[] product = new double[rows];
        int step = rowsPerTask(sparse ? SPARSE_RATIO * nonzero.length : columns);
        Kernels kernels = Kernels.forWork((long) rows * columns);
        workers.forEach(tasks(rows, step), task -> {
            int from = task * step;
            int to = (int) Math.min(rows, (long) from + step);
            if (sparse) {
                multiplySparse(x, nonzero, from, to, product);
            } else {
                multiplyDense(kernels, x, from, to, product);
            }
        });
        return product;
    }

    private void multiplyDense(Kernels kernels, double[] x, int from, int to, double[] product) {
        Matrix.Cursor cursor = matrix.cursor();
        int columns = matrix.columns();
        for (int row = from; row < to; row++) {
            int at = cursor.seek(row);
            product[row] = kernels.dot(cursor.cells(), at, x, 0, columns);
        }
    }

    private void multiplySparse(double[] x, int[] nonzero, int from, int to, double[] product) {
        Matrix.Cursor cursor = matrix.cursor();
        for (int row = from; row < to; row++) {
            int at = cursor.seek(row);
            double[] cells = cursor.cells();
            double sum = 0;
            for (int i : nonzero) {
                sum += cells[at + i] * x[i];
            }
            product[row] = sum;
        }
    }

    /** The sum of the rows, each times its weight. Rows of weight zero are not read. */
    public double[] weightedSums(double[] weights) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        int step = Math.max(rowsPerTask(columns), wholeBlocks(rows / MOST_PARTIAL_SUMS + 1));

        double[][] partial = new double[tasks(rows, step)][];
        Kernels kernels = Kernels.forWork(rows);
        workers.forEach(partial.length, task -> {
            double[] sums = new double[columns];
            Matrix.Cursor cursor = matrix.cursor();
            int to = (int) Math.min(rows, (task + 1L) * step);
            for (int row = task * step; row < to; row++) {
                if (weights[row] != 0) {
                    int at = cursor.seek(row);
                    kernels.addScaled(weights[row], cursor.cells(), at, sums, 0, columns);
                }
            }
            partial[task] = sums;
        });
        double[] total = new double[columns];
        for (double[] sums : partial) {
            kernels.addScaled(1, sums, 0, total, 0, columns);
        }
        return total;
    }

    /** Copies the given columns of every row into {@code into}, a row each {@code stride} cells. */
    public void gather(int[] columns, double[] into, int stride) {
        int rows = matrix.rows();

        int step = rowsPerTask(Math.min(matrix.columns(), SPARSE_RATIO * columns.length));
        workers.forEach(tasks(rows, step), task -> {
            Matrix.Cursor cursor = matrix.cursor();
            int to = (int) Math.min(rows, (task + 1L) * step);
            for (int row = task * step; row < to; row++) {
                int at = cursor.seek(row);
                double[] cells = cursor.cells();
                for (int i = 0; i < columns.length; i++) {
                    into[row * stride + i] = cells[at + columns[i]];
                }
            }
        });
    }

    /** The same passes over some of the rows. */
    public Passes over(int[] rows) {
        return new Passes(matrix.select(rows), workers);
    }

    private int rowsPerTask(int cellsPerRow) {
        return wholeBlocks(CELLS_PER_TASK / Math.max(SPARSE_RATIO, cellsPerRow) + 1);
    }

    private int wholeBlocks(int rows) {
        return tasks(rows, matrix.blockRows()) * matrix.blockRows();
    }

    private static int tasks(int rows, int step) {
        return (int) (((long) rows + step - 1) / step);
    }
}
