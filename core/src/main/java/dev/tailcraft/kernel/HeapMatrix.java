package dev.tailcraft.kernel;

/** A matrix on the heap, in row-major blocks small enough that no collector treats them as huge. */
public final class HeapMatrix implements Matrix {
    private static final int BLOCK_CELLS = 1 << 15;

    private final double[][] blocks;
    private final int rows;
    private final int columns;
    private final int shift;

    /** Adopts blocks of {@link #rowsPerBlock} rows each; the last may be shorter. */
    public HeapMatrix(double[][] blocks, int rows, int columns) {
        this.blocks = blocks;
        this.rows = rows;
        this.columns = columns;
        this.shift = Integer.numberOfTrailingZeros(rowsPerBlock(columns));
    }

    /** Reads every row of another matrix once. */
    public static HeapMatrix copyOf(Matrix source, Workers workers) {
        int rows = source.rows();
        int columns = source.columns();
        int perBlock = rowsPerBlock(columns);
        double[][] blocks = new double[(rows - 1) / perBlock + 1][];
        int perTask = Math.max(4, 4 * (source.blockRows() / perBlock));
        workers.forEach((blocks.length - 1) / perTask + 1, task -> {
            Cursor cursor = source.cursor();
            for (int b = task * perTask; b < Math.min(blocks.length, (task + 1) * perTask); b++) {
                int count = Math.min(perBlock, rows - b * perBlock);
                blocks[b] = new double[count * columns];
                for (int j = 0; j < count; j++) {
                    int at = cursor.seek(b * perBlock + j);
                    System.arraycopy(cursor.cells(), at, blocks[b], j * columns, columns);
                }
            }
        });
        return new HeapMatrix(blocks, rows, columns);
    }

    /** The rows in each block of a matrix this wide: a power of two. */
    public static int rowsPerBlock(int columns) {
        return Integer.highestOneBit(Math.max(1, BLOCK_CELLS / columns));
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int blockRows() {
        return 1;
    }

    @Override
    public Cursor cursor() {
        return new Cursor() {
            private int block;

            @Override
            public int seek(int row) {
                block = row >>> shift;
                return (row - (block << shift)) * columns;
            }

            @Override
            public double[] cells() {
                return blocks[block];
            }
        };
    }
}
