package dev.tailcraft.kernel;

/**
 * Four rows that a kernel reads side by side. A core fetches four streams from memory about twice as fast as one, and
 * loads the vector that they share only once.
 */
final class Quartet {
    static final int SIZE = 4;

    final double[][] cells = {{}, {}, {}, {}};
    final int[] starts = new int[SIZE];
    /** A factor for each row going in, or a product coming out. */
    final double[] numbers = new double[SIZE];
    /** Room for a kernel's partial sums. */
    final double[] partial = new double[8 * SIZE];

    /** Puts a row in a place. Each place needs a cursor of its own, since the next seek may overwrite the cells. */
    void read(int place, Matrix.Cursor cursor, int row) {
        starts[place] = cursor.seek(row);
        cells[place] = cursor.cells();
    }
}
