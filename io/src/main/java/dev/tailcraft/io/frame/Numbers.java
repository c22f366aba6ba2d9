package dev.tailcraft.io.frame;

import dev.tailcraft.kernel.Workers;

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

    /** The same cells on the heap. */
    default HeapNumbers inMemory(Workers workers) {
        HeapNumbers heap = HeapNumbers.zeros(rows(), width(), workers);
        forEachBlock(workers, heap::write);
        return heap;
    }

    /** Receives rows that follow one another in an array, which is used again afterwards. */
    interface BlockVisitor {
        void visit(int firstRow, int count, double[] block);
    }

    /** Passes over all rows, on several threads and in any order. */
    default void forEachBlock(Workers workers, BlockVisitor visitor) {
        int step = Math.min(rows(), blockRows());
        int blocks = (rows() - 1) / step + 1;
        int tasks = Math.min(blocks, workers.threads());
        workers.forEach(tasks, task -> {
            double[] block = new double[step * width()];
            for (long b = (long) blocks * task / tasks; b < blocks * (task + 1L) / tasks; b++) {
                int first = (int) (b * step);
                int count = Math.min(step, rows() - first);
                read(first, count, block);
                visitor.visit(first, count, block);
            }
        });
    }

    /** A few cells of one column. */
    default double[] cells(int index, int firstRow, int count) {
        double[] block = new double[count * width()];
        read(firstRow, count, block);
        double[] cells = new double[count];
        for (int j = 0; j < count; j++) {
            cells[j] = block[j * width() + index];
        }
        return cells;
    }

    /** One column, top to bottom. */
    default double[] column(int index) {
        double[] column = new double[rows()];
        forEachBlock(Workers.ONE, (first, count, block) -> {
            for (int j = 0; j < count; j++) {
                column[first + j] = block[j * width() + index];
            }
        });
        return column;
    }

    /** Lets go of the file behind the cells, if there is one. */
    @Override
    default void close() {}
}
