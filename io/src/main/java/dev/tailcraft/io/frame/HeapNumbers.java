package dev.tailcraft.io.frame;

import dev.tailcraft.kernel.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Rows on the heap, which one thread at a time appends and their owner may change in place. They lie in slabs so large that
 * collectors leave them where they are, and just short of a power of two in size, so that they fill whole regions.
 */
public final class HeapNumbers implements Numbers {
    private static final int FEWEST_SLABS = 64;
    private static final long SMALLEST_SLAB = 1 << 20;
    private static final long LARGEST_SLAB = 1 << 25;
    private static final int ARRAY_HEADER = 64;
    private static final int GROWTH = 8;
    private static final int SLAB_CELLS = slabCells();

    private final int width;
    private final int slabRows;
    private final AtomicBoolean wantsSpare = new AtomicBoolean();
    private final AtomicReference<double[]> spare = new AtomicReference<>();
    private double[][] slabs = {{}};
    private int rows;

    /** No rows yet. */
    public HeapNumbers(int width) {
        this.width = width;
        this.slabRows = Math.max(1, SLAB_CELLS / Math.max(1, width));
    }

    private static int slabCells() {
        long share = Long.highestOneBit(Runtime.getRuntime().maxMemory() / FEWEST_SLABS);
        return (int) (Math.min(LARGEST_SLAB, Math.max(SMALLEST_SLAB, share)) - ARRAY_HEADER) / 8;
    }

    /** A table of zeros. */
    public static HeapNumbers zeros(int rows, int width, Workers workers) {
        HeapNumbers numbers = new HeapNumbers(width);
        int full = numbers.slabRows;
        double[][] slabs = new double[(rows - 1) / full + 1][];
        workers.forEach(slabs.length, slab -> slabs[slab] = new double[Math.min(full, rows - slab * full) * width]);
        numbers.slabs = slabs;
        numbers.rows = rows;
        return numbers;
    }

    /** A table with nothing but gaps. */
    public static HeapNumbers blank(String source, int rows, int width) {
        Limits.requireShape(source, rows, width);
        Limits.requireMemory(source, 8L * rows * width);
        HeapNumbers numbers = zeros(rows, width, Workers.ONE);
        for (double[] slab : numbers.slabs) {
            Arrays.fill(slab, Double.NaN);
        }
        return numbers;
    }

    /** Appends the row that starts at the given place. */
    public void add(double[] cells, int at) {
        int slab = rows / slabRows;
        int start = start(rows);
        if (slab == slabs.length) {
            double[] ready = spare.getAndSet(null);
            slabs = Arrays.copyOf(slabs, slab + 1);
            slabs[slab] = ready == null ? new double[slabRows * width] : ready;
        } else if (start == slabs[slab].length) {
            slabs[slab] = Arrays.copyOf(
                    slabs[slab], (GROWTH * GROWTH * (rows + 1L) > slabRows ? slabRows : GROWTH * (rows + 1)) * width);
        }
        System.arraycopy(cells, at, slabs[slab], start, width);
        if (rows++ % slabRows == slabRows / 2) {
            wantsSpare.set(true);
        }
    }

    /** Gets the next slab ready if it will soon be needed. Any thread may call it, which spares the appending one a wait. */
    public void prepare() {
        if (wantsSpare.getAndSet(false) && spare.get() == null && Limits.fits(2 * 8L * slabRows * width)) {
            spare.set(new double[slabRows * width]);
        }
    }

    /** The bytes that may be claimed at once. */
    public static long slabBytes() {
        return 8L * SLAB_CELLS;
    }

    /** The array that holds a row. */
    public double[] block(int row) {
        return slabs[row / slabRows];
    }

    /** Where a row starts in its {@link #block}. */
    public int start(int row) {
        return row % slabRows * width;
    }

    public double get(int row, int column) {
        return block(row)[start(row) + column];
    }

    public void set(int row, int column, double value) {
        block(row)[start(row) + column] = value;
    }

    /** Overwrites rows with cells that come row after row. */
    public void write(int firstRow, int count, double[] cells) {
        for (int done = 0, part; done < count; done += part) {
            int row = firstRow + done;
            part = Math.min(count - done, slabRows - row % slabRows);
            System.arraycopy(cells, done * width, block(row), start(row), part * width);
        }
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
    public HeapNumbers inMemory(Workers workers) {
        return this;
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

    @Override
    public void close() {
        spare.set(null);
    }
}
