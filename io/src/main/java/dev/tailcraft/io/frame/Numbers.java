package dev.tailcraft.io.frame;

/** The cells of a table as numbers, with NaN for gaps and text. Several threads may read at once. */
public interface Numbers extends AutoCloseable {
    /** Cells in a block that stays in the processor's cache. */
    int BLOCK_CELLS = 1 << 15;

    int rows();

    int width();

    /** Overwrites the start of {@code into} with these rows, one after the other. */
    void read(int firstRow, int count, double[] into);

    /** The rows that are best read together in a pass over all of them. */
    default int blockRows() {
        return Math.max(1, BLOCK_CELLS / Math.max(1, width()));
    }

    /** The fewest rows that are worth reading together. */
    default int leastRows() {
        return blockRows();
    }

    /** The same cells, prepared for many passes. */
    default Numbers forManyPasses() {
        return this;
    }

    /** One column, top to bottom. */
    default double[] column(int index) {
        int width = width();
        int step = blockRows();
        double[] column = new double[rows()];
        double[] block = new double[step * width];
        for (int first = 0; first < column.length; first += step) {
            int count = Math.min(step, column.length - first);
            read(first, count, block);
            for (int j = 0; j < count; j++) {
                column[first + j] = block[j * width + index];
            }
        }
        return column;
    }

    /** Lets go of the file behind the cells, if there is one. */
    @Override
    default void close() {}
}
