package dev.tailcraft.io.frame;

import dev.tailcraft.kernel.HeapMatrix;
import java.util.Arrays;

/** Rows on the heap, which one thread appends and their owner may change in place. */
public final class HeapNumbers implements Numbers {
    private final int width;
    private final int shift;
    private double[][] blocks = new double[16][];
    private int rows;

    public HeapNumbers(int width) {
        this.width = width;
        this.shift = Integer.numberOfTrailingZeros(HeapMatrix.rowsPerBlock(width));
    }

    /** A table with nothing but gaps. */
    public static HeapNumbers blank(String source, int rows, int width) {
        Limits.requireShape(source, rows, width);
        Limits.requireMemory(source, 8L * rows * width);
        HeapNumbers numbers = new HeapNumbers(width);
        double[] gaps = new double[width];
        Arrays.fill(gaps, Double.NaN);
        for (int row = 0; row < rows; row++) {
            numbers.add(gaps, 0);
        }
        return numbers;
    }

    /** Appends the row that starts at the given place. */
    public void add(double[] cells, int at) {
        int block = rows >>> shift;
        if (start(rows) == 0) {
            if (block == blocks.length) {
                blocks = Arrays.copyOf(blocks, 2 * block);
            }
            blocks[block] = new double[width << shift];
        }
        System.arraycopy(cells, at, blocks[block], start(rows), width);
        rows++;
    }

    /** The array that holds a row. */
    public double[] block(int row) {
        return blocks[row >>> shift];
    }

    /** Where a row starts in its {@link #block}. */
    public int start(int row) {
        return (row & ((1 << shift) - 1)) * width;
    }

    public double get(int row, int column) {
        return block(row)[start(row) + column];
    }

    public void set(int row, int column, double value) {
        block(row)[start(row) + column] = value;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int leastRows() {
        return 1;
    }

    @Override
    public void read(int firstRow, int count, double[] into) {
        for (int j = 0; j < count; j++) {
            System.arraycopy(block(firstRow + j), start(firstRow + j), into, j * width, width);
        }
    }

    @Override
    public double[] column(int index) {
        double[] column = new double[rows];
        for (int row = 0; row < rows; row++) {
            column[row] = get(row, index);
        }
        return column;
    }
}
